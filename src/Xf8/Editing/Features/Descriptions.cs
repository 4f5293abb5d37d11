using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Editing.Syntax;
using Xf8.Expressions;
using Xf8.Projects;

namespace Xf8.Editing.Features;

/// <summary>What a name is to its reader. It picks the name's colour and its icon.</summary>
internal enum NameClass
{
    Undefined,
    Label,
    Variable,
    Constant,
    Macro,
    Parameter,
}

/// <summary>The short texts that several features give of a name or a line.</summary>
internal static class Descriptions
{
    private const int MostCommentLines = 40, MostBytesShown = 8;

    public static NameClass ClassOf(Declaration name) => name switch
    {
        { Kind: NameKind.Macro or NameKind.Alias } => NameClass.Macro,
        { Kind: NameKind.Parameter } => NameClass.Parameter,
        { IsDefined: false } => NameClass.Undefined,
        { Symbols: [{ IsVariable: true }, ..] } => NameClass.Variable,
        _ => IndexOf(name).Describe(name)?.Kind switch
        {
            SymbolKind.Code => NameClass.Label,
            SymbolKind.Variable => NameClass.Variable,
            null when name.Definition?.Line.Kind is not (OperatorKind.Assignment or OperatorKind.Enumeration) => NameClass.Label,
            _ => NameClass.Constant,
        },
    };

    /// <summary>A symbol's value, or a macro's parameters.</summary>
    public static string DetailOf(Declaration name) => name switch
    {
        { Kind: NameKind.Macro } => string.Join(", ", ParametersOf(name)),
        { Symbols: [{ Value: { IsSound: true, IsString: false } value, Formula: null }] } =>
            ClassOf(name) == NameClass.Label ? Phrase.Address(value.Number) : Phrase.Number(value.Number),
        _ => "",
    };

    /// <summary>As they are written. In dasm's dialect they are the numbers in braces, up to the highest that the body uses.</summary>
    public static List<string> ParametersOf(Declaration macro)
    {
        const int MostSlots = 64;
        WrittenLine? first = macro.Definition?.Line;
        if (first?.Opens is null)
        {
            return [];
        }

        if (!first.File.Index.Grammar.NamesMacroInOperand)
        {
            return
            [
                .. first.Operands.Where(token => token.Text != ",").GroupBy(token => token.Operand)
                    .Where(tokens => tokens.First().Declaration?.Kind == NameKind.Parameter)
                    .Select(tokens => first.Text[tokens.First().Start..tokens.Last().End]),
            ];
        }

        string body = string.Concat(LinesOf(first.Opens).SelectMany(line => line.Tokens)
            .Where(token => token.Role != TokenRole.Comment)
            .Select(token => token.Text));
        List<string> slots = [.. Enumerable.Range(1, MostSlots).Select(number => $"{{{Phrase.Decimal(number)}}}")];
        return slots[..(slots.FindLastIndex(body.Contains) + 1)];
    }

    public static IEnumerable<WrittenLine> LinesOf(Block block) =>
        block.First.File.Lines.Skip(block.First.Number).Take((block.Last ?? block.First).Number - block.First.Number + 1);

    /// <summary>The comment above a definition, and its own line, as a block of Markdown.</summary>
    public static string? SourceOf(Token? definition)
    {
        if (definition is null)
        {
            return null;
        }

        WrittenLine line = definition.Line;
        List<WrittenLine> lines = line.File.Lines;
        int first = line.Number;
        while (first > 0 && line.Number - first < MostCommentLines && lines[first - 1].IsCommentAlone)
        {
            first--;
        }

        return Markdown.Block(lines[first..(line.Number + 1)].Select(shown => shown.Text));
    }

    public static string InBases(Value value, AssembledProgram program)
    {
        if (value.IsString)
        {
            return Markdown.Block([$"\"{Encoding.UTF8.GetString(program.Terms.String(value.Text))}\""]);
        }

        // A negative number is shown as the byte, the word or the two words that it fills.
        long number = value.Number;
        long bits = number switch
        {
            >= 0 or < int.MinValue => number,
            >= sbyte.MinValue => (byte)number,
            >= short.MinValue => (ushort)number,
            _ => (uint)number,
        };
        bool isByte = bits is >= 0 and <= 0xFF;
        string character = number is > ' ' and <= '~' and not '`' ? $", character `{(char)number}`" : "";
        return $"hex `{bits.ToString(isByte ? "X2" : "X4", null)}`, decimal `{Phrase.Decimal(number)}`, "
            + $"octal `{Convert.ToString(bits, 8)}`, binary `{bits.ToString(isByte ? "B8" : "B16", null)}`{character}";
    }

    /// <summary>The address, the bytes and the clocks of a line's first run. Null if it gave no bytes.</summary>
    public static string? CodeOf(WrittenLine line)
    {
        ProgramIndex index = line.File.Index;
        List<Line> filled = line.HasRun ? [.. index.ExpansionOf(line).Where(run => run.CodeLength > 0)] : [];
        if (filled.Count == 0)
        {
            return null;
        }

        int size = filled.Sum(run => run.CodeLength);
        IEnumerable<byte> bytes =
            filled.SelectMany(run => index.Program.Code.Slice(run.CodeOffset, Math.Min(run.CodeLength, MostBytesShown)).ToArray());
        string text = $"{Phrase.Address(filled[0].Placement.Location)}: "
            + string.Join(' ', bytes.Take(MostBytesShown).Select(code => $"{code:X2}"))
            + (size > MostBytesShown ? $" ... {Size(size)}" : "");
        return filled.TrueForAll(run => run.Kind == LineKind.Instruction) ? text + ClocksOf(filled, index) : text;
    }

    public static string Size(int bytes) => bytes == 1 ? "1 byte" : $"{Phrase.Decimal(bytes)} bytes";

    private static ProgramIndex IndexOf(Declaration name) => name.Tokens[0].Line.File.Index;

    /// <summary>Several instructions have a time only if they run straight through.</summary>
    private static string ClocksOf(List<Line> runs, ProgramIndex index)
    {
        if (runs.Count == 1)
        {
            string clocks = index.Program.Processor.ClocksOf(index.Program.CodeOf(runs[0]));
            return clocks == "" ? "" : $", {clocks} clocks";
        }

        bool isStraight = runs.TrueForAll(run => index.InstructionOf(run) is { FallsThrough: true, IsBranch: false });
        return isStraight ? $", {Phrase.Decimal(runs.Sum(run => index.InstructionOf(run)!.Value.Row.Clocks))} clocks" : "";
    }
}
