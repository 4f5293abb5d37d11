using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Why the debugger cannot do what it was asked.</summary>
internal static class DebugMessages
{
    public static Message TooManyBreakpoints(int most) => Refusal($"there may be {Count(most, "breakpoint")} at most");

    public static Message EveryStepWritesPc() => Refusal("every instruction writes pc; reverse-stepi goes to the one before");

    public static Message OutermostFrame() => Refusal("no call is open, so there is nothing to finish");

    public static Message Refusal(string text, string? hint = null) => new(Code.CommandLine, text, hint);
}
