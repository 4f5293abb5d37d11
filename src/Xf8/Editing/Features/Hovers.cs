using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Editing.Syntax;
using Xf8.Expressions;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Projects;
using Xf8.Reference;

namespace Xf8.Editing.Features;

internal sealed record Hover(TextRange Range, string Markdown);

/// <summary>What there is to know of the token under the pointer.</summary>
internal static class Hovers
{
    private const int MostMacroLines = 40;

    public static Hover? At(WrittenFile file, TextPosition position)
    {
        Token? token = file.TokenAt(position);
        if (token?.Kind == TokenKind.Comment)
        {
            return OfIgnoredCode(token, position.Column);
        }

        string? text = token switch
        {
            null => null,
            { Declaration.Kind: NameKind.Macro } => OfMacro(token),
            { Declaration.Kind: NameKind.Alias } =>
                Markdown.Paragraphs(Descriptions.SourceOf(token.Declaration.Definition), OfAliased(token.Declaration)),
            { Declaration.Kind: NameKind.Parameter } =>
                Markdown.Paragraphs("A parameter of", Descriptions.SourceOf(token.Declaration.Definition)),
            { Declaration.IsDefined: true } => OfSymbol(token, token.Declaration),
            { Kind: TokenKind.Instruction } => Markdown.Paragraphs(Here(token.Line), PortOf(token.Line), ReferenceOf(token)),
            { Kind: TokenKind.Directive } => Here(token.Line),
            { Kind: TokenKind.Number, Role: TokenRole.Operand } => PortOf(token.Line),
            _ => null,
        };
        return string.IsNullOrEmpty(text) ? null : new Hover(token!.Range, text);
    }

    private static string? ReferenceOf(Token mnemonic) =>
        InstructionReference.Find(mnemonic.Line.File.Index.Grammar.OperatorKeyOf(mnemonic.Text))?.ToMarkdown();

    private static string? OfAliased(Declaration alias)
    {
        Token? mnemonic = alias.Definition?.Line.Operands.FirstOrDefault();
        return mnemonic is null ? null : ReferenceOf(mnemonic);
    }

    private static string? Here(WrittenLine line)
    {
        string? code = line.IsInMacro ? null : Descriptions.CodeOf(line);
        return code is null ? null : $"`{code}`";
    }

    private static string? PortOf(WrittenLine line)
    {
        ProgramIndex index = line.File.Index;
        int? port = line.Runs == 1 ? index.InstructionOf(index.Program.Lines[line.FirstRun])?.Port : null;
        return port is null ? null : DescribePort(port.Value, index.Platform);
    }

    private static string DescribePort(int port, Platform platform) =>
        $"**Port {Phrase.Number(port)}** ({platform.Name}). "
        + (platform.DescribePort(port) ?? "xf8 knows of nothing that is wired to it.");

    private static string OfSymbol(Token token, Declaration name)
    {
        ProgramIndex index = token.Line.File.Index;
        List<Value> values = token.Values ?? [.. name.Symbols.Take(1).Select(symbol => symbol.Value).Where(value => value.IsSound)];
        values = name.Symbols is [{ Formula: not null }, ..] ? [] : values;
        Token? definition = token.IsDefinition ? token : name.Definition;
        bool isHidden = name.Symbols.Count == 0 && definition?.Line.HasRun == false;
        Routine? routine = index.Routines.StartedBy(definition);
        return Markdown.Paragraphs(
        [
            Descriptions.SourceOf(definition) ?? Markdown.Block([token.Text]) + "\n\nThe project's settings define it.",
            .. values.Select(value => Descriptions.InBases(value, index.Program)),
            isHidden ? "It has no value, because this line is not assembled." : null,
            routine is null ? null : $"A routine of {Descriptions.Size(routine.Bytes)}.",
            values is [{ IsString: false }] ? MeaningOf(values[0].Number, name, index) : null,
        ]);
    }

    private static string? MeaningOf(long value, Declaration name, ProgramIndex index)
    {
        Storage? storage = index.Describe(name)?.Storage;
        if (storage is Storage.Port or Storage.Register)
        {
            return storage == Storage.Port
                ? DescribePort((int)value, index.Platform)
                : $"Scratchpad register r{Phrase.Decimal(value)}.";
        }

        bool isCalled = index.Routines.Calls.Exists(call => call.Callee.Declaration == name);
        BiosRoutine? entry = isCalled && !index.Program.Image.Holds((int)value) ? index.Platform.BiosRoutineAt((int)value) : null;
        return entry is null
            ? null
            : $"**The BIOS's {entry.Name}.**"
                + Listed("reads", entry.Reads) + Listed("returns", entry.Returns) + Listed("destroys", entry.Destroys);

        static string Listed(string verb, RegisterSet registers) =>
            registers.IsEmpty ? "" : $" It {verb} {string.Join(", ", registers.Names())}.";
    }

    private static string OfMacro(Token token)
    {
        WrittenLine line = token.Line;
        Token? definition = token.IsDefinition ? token : token.Declaration!.Definition;
        if (token.IsDefinition || !line.HasRun || line.File.Index.Program.Lines[line.FirstRun].Entered is null)
        {
            IEnumerable<WrittenLine> body = definition?.Line.Opens is null ? [] : Descriptions.LinesOf(definition.Line.Opens).Skip(1);
            return Markdown.Paragraphs(Descriptions.SourceOf(definition), Excerpt(body.Select(shown => shown.Text)));
        }

        ProgramIndex index = line.File.Index;
        IEnumerable<string> expansion = index.ExpansionOf(line).Skip(1)
            .Where(run => run.Kind != LineKind.Skipped)
            .Select(run => Encoding.UTF8.GetString(index.Program.Sources.RestOfLine(run.Position)))
            .Where(text => !string.IsNullOrWhiteSpace(text));
        string heading = line.Runs == 1 ? "It expands to:" : $"The first of its {Phrase.Decimal(line.Runs)} expansions:";
        return Markdown.Paragraphs(Descriptions.SourceOf(definition), heading, Excerpt(expansion) ?? "nothing", Here(line));
    }

    private static string? Excerpt(IEnumerable<string> lines)
    {
        List<string> shown = [.. lines.Take(MostMacroLines + 1)];
        return shown.Count == 0 ? null : Markdown.Block(shown.Count > MostMacroLines ? [.. shown[..^1], "..."] : shown);
    }

    private static Hover? OfIgnoredCode(Token comment, int column)
    {
        const int CodeLength = 4;
        WrittenLine line = comment.Line;
        bool ignores = line.Tokens.Exists(token =>
            token.Kind == TokenKind.Keyword && token.End <= column
            && token.Text.EndsWith("ignore", StringComparison.OrdinalIgnoreCase));
        for (int start = Math.Max(column - CodeLength, comment.Start); ignores && start <= column; start++)
        {
            MessageEntry? entry =
                start + CodeLength <= comment.End ? MessageReference.Find(line.Text.Substring(start, CodeLength)) : null;
            if (entry is not null)
            {
                return new Hover(new TextRange(line.Number, start, start + CodeLength), entry.ToMarkdown());
            }
        }

        return null;
    }
}
