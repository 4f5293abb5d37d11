namespace Xf8.Images;

/// <summary>A way to store a memory image in a file.</summary>
internal abstract class ImageFormat(string name, params string[] extensions)
{
    public static readonly ImageFormat Formulator = new FormulatorFormat();
    public static readonly ImageFormat FairBug = new FairBugFormat();
    public static readonly ImageFormat Bnpf = new BnpfFormat();
    public static readonly ImageFormat IntelHex = new IntelHexFormat();
    public static readonly ImageFormat SRecord = new SRecordFormat();
    public static readonly ImageFormat Binary = new BinaryFormat();
    public static readonly ImageFormat Chf = new ChfFormat();

    public static IReadOnlyList<ImageFormat> All => [Formulator, FairBug, Bnpf, IntelHex, SRecord, Binary, Chf];

    /// <summary>The first format with an extension has it, so .chf means raw bytes.</summary>
    public static ImageFormat? ByExtension(string extension) =>
        All.FirstOrDefault(format => format.Extensions.Contains(extension, StringComparer.OrdinalIgnoreCase));

    public string Name => name;

    /// <summary>The extensions that choose this format, the usual one first. The paper tapes share one, so they have none.</summary>
    public IReadOnlyList<string> Extensions => extensions;

    public abstract byte[] Write(MemoryImage image, TapeOptions options);
}

/// <summary>Choices that only the paper-tape formats heed.</summary>
internal sealed record TapeOptions
{
    public bool LeaderBetweenSections { get; init; }

    public bool MarkParity { get; init; }
}
