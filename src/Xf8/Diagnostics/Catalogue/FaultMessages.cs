using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>The mistakes that a run finds. Each comes with the text of the note at its cause.</summary>
internal static class FaultMessages
{
    public const string DataIsHere = "the data is here", CopiedToK = "this copies that address to K";

    public static (Message, string) LostReturn(string mnemonic, bool isByInterrupt, bool isInK)
    {
        string culprit = isByInterrupt ? "an interrupt" : "a nested call";
        string cure = (isInK, isByInterrupt) switch
        {
            (true, _) => "save P before the first call, and in a place that the other routine leaves alone",
            (_, true) => "start the routine with LR K,P or DI, and keep interrupts off between LR P,K and POP",
            _ => "return with PK, and have LR K,P save P before the call; if what it calls uses K, save K too",
        };
        string text = $"this {mnemonic} does not return to the caller, because {culprit} has overwritten "
            + (isInK ? "the return address" : "P");
        return (Warning(Code.ReturnAddressLost, text, cure), OverwrittenHere(isByInterrupt));
    }

    public static (Message, string) UnsavedReturn() => (
        Warning(Code.ReturnAddressLost, "this PK goes to 0000, because the routine has not put its return address in K",
            "start the routine with LR K,P"),
        "the routine is called here");

    public static (Message, string) ReturnWithoutCall(bool isByInterrupt) => (
        Warning(Code.ReturnAddressLost, "no call is open, so this POP goes back to where the last one returned",
            "look for code that runs or jumps into this routine"),
        isByInterrupt ? "the last was an interrupt before this instruction" : "the last call was this");

    public static (Message, string) RunsIntoData(bool falls, int address) => (
        Warning(Code.FallsIntoData, $"{LeadsTo(falls)} into data at {Address(address)}", CureForStray(falls)), DataIsHere);

    public static (Message, string) RunsIntoEmptyMemory(bool falls, int address) => (
        Warning(Code.FallsIntoData, $"{LeadsTo(falls)} into empty memory at {Address(address)}", CureForStray(falls)), "");

    public static (Message, string) EmptyVector(int vector) => (
        Warning(Code.EmptyVector, $"an interrupt comes here, and no routine starts at its vector, {Address(vector)}",
            "put the handler at that address, or give the timer another vector"),
        "interrupts are enabled here");

    public static (Message, string) Unwritten(string what) => (
        Warning(Code.UnwrittenValue, $"this uses {what}, which nothing has written", "give it a value first"),
        "the value is copied here");

    public static (Message, string) DestroyedByBios(string what, string routine) => (
        Warning(Code.LostInBios, $"this uses {what}, which the BIOS's {routine} destroys on a console",
            $"load it again after the call, or keep the value where {routine} leaves it alone"),
        $"{routine} is called here");

    public static (Message, string) DestroyedByJump(string mnemonic) => (
        Warning(Code.AccumulatorLost, $"this uses an A that {mnemonic} has replaced with the high byte of its target",
            mnemonic == "JMP" ? "use BR, or keep the value in a register" : "pass the value in a register"),
        $"this {mnemonic} replaces A");

    public static (Message, string) DestroyedByInterrupt(string what) => (
        Warning(Code.ChangedByInterrupt, $"this uses {what}, which an interrupt routine has changed",
            $"save {what} at the start of the routine, and restore it before the return"),
        $"the routine changes {what} here");

    public static (Message, string) WriteToRom(int address, string? label, bool isRom) => (
        Warning(Code.WriteToRom,
            $"this stores at {Address(address)}{(label is null ? "" : $" ({label})")}, "
            + $"where there is {(isRom ? "ROM" : "no memory")}, so the byte is lost",
            "keep variables in RAM or in the scratchpad"),
        "DC is set here");

    public static (Message, string) StackOverflow(string routine, int top) => (
        Warning(Code.BiosStack, $"the BIOS's stack runs over: it has reached r{Decimal(top)}, and {routine} needs more room",
            "match each PUSHK with a POPK, or nest fewer calls"),
        "the latest push was this");

    public static (Message, string) StackUnderflow(string routine) => (
        Warning(Code.BiosStack, $"the BIOS's stack is empty, so {routine} takes what lies below it", "match each POPK with a PUSHK"),
        "the latest push was this");

    /// <summary>For a program with no source, in place of a line.</summary>
    public static string WithAddresses(string text, int address, int cause, string causeText) =>
        $"at {Address(address)}: {text}" + (cause < 0 || causeText.Length == 0 ? "" : $"; at {Address(cause)}: {causeText}");

    private static Message Warning(Code code, string text, string cure) =>
        new(code, text, FlowMessages.Silence(cure, code)) { NeedsStrict = true };

    private static string OverwrittenHere(bool isByInterrupt) =>
        isByInterrupt ? "the interrupt came before this instruction" : "this call overwrites it";

    private static string LeadsTo(bool falls) => falls ? "execution runs on from here" : "this leads execution";

    private static string CureForStray(bool falls) => falls ? "end the code with a return, a jump or a branch" : "check the target";
}
