using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Editing.Syntax;
using Xf8.Processors.F8;

namespace Xf8.Editing.Features;

/// <summary>Turns a branch that cannot reach its target into a JMP, and a JMP that destroys A into a branch.</summary>
internal static class BranchFixes
{
    private const string Warning = "(JMP changes A)";

    /// <summary>Each pair tests one flag, in opposite senses.</summary>
    private static readonly string[] Opposites = ["BZ", "BNZ", "BC", "BNC", "BP", "BM"];

    public static IEnumerable<Fix> For(Problem problem, WrittenLine line)
    {
        Token? mnemonic = line.Kind == OperatorKind.Instruction ? line.Operator : null;
        Code code = problem.Diagnostic.Code;
        if (mnemonic is not null && code == Code.BranchRange && line.Operands.Any())
        {
            return Lengthen(line, mnemonic);
        }

        return mnemonic is not null && code == Code.AccumulatorLost && line.OperatorKey == "JMP" && ReachesByBranch(line)
            ? [Fix.In(line, "Use BR, which keeps A", new TextEdit(mnemonic.Range, mnemonic.InItsCase("BR")))]
            : [];
    }

    private static bool ReachesByBranch(WrittenLine line)
    {
        ProgramIndex index = line.File.Index;
        Decoded? jump = line.HasRun ? index.InstructionOf(index.Program.Lines[line.FirstRun]) : null;
        return jump?.Target - (jump?.Address + 1) is >= sbyte.MinValue and <= sbyte.MaxValue;
    }

    /// <summary>A star after a value multiplies.</summary>
    private static bool IsLocationCounter(Token token, Token? previous) => token.Text is "." or "$"
        || (token.Text == "*" && previous is null or { Kind: TokenKind.Punctuation, Text: not (")" or "]") });

    private static IEnumerable<Fix> Lengthen(WrittenLine line, Token mnemonic)
    {
        if (line.OperatorKey == "BR")
        {
            var edit = new TextEdit(mnemonic.Range, mnemonic.InItsCase("JMP"));
            return [Fix.In(line, $"Use JMP, which reaches any address {Warning}", edit)];
        }

        string here = line.File.Index.Grammar.LocationCounter;
        int lastOperand = line.Operands.Last().Operand;
        List<Token> target = [.. line.Operands.Where(token => token.Operand == lastOperand)];
        bool isRelative = target.Where((token, i) => IsLocationCounter(token, i == 0 ? null : target[i - 1])).Any();
        if (isRelative || !line.IsPlain)
        {
            // On another line, such a target would be another. And the new line could land in a block comment or a continued line.
            return [];
        }

        var range = new TextRange(line.Number, target[0].Start, target[^1].End);
        string jump = Below(line, mnemonic, "JMP", line.Text[range.Start.Column..range.End.Column]);
        int pair = Array.IndexOf(Opposites, line.OperatorKey);
        TextEdit[] edits = pair >= 0
            ?
            [
                new(mnemonic.Range, mnemonic.InItsCase(Opposites[pair ^ 1])),
                new(range, $"{here}+5"),
                TextEdit.Insert(line.Number, line.Text.Length, jump),
            ]
            :
            [
                new(range, $"{here}+4"),
                TextEdit.Insert(line.Number, line.Text.Length, Below(line, mnemonic, "BR", $"{here}+5") + jump),
            ];
        return [Fix.In(line, $"Branch around a JMP, which reaches any address {Warning}", edits)];
    }

    /// <summary>A new line in the columns of another.</summary>
    private static string Below(WrittenLine line, Token like, string mnemonic, string operand)
    {
        string lead = line.Text[..like.Start];
        string indent = lead.Contains('\t') ? string.Concat(lead.Where(character => character == '\t')) : new string(' ', lead.Length);
        string gap = line.Text[like.End..line.Operands.First().Start];
        string word = like.InItsCase(mnemonic);
        string spaced = gap.Contains('\t') ? word + gap : (word + " ").PadRight(gap.Length > 1 ? like.Text.Length + gap.Length : 0);
        return line.File.Text.NewLine + indent + spaced + operand;
    }
}
