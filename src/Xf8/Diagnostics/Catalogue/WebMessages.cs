using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>What xf8 run --web says on the terminal, and why its server refuses a request.</summary>
internal static class WebMessages
{
    public const string IsStream = "it is a stream, and --web reads its files again when they change";
    public const string Restarted = "built again and restarted";
    public const string KeptLastBuild = "the build failed, so the last good one goes on";
    public const string NothingToRun = "the build failed; save a correction, and it starts";

    public const string NotHttp = "this is not an HTTP/1.1 request";
    public const string NeedsLength = "a body needs a Content-Length";
    public const string WrongHost = "the Host is not this server's address";
    public const string WrongOrigin = "the request comes from another site";
    public const string WrongSecret = "open the whole address that xf8 printed, which is new each time that it starts";
    public const string NoSuchPage = "there is no such page";
    public const string WrongMethod = "only GET and POST are served";
    public const string OtherTab = "another tab has taken over";

    public static string Serving(string address) => $"playing at {address} (Ctrl-C ends it)";

    public static string NoBrowser(string? command) =>
        (command is null ? "there is no display for a browser" : $"cannot start {Quoted(command)}") + "; open that address yourself";

    public static string TooLarge(string part, int most) => $"a request's {part} may have {Decimal(most)} bytes at most";

    public static Message NotWithWeb(string option, string reason) =>
        UsageMessages.Usage($"{option} cannot be used with --web, {reason}");

    public static Message WritesNoFile(string option) =>
        NotWithWeb(option, "which writes no files; save the play from the page, and give that to xf8 run --input");

    public static Message PortInUse(int port) =>
        UsageMessages.Usage($"port {Decimal(port)} is in use; give another, or leave out --port to get a free one");

    public static Message CannotListen(int port, string cause) =>
        UsageMessages.Usage($"cannot listen on {(port == 0 ? "the loopback address" : $"port {Decimal(port)}")}: {cause}");
}
