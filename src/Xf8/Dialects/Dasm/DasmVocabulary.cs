using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Dialects.Dasm;

internal enum DasmSyntax
{
    /// <summary>Whatever follows is not read.</summary>
    None,
    Values,
    Text,
    FileName,
    HexDigits,
    Formula,
    FormulaAndValues,
}

/// <summary>A word that may stand in the operator field. A directive that says what it wants is warned when it gets nothing.</summary>
internal sealed record DasmWord(string Name, Operation Operation, DasmSyntax Syntax = DasmSyntax.None, string Wanted = "")
{
    public int MostOperands { get; init; } = int.MaxValue;

    public Mnemonic? Mnemonic { get; init; }

    /// <summary>For a directive that takes a size after a dot, its operation for each size.</summary>
    public Func<ItemSize, Operation>? Sized { get; init; }

    /// <summary>The directive that an instruction's name means until the processor is chosen.</summary>
    public DasmWord? BeforeProcessor { get; init; }
}

/// <summary>dasm's directives and the processor's instructions.</summary>
internal sealed class DasmVocabulary
{
    private const string OneValue = "one value", Values = "values with commas between them", FileName = "one file name";

    private readonly KeywordTable<DasmWord> words = new();
    private readonly DasmWord uninitialised;

    public DasmVocabulary(
        Processor processor, DasmData data, DasmSegments segments, DasmLabels labels, DasmControl control, DasmMacros macros)
    {
        SetLocation = new DasmWord("=", new Directive(segments.SetLocation), DasmSyntax.Values, OneValue) { MostOperands = 1 };
        DasmWord reserve = AddData(data);
        foreach (Mnemonic mnemonic in processor.Mnemonics)
        {
            Add(new DasmWord(mnemonic.Name, new Instruction(mnemonic))
            {
                Mnemonic = mnemonic,
                BeforeProcessor = mnemonic.Name == "DS" ? reserve with { Name = "DS" } : null,
            });
        }

        uninitialised = Add("SEG", After(segments.Select), DasmSyntax.Text) with { Operation = After(segments.SelectUninitialised) };
        Add("ORG", After(segments.SetOrigin), DasmSyntax.Values, "an address, and perhaps a fill byte", 2);
        Add("RORG", After(segments.Relocate), DasmSyntax.Values, "one address", 1);
        Add("REND", After(segments.EndRelocation));
        Add("ALIGN", After(segments.Align), DasmSyntax.Values, "a boundary, and perhaps a fill byte", 2);
        AddDefinitions(labels);
        AddControl(control, macros);
    }

    /// <summary>What EQU is when its label is the location counter.</summary>
    public DasmWord SetLocation { get; }

    public IEnumerable<string> Names => words.Words.Where(word => char.IsAsciiLetter(word[0]));

    public DasmWord? Find(ReadOnlySpan<byte> name) => words.Find(name);

    public DasmWord? Find(ReadOnlySpan<byte> name, ReadOnlySpan<byte> size)
    {
        DasmWord? word = words.Find(name);
        return size is [(byte)'u' or (byte)'U', ..] && word?.Name == uninitialised.Name ? uninitialised : word;
    }

    private static Directive After(Step step) => new(step) { DefinesLabelAfter = true };

    /// <summary>The label is the step's to define, or is ignored.</summary>
    private static Directive OwningLabel(Step step) => new(step) { DefinesLabel = true };

    private DasmWord AddData(DasmData data)
    {
        Add("DC", EmptyStatement.Instance, DasmSyntax.Values, Values, sized: data.Constants);
        Add("DV", EmptyStatement.Instance, DasmSyntax.FormulaAndValues, "the name of an EQM, then values", sized: data.Translated);
        ReadOnlySpan<(string, string, ItemSize)> sizes =
            [("BYTE", "DB", ItemSize.Byte), ("WORD", "DW", ItemSize.Word), ("LONG", "DD", ItemSize.Long)];
        foreach ((string name, string shortName, ItemSize size) in sizes)
        {
            Add(name, data.Constants(size), DasmSyntax.Values, Values);
            Add(shortName, data.Constants(size), DasmSyntax.Values, Values);
        }

        Add("HEX", new Directive(data.Hex), DasmSyntax.HexDigits);
        Add("INCBIN", new Directive(data.IncludeBinary), DasmSyntax.FileName, "a file name, and perhaps a count of bytes to skip", 1);
        return Add("RES", EmptyStatement.Instance, DasmSyntax.Values, "a count, and perhaps a fill value", 2, data.Reserve);
    }

    private void AddDefinitions(DasmLabels labels)
    {
        Add("EQU", OwningLabel(labels.Equate), DasmSyntax.Values, OneValue, 1);
        Add("=", OwningLabel(labels.Equate), DasmSyntax.Values, OneValue, 1);
        Add("SET", OwningLabel(labels.Set), DasmSyntax.Values, OneValue);
        Add("SETSTR", OwningLabel(labels.Set), DasmSyntax.Text);
        Add("EQM", EmptyStatement.Instance, DasmSyntax.Formula);
        Add("SUBROUTINE", After(labels.OpenRoutine));
    }

    private void AddControl(DasmControl control, DasmMacros macros)
    {
        Add("PROCESSOR", OwningLabel(control.ChooseProcessor), DasmSyntax.Text);
        Add("INCLUDE", new Directive(control.Include), DasmSyntax.FileName, FileName, 0);
        Add("INCDIR", OwningLabel(control.AddFolder), DasmSyntax.FileName, "one folder name", 0);
        macros.Ends.End = OwningLabel(control.End);
        Add("END", macros.Ends.End);
        Add("ECHO", OwningLabel(control.Echo), DasmSyntax.Values);
        Add("ERR", new Directive(control.Fail), DasmSyntax.Text);
        Add("LIST", new Directive(control.SwitchListing), DasmSyntax.Text);
        Add("TRACE", OwningLabel((in _) => { }));

        Add("IF", Opening(control.If, DasmControl.EndIfName), DasmSyntax.Values, OneValue, 1);
        Add("IFCONST", Opening(control.IfConstant, DasmControl.EndIfName, control.Probe), DasmSyntax.Values, OneValue, 1);
        Add("IFNCONST", Opening(control.IfNotConstant, DasmControl.EndIfName, control.Probe), DasmSyntax.Values, OneValue, 1);
        Add("ELSE", new Directive(control.Else) { Nesting = Nesting.Branches });
        Add(DasmControl.EndIfName, new Directive(control.EndIf) { Nesting = Nesting.Closes });
        Add("EIF", new Directive(control.EndIf) { Nesting = Nesting.Closes });
        Add("REPEAT", Opening(control.Repeat, DasmControl.EndRepeatName), DasmSyntax.Values, "one count", 1);
        Add(DasmControl.EndRepeatName, new Directive(control.EndRepeat) { Nesting = Nesting.Closes, DefinesLabel = true });

        var define = new Directive(macros.Define) { Nesting = Nesting.OpensBody, DefinesLabel = true, WhenHidden = macros.Discard };
        Add("MAC", define, DasmSyntax.Text);
        Add("MACRO", define, DasmSyntax.Text);
        Add("ENDM", new Directive(macros.Exit)
        {
            Nesting = Nesting.ClosesBody,
            DefinesLabel = true,
            WhenHidden = macros.Ends.CountHiddenStray,
        });
        Add("MEXIT", OwningLabel(macros.Exit));

        static Directive Opening(Step step, string closer, Step? hidden = null) =>
            new(step) { Nesting = Nesting.Opens, Closer = closer, WhenHidden = hidden };
    }

    private DasmWord Add(
        string name, Operation operation, DasmSyntax syntax = DasmSyntax.None, string wanted = "", int most = int.MaxValue,
        Func<ItemSize, Operation>? sized = null) =>
        Add(new DasmWord(name, operation, syntax, wanted) { MostOperands = most, Sized = sized });

    private DasmWord Add(DasmWord word)
    {
        words.Set(word.Name, word);
        return word;
    }
}
