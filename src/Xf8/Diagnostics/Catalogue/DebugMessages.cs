using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Why the debugger cannot do what it was asked.</summary>
internal static class DebugMessages
{
    public static Message TooManyBreakpoints(int most) => Refusal($"there may be {Count(most, "breakpoint")} at most");

    public static Message EveryStepWritesPc() => Refusal("every instruction writes pc; reverse-stepi goes to the one before");

    public static Message EveryStepUsesPc() => Refusal("every instruction reads and writes pc; break stops at an address");

    public static Message LineTooLong(int most) => Refusal($"a command may have {Count(most, "character")} at most");

    public static Message TooManyMistakes(int most) => Refusal($"the script ends here, after {Count(most, "mistake")}");

    public static Message NoControls() => Refusal("only the Channel F has controls", "set port[N] changes pins");

    public static Message NotBytes() => Refusal("a serial line carries bytes, so no character may lie above U+00FF");

    public static Message NoDisplay(int number) => Refusal($"there is no display {Decimal(number)}", "'display' lists them");

    public static Message PictureToOutput() => Refusal("standard output is the debugger's, so the picture needs a file's name");

    public static Message OutermostFrame() => Refusal("no call is open, so there is nothing to finish");

    public static Message Unknown(string what, string word, string? nearest) =>
        Refusal($"{Quoted(word)} is no {what}", DidYouMean(nearest) ?? $"'help{(what == "command" ? "" : " info")}' lists them");

    public static Message Ambiguous(string word, IReadOnlyList<string> names) => Refusal($"{Quoted(word)} may be {OneOf(names)}");

    public static Message NotANumber(string text) =>
        Refusal($"a whole number in decimal should come here, not {(text.Length == 0 ? "the end" : Quoted(text))}");

    public static Message TakesNothing(string command) => Refusal($"nothing may follow {command}");

    public static Message Usage(string command, string operands) =>
        Refusal($"write {command} {operands}", $"'help {command}' says more");

    public static Message NoSuchAddress(long address) => Refusal($"addresses run from 0 to 0xFFFF, so {Decimal(address)} is none");

    public static Message NoBreakpoint(int number) =>
        Refusal($"there is no breakpoint {Decimal(number)}", "'info breakpoints' lists them");

    public static Message NoBreakpointAt(int address) => Refusal($"there is no breakpoint at {Address(address)}");

    public static Message NoFrame(int last) => Refusal($"the frames run from 0 to {Decimal(last)}");

    public static Message PastEndOfFile(string file, int lines) => Refusal($"{Quoted(file)} has only {Count(lines, "line")}");

    public static Message BadFormat(string format, string letters) =>
        Refusal($"{Quoted("/" + format)} is no format; the letters are {string.Join(' ', letters.ToCharArray())}");

    public static Message BadHandle(IReadOnlyList<string> codes) =>
        Refusal($"write handle, then all or {OneOf(codes)}, and then stop or nostop");

    public static Message OnlyControls() =>
        Refusal("hold takes only controllers and buttons", "set port[N] changes pins, and --input can raise an interrupt");

    public static Message NoSerialLine(bool isTest) => Refusal(
        isTest ? "a test has only the serial input that it gives" : "the machine has no serial line; start with --serial PORT");

    public static Message Refusal(string text, string? hint = null) => new(Code.DebuggerCommand, text, hint);
}
