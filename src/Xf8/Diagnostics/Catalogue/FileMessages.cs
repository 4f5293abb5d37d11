namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults in the files that a command line or a source names.</summary>
internal static class FileMessages
{
    public const string NoLibrary = "xf8's library is for X8 and dasm's language only";

    public static Message CannotRead(string file, int? number, string cause) =>
        new(Code.ReadError, $"cannot read '{file}': {cause}") { FileNumber = number };

    public static Message CannotInclude(string file, string? cause) => cause is null
        ? new(Code.IncludeFault, $"cannot find {Phrase.Quoted(file)}{Phrase.Typography(file)}",
            "check the name, or give its folder with -I")
        : new(Code.IncludeFault, $"cannot read {Phrase.Quoted(file)}: {cause}");

    public static string LibraryHint(string? nearest) =>
        $"{(nearest is null ? "" : Phrase.DidYouMean(nearest) + " ")}'xf8 lib' lists the library's files";

    public static string IncludeHint(string file) => $"the library has it; include \"{file}\"";

    public static Message NotInLibrary(string name, string? nearest) =>
        UsageMessages.Usage($"the library has no file {Phrase.Quoted(name)}; {LibraryHint(nearest)}");

    public static Message CannotCreate(string file, string cause) =>
        new(Code.OpenError, $"cannot create '{file}': {cause}; nothing was written");

    public static Message CannotOpen(string file, int number, string cause) => CannotWrite(Code.OpenError, file, number, cause);

    public static Message DeviceFull(string file, int number, string cause) => CannotWrite(Code.DeviceFull, file, number, cause);

    public static Message WriteFailed(string file, int number, string cause) => CannotWrite(Code.WriteError, file, number, cause);

    private static Message CannotWrite(Code code, string file, int number, string cause) =>
        new(code, $"cannot write '{file}': {cause}") { FileNumber = number };
}
