using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>What a screen or the workshop says when it cannot do as asked.</summary>
internal static class PlayMessages
{
    public const string NothingBuilt = "No program has been built yet.", TimeIsUp = "The run has reached its limit of time.";

    public static string GaveUp(int seconds) => $"Paused after {Decimal(seconds)} seconds, before it came so far.";

    public static Message NoScreen() => Refusal("only the Channel F has a screen");

    public static Message NoProgram() => Refusal("no program has been built yet");

    public static Message NoMain() => Refusal("choose a main file, or list the \"sources\" in xf8.json");

    public static Message NoSuchFile(string path) => Refusal($"there is no file {Quoted(path)}");

    public static Message TooLarge(int files, int mebibytes) =>
        Refusal($"a project may have {Decimal(files)} files and {Decimal(mebibytes)} MiB at most");

    public static Message SavesNoFile() => Refusal("the console cannot write a file here");

    private static Message Refusal(string text) => DebugMessages.Refusal(text);
}
