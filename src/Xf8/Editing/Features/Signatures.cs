using Xf8.Assembling;
using Xf8.Editing.Syntax;
using Xf8.Reference;

namespace Xf8.Editing.Features;

/// <summary>One way to write a call. Its documentation is Markdown.</summary>
internal sealed record Signature(string Name, IReadOnlyList<string> Parameters, string? Documentation);

internal sealed record SignatureHelp(IReadOnlyList<Signature> Signatures, int Active, int Parameter);

/// <summary>The parameters of the macro, or the forms of the instruction, whose operands are being typed.</summary>
internal static class Signatures
{
    public static SignatureHelp? At(WrittenFile file, TextPosition position)
    {
        WrittenLine? line = file.LineAt(position.Line);
        if (line?.Operator is null || position.Column <= line.Operator.End || position.Column > line.CommentStart)
        {
            return null;
        }

        int operand = line.OperandAt(position.Column);
        Declaration? macro = line.Operator.Declaration;
        if (macro?.Kind == NameKind.Macro)
        {
            var signature = new Signature(macro.Name, Descriptions.ParametersOf(macro), Descriptions.SourceOf(macro.Definition));
            return new SignatureHelp([signature], Active: 0, operand);
        }

        InstructionEntry? entry = line.Kind == OperatorKind.Instruction ? InstructionReference.Find(line.OperatorKey) : null;
        List<Signature> forms =
        [
            .. (entry?.Forms ?? []).Where(form => form.Syntax.Contains(' ')).Select(form =>
                new Signature(entry!.Mnemonic, form.Syntax.Split(' ', 2)[1].Split(','), $"{entry.Title}. Clocks: {form.Clocks}.")),
        ];
        List<string> typed = [.. line.Operands.Where(token => token.Text != ",").GroupBy(token => token.Operand).Select(FormOf)];
        int active = forms.FindIndex(form => form.Parameters.Take(typed.Count).SequenceEqual(typed));
        return forms.Count == 0 ? null : new SignatureHelp(forms, Math.Max(active, 0), operand);
    }

    /// <summary>How the forms of LR would write an operand.</summary>
    private static string FormOf(IEnumerable<Token> operand)
    {
        string text = string.Concat(operand.Select(token => token.Text)).ToUpperInvariant();
        return Processors.F8.F8Processor.Instance.Registers.Any(register => register.Name == text) ? text : "r";
    }
}
