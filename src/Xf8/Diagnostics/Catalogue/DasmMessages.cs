using System.Text;
using Xf8.Text;
using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults against rules that only dasm's language has, and its silent habits that deserve a word.</summary>
internal static class DasmMessages
{
    public static Message UnclosedComment() => new Message(Code.BadNesting, "this comment is never closed; end it with */").Over("/*");

    public static Message StrayCommentEnd() =>
        new(Code.Ignored, "this */ closes no comment, and dasm refuses it", "remove it, or put /* where the comment starts")
        {
            NeedsStrict = true,
            KnownLength = "*/".Length,
        };

    public static Message MacroRunsOn(int nextMacro) =>
        new(Code.BadNesting, "this MAC has no ENDM before the next MAC, so it swallows the lines after it",
            "end it with ENDM; one macro cannot define another")
        {
            Note = new RelatedNote(nextMacro, "the next MAC is here"),
        };

    public static Message HiddenMacroRunsOn(int nextMacro) =>
        new(Code.MacroEnd, "this MAC has no ENDM before the next MAC, which dasm refuses even in skipped lines", "end it with ENDM")
        {
            Note = new RelatedNote(nextMacro, "the next MAC is here"),
            NeedsStrict = true,
        };

    public static Message HiddenStrayEndm() => Stray("ENDM", "MAC") with { NeedsStrict = true };

    public static Message OddHexDigit() =>
        new Message(Code.OperandSyntax, "a digit is missing: HEX takes its digits in pairs").Over(Extent.Character);

    public static Message NotHex(Rune found) =>
        new Message(Code.DigitOutsideRadix,
            $"{Character(found)} is not a hexadecimal digit", "HEX takes bare pairs of digits: HEX 1F 20")
            .Over(Extent.Character);

    public static Message NotAFormula(string name) =>
        new(Code.IllegalOperand, $"DV needs a symbol from EQM, and {Quoted(name)} is none");

    public static Message ErrReached(string text) =>
        ProgramMessages.UserError(text.Length == 0 ? "the source stops the build here with ERR" : $"ERR: {text}");

    public static Message StrayBracket(char close) => new(Code.Ignored, $"this '{close}' closes no bracket, and is ignored");

    public static Message Stray(string closer, string opener) =>
        new(Code.Ignored, $"this {closer} belongs to no {opener} in its file or macro, and is ignored");

    public static Message IndexRegister(string name) =>
        new(Code.Ignored, $"{Quoted("," + name)} is dropped, since dasm takes it for an index register",
            "if the symbol is meant, put a space after the comma");

    public static Message OperandIgnored(string operation, string wanted) =>
        new Message(Code.Ignored, $"this is ignored: {Quoted(operation)} takes {wanted}").Over(Extent.Operands);

    public static Message ZeroAssumed(string directive, string wanted) =>
        new(Code.Ignored, $"{Quoted(directive)} takes {wanted}, and with nothing it takes 0");

    public static Message SizeOnInstruction(string mnemonic, bool isStorageElsewhere) => isStorageElsewhere
        ? new(Code.Ignored, $"the size is ignored: {mnemonic} is the instruction that decrements a register", "RES reserves bytes")
        : new(Code.Ignored, $"the size is ignored: {mnemonic} is an instruction");

    public static Message UnknownSize(string directive, string size) =>
        new(Code.Ignored, $"{Quoted("." + size)} is not a size of {directive}; those are .b, .w, .l and .s");

    public static Message NegativeRepeat(long count) =>
        new Message(Code.Ignored, $"the count is {Decimal(count)}, so the lines are left out").Over(Extent.Expression);

    public static Message NothingToDefine() => new(Code.Ignored, "this defines nothing: the symbol's name must start in column 1");
}
