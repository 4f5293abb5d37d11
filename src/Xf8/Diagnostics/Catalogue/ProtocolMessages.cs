using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Why an editor's message or request cannot be served.</summary>
internal static class ProtocolMessages
{
    public static Message NoLength() => Refusal("a message must start with a Content-Length header and an empty line");

    public static Message BadLength(string text, int most) =>
        Refusal($"Content-Length must be a count of bytes up to {Decimal(most)}, not {Quoted(text)}");

    public static Message NotJson(int deepest) => Refusal($"the message is not JSON in UTF-8, nested at most {Decimal(deepest)} deep");

    public static Message NotAnObject() => Refusal("a message must be a JSON object");

    public static Message MissingField(string name) => Refusal($"the request lacks {Quoted(name)}");

    public static Message WrongField(string name, string expected) => Refusal($"{Quoted(name)} must be {expected}");

    public static Message UnknownRequest(string command) => Refusal($"xf8 has no request {Quoted(command)}");

    public static Message InternalError(Exception fault) => Refusal($"internal error: {fault.GetType().Name}: {fault.Message}");

    public static Message TakesNoFile(string word) =>
        new(Code.CommandLine, $"xf8 dap takes no file, such as {Quoted(word)}; the editor names the program in its launch request");

    public static Message ServerTakesNoFile(string word) =>
        new(Code.CommandLine, $"xf8 lsp takes no file, such as {Quoted(word)}; the editor opens the files");

    public static Message NotInitialized() => Refusal("the first request must be 'initialize'");

    public static Message AlreadyInitialized() => Refusal("the server has been initialized already");

    public static Message HasShutDown() => Refusal("the server has been shut down");

    public static Message NoShutdown() => Refusal("the editor sent 'exit' with no 'shutdown' before it");

    public static Message Cancelled() => Refusal("the request was cancelled");

    public static Message Outdated() => Refusal("the text has changed since the request");

    public static Message NotInLibrary(string uri) => Refusal($"{Quoted(uri)} is no file of xf8's library");

    public static Message CannotAttach() => Refusal("there is nothing to attach to; use the request 'launch'");

    public static Message NotLaunched() => Refusal("no program has been launched");

    public static Message AlreadyLaunched() => Refusal("a program has been launched already", "'restart' builds and starts it again");

    public static Message NoProgram() => Refusal("launch needs a 'program', or a 'cwd' in a project whose xf8.json has \"sources\"");

    public static Message NoFolder(string path) => Refusal($"'cwd' names no folder: {path}");

    public static Message WritesNoFile(string option) =>
        Refusal($"{option} cannot be used while debugging, where time also runs backwards", "xf8 run writes that file");

    public static Message NoStream(string path) => Refusal($"{Quoted(path)} is a stream, and the debug console writes only to files");

    public static Message IsRunning() => Refusal("the program is running; pause it first");

    public static Message HasEnded() => Refusal("the program has ended");

    public static Message NoException() => Refusal("the program has not stopped for a warning or an error");

    public static Message NotDebugging() => Refusal("the program runs without debugging");

    public static Message NotInProgram(string file) => Refusal($"{Quoted(file)} is no part of the program");

    public static Message NoSuchReference(string kind, int number) => Refusal($"there is no {kind} {Decimal(number)}");

    public static Message NoSuchVariable(string name) => Refusal($"there is no variable {Quoted(name)} here");

    public static Message SeveralBytes(string name) => Refusal($"{Quoted(name)} has several bytes; open it, and set one of them");

    public static Message BadHitCondition(string text) =>
        Refusal($"{Quoted(text)} is no hit count", "write a number, alone or after one of == != < <= > >= %");

    private static Message Refusal(string text, string? hint = null) => DebugMessages.Refusal(text, hint);
}
