namespace Xf8;

/// <summary>Bounds far above real use, which keep any input from exhausting time or memory.</summary>
internal static class Limits
{
    public const int FileBytes = 32 << 20;
    public const int UnpackedBytes = 4 << 20;
    public const int ContainerParts = 40_000;
    public const int SourceBytes = 64 << 20;
    public const int LineBytes = 4 << 20;
    public const int UndeclaredBytes = 4 << 20;

    /// <summary>In a larger source that names no dialect, a trial is given up after <see cref="ErrorsInTrial"/>.</summary>
    public const int FullyTriedBytes = 256 << 10;
    public const int ErrorsInTrial = 10_000;
    public const int BytesInAllTrials = 40 << 20;

    public const int Statements = 3_000_000;
    public const int KeptLines = 2_000_000;
    public const int BodyLines = 1_000_000;
    public const int MacroArguments = 10_000_000;
    public const int ListedBytes = 32 << 20;
    public const int OutputBytes = 128 << 20;
    public const int StatementsInAllPasses = 8_000_000;
    public const int Passes = 500;
    public const int OperandsInStatement = ushort.MaxValue;
    public const int Terms = 8_000_000;
    public const int TermsEvaluated = 60_000_000;
    public const int Symbols = 1_000_000;
    public const int Mentions = 1_000_000;
    public const int EmittedBytes = 4 << 20;
    public const int Messages = 250_000;
    public const int PrintedCharacters = 16 << 20;
    public const int FrameNesting = 1000;
    public const int FormulaNesting = 200;
    public const int BytesInAllPasses = 256 << 20;
    public const int StringBytes = 128 << 20;
    public const int IncludeFolders = 1000;
    public const int PathsSearched = 50_000;
}
