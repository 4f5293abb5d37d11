using System.Globalization;
using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Why a run could not start, or stopped.</summary>
internal static class RunMessages
{
    public const string PreviousInstruction = "the instruction before it was this";

    public static Message UndefinedOpcode(byte opcode, int address, int previous, bool isInProgram) => new(
        Code.UndefinedOpcode,
        $"the run stops at {Address(address)}, where {opcode:X2} is not an instruction"
            + (previous < 0 ? "" : $"; the one before it was at {Address(previous)}"),
        isInProgram ? "xf8 check finds code that runs into data" : "the program has no byte at that address");

    public static Message MissingEntry(int address, int from) =>
        new(Code.MissingEntry,
            $"the instruction at {Address(from)} goes to {Address(address)}, an entry that the built-in BIOS lacks; "
                + "give an image of the console's own with --bios");

    public static Message NoCartridge() =>
        new(Code.MissingEntry,
            "there is no cartridge header, the byte 55 at 0800, and the built-in BIOS has no game of its own; "
                + "add the header, or give an image of the console's BIOS with --bios");

    public static Message DefaultLimit(int seconds) =>
        new(Code.RunLimit, $"the run stops at the default limit of {Decimal(seconds)} machine seconds",
            "--seconds sets another limit");

    public static Message WaveformFull(int most, long clock) => new(
        Code.RunLimit,
        $"the waveform ends at clock {Decimal(clock)}, since it holds {Count(most, "change")} at most",
        "run for less time");

    public static Message NotReached(string place) => new(Code.NotReached, $"the run ended before it reached {Quoted(place)}");

    public static Message BadTime(string word, decimal earlier) =>
        UsageMessages.Usage(
            $"a line starts with its time in seconds, {earlier.ToString(CultureInfo.InvariantCulture)} or later, "
                + $"not with {Quoted(word)}");

    public static Message UnknownControl(string word, string? nearest) =>
        UsageMessages.Usage($"{Quoted(word)} is not a control; {DidYouMean(nearest) ?? "'xf8 run --help' lists them"}");

    public static Message UnknownPlace(string option, string word, string? nearest) => UsageMessages.Usage(
        $"{option} takes a label of the program or a hexadecimal address, and {Quoted(word)} is neither"
            + (nearest is null ? "" : $"; {DidYouMean(nearest)}"));

    public static Message UnknownFile(string file, string? nearest) =>
        UsageMessages.Usage($"the program has no file {Quoted(file)}" + (nearest is null ? "" : $"; {DidYouMean(nearest)}"));

    public static Message AmbiguousFile(string file, IReadOnlyList<string> paths) =>
        UsageMessages.Usage($"{Quoted(file)} may be {OneOf([.. paths.Select(Quoted)])}; give more of its path");

    public static Message NoCodeAtLine(string file, int line) =>
        UsageMessages.Usage($"{Quoted(file)} has no instruction at or below line {Decimal(line)}");

    public static Message DeclaredStart(int start, int lowest) => new(
        Code.StartAddress,
        $"the run starts at {Address(start)}, as the program says; --entry {Address(lowest)} starts it at its lowest address");

    public static Message PaddedCartridge(int origin) => new(
        Code.StartAddress,
        $"this is taken for a padded cartridge at {Address(origin)}, and the filler that would pass FFFF is left out; "
            + "--org 0 takes it as it is");

    public static Message HiddenRom(int address, string ram) => new(
        Code.HiddenRom,
        $"the cartridge has a ROM byte at {Address(address)}, which the RAM at {ram} hides on emulators and flash cartridges",
        "move it out of that range");

    public static Message NeedsOption(string option, string other) => UsageMessages.Usage($"{option} needs {other}");

    public static Message BiosTooLarge(string file) => UsageMessages.Usage($"a BIOS lies from 0000 to 07FF, and '{file}' does not");

    public static Message NothingToRun() => new(Code.UndefinedOpcode, "the program has no bytes, so there is nothing to run");
}
