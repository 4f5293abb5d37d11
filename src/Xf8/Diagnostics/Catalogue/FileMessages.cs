namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults in the files that a command line or a source names.</summary>
internal static class FileMessages
{
    public static Message CannotRead(string file, int? number, string cause) =>
        new(Code.ReadError, $"cannot read '{file}': {cause}") { FileNumber = number };

    public static Message CannotInclude(string file, string? cause) => cause is null
        ? new(Code.IncludeFault, $"cannot find {Phrase.Quoted(file)}{Phrase.Typography(file)}",
            "check the name, or give its folder with -I")
        : new(Code.IncludeFault, $"cannot read {Phrase.Quoted(file)}: {cause}");

    public static Message CannotOpen(string file, int number, string cause) => CannotWrite(Code.OpenError, file, number, cause);

    public static Message DeviceFull(string file, int number, string cause) => CannotWrite(Code.DeviceFull, file, number, cause);

    public static Message WriteFailed(string file, int number, string cause) => CannotWrite(Code.WriteError, file, number, cause);

    private static Message CannotWrite(Code code, string file, int number, string cause) =>
        new(code, $"cannot write '{file}': {cause}") { FileNumber = number };
}
