using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Editing.Syntax;

namespace Xf8.Editing.Features;

/// <summary>A stretch of one colour. A name's is that of its class.</summary>
internal readonly record struct Colour(TextRange Range, TokenKind Kind, NameClass Class = NameClass.Undefined)
{
    public bool IsDefinition { get; init; }

    public bool IsFromLibrary { get; init; }

    /// <summary>It is a whole line that a conditional hides.</summary>
    public bool IsSkipped { get; init; }
}

/// <summary>What an editor draws in and around the text: colours, each line's code, and each routine's size.</summary>
internal static class Decorations
{
    public static IEnumerable<Colour> Colours(WrittenFile file, TextRange range) => LinesIn(file, range).SelectMany(ColoursOf);

    /// <summary>After each statement that gave bytes: its address, its bytes and its clocks.</summary>
    public static IEnumerable<(TextPosition Position, string Text)> Hints(WrittenFile file, TextRange range)
    {
        foreach (WrittenLine line in LinesIn(file, range).Where(line => !line.IsInMacro))
        {
            string? code = Descriptions.CodeOf(line);
            if (code is not null)
            {
                yield return (line.Statement.End, line.Runs == 1 ? code : $"{code}, first of {Phrase.Decimal(line.Runs)}");
            }
        }
    }

    public static IEnumerable<(TextRange Range, string Text)> Sizes(WrittenFile file) => file.Lines
        .Select(line => file.Index.Routines.StartedBy(line.Label))
        .OfType<Routine>()
        .Select(routine => (routine.Head.Range, Descriptions.Size(routine.Bytes)));

    private static IEnumerable<WrittenLine> LinesIn(WrittenFile file, TextRange range) =>
        file.Lines.Skip(range.Start.Line).TakeWhile(line => line.Number <= range.End.Line);

    private static IEnumerable<Colour> ColoursOf(WrittenLine line)
    {
        if (line.IsSkipped && line.Tokens.Count > 0)
        {
            var range = new TextRange(line.Number, line.Tokens[0].Start, line.Tokens[^1].End);
            return [new Colour(range, TokenKind.Comment) { IsSkipped = true }];
        }

        return line.Tokens.Select(ColourOf).Where(colour => colour is not { Kind: TokenKind.Name, Class: NameClass.Undefined });
    }

    private static Colour ColourOf(Token token) => token.Declaration is null
        ? new Colour(token.Range, token.Kind)
        : new Colour(token.Range, TokenKind.Name, Descriptions.ClassOf(token.Declaration))
        {
            IsDefinition = token.IsDefinition,
            IsFromLibrary = token.Declaration.Definition?.Line.File.IsLibrary ?? false,
        };
}
