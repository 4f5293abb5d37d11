using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>The findings of the flow checks, whose notes lead from cause to effect.</summary>
internal static class FlowMessages
{
    public static Message AccumulatorLost(string mnemonic, int source, int reader) =>
        new(Code.AccumulatorLost, $"{mnemonic} replaces A with the high byte of its target, and the code there reads A",
            Silence(
                mnemonic == "JMP" ? "use BR, or keep the value in a register" : "pass the value in a register",
                Code.AccumulatorLost))
        {
            Path = [new(source, "a value is put in A here"), new(reader, "A is read here, before anything writes it")],
        };

    public static Message ReturnAddressLost(string mnemonic, bool isInP, int routine, int call) =>
        new(Code.ReturnAddressLost,
            $"this {mnemonic} does not return to the caller, because a nested call has overwritten "
                + (isInP ? "P" : "the return address"),
            Silence(
                isInP
                    ? "return with PK, and have LR K,P save P before the call; if what it calls uses K, save K too"
                    : "save P before the first call, and in a place that the nested routine leaves alone",
                Code.ReturnAddressLost))
        {
            Path = [new(routine, "the routine starts here, with its return address in P"), new(call, "this call overwrites it")],
        };

    public static Message RunsIntoData(bool falls, List<RelatedNote> path, int data) =>
        new(Code.FallsIntoData, falls ? "execution runs on from here into data" : "this leads execution into data", Cure(falls))
        {
            Path = [.. path, new(data, "the data is here")],
        };

    public static Message RunsOffTheEnd(bool falls, int address, List<RelatedNote> path) =>
        new(Code.FallsIntoData,
            $"{(falls ? "execution runs on from here" : "this leads execution")} to {Address(address)}, where nothing is assembled",
            Cure(falls))
        {
            Path = path,
        };

    /// <summary>The value is an argument if there is a <paramref name="reader"/>, which is a BIOS routine too.</summary>
    public static Message LostInBios(string what, string? reader, string destroyer, int call) => new(
        Code.LostInBios,
        $"{reader ?? "this"} reads {what}, which the BIOS's {destroyer} destroys on a console",
        Silence($"load it again after the call, or keep the value where {destroyer} leaves it alone", Code.LostInBios))
    {
        Note = new(call, $"{destroyer} is called here"),
    };

    public static Message EntryIsData(int address) =>
        new(Code.FallsIntoData, $"a cartridge starts to run at {Address(address)}, but this is data", Cure(falls: false));

    public static RelatedNote StartsHere(int position) => new(position, "execution starts here");

    public static RelatedNote ComesFromHere(int position, bool isCall) =>
        new(position, isCall ? "it is reached by this call" : "it is reached from here");

    private static string Cure(bool falls) =>
        Silence(falls ? "end the code with a return, a jump or a branch" : "check the target", Code.FallsIntoData);

    public static string Silence(string cure, Code code) =>
        $"{cure}; if this is meant, put '{Silencing.Mark} {code.Name}' in the line's comment";
}
