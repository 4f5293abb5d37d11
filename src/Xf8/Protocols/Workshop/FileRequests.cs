using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using Xf8.Analysis;
using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;
using Xf8.Editing;
using Xf8.Graphics;
using Xf8.Images;
using Xf8.Listings;
using Xf8.Platforms;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Protocols.Play;
using Xf8.Text;

namespace Xf8.Protocols.Workshop;

/// <summary>The requests that turn files into others, as xf8 asm, convert, dis, gfx and new do.</summary>
internal static class FileRequests
{
    private const string Listing = "listing", Map = "map";

    /// <summary>A picture whose line ends were rewritten is still one, and its reader says what is wrong.</summary>
    private static ReadOnlySpan<byte> PngMark => PngReader.Signature.Before((byte)'\r');

    public static JsonNode Identify(JsonFields request, ProjectDisk disk)
    {
        SourceFile file = Read(request, disk);
        return file.Content.AsSpan().StartsWith(PngMark) ? "picture"
            : ZippedImage.IsArchive(file.Content) ? (IsZippedImage(file) ? "image" : "archive")
            : ProgramLoader.IsImage(file) ? (IsReadable(file) ? "image" : "other")
            : IncludeGraph.IsSource(file.Name) ? "source"
            : "other";
    }

    public static JsonArray Template(JsonFields request)
    {
        string name = request.RequiredText("machine");
        Platform machine = Platform.All.FirstOrDefault(platform => platform.Name == name)
            ?? throw JsonFields.Wrong("machine", RunSettings.Machine.Expected);
        Language language = LanguageOf(request);
        if (language is not (Language.X8 or Language.Dasm))
        {
            throw JsonFields.Wrong("dialect", "x8 or dasm");
        }

        return Json.ListOf(new NewProject("New project", machine, language).Files().Select(file => TextFile(file.Path, file.Text)));
    }

    public static JsonArray Formats() => Json.ListOf(ImageFormat.All
        .Select(format => (format.Name, Title: TitleOf(format)))
        .Append((Name: Listing, Title: "Listing"))
        .Append((Name: Map, Title: "Map of symbols"))
        .Select(format => new JsonObject { ["name"] = format.Name, ["title"] = format.Title }));

    public static JsonObject Export(JsonFields request, ProjectDisk disk)
    {
        string kind = request.RequiredText("format");
        Project project = Targets.Open(request, disk);
        SettingValues settings = project.Settings;
        LoadResult result = ProgramLoader.Load(project, disk, new BuildOptions { Now = disk.Now }, CancellationToken.None);
        MemoryImage image = result.Program?.Image ?? throw Targets.FirstError(result.Diagnostics);
        string stem = Path.GetFileNameWithoutExtension(project.Sources[0]);
        RomLayout rom = settings.ForRom();
        if (kind is Listing or Map)
        {
            AssembledProgram program = result.Assembled ?? throw JsonFields.Wrong("main", $"a source, for a {kind}");
            return kind == Map
                ? Json.Download(stem + ".map", ProgramMap.Write(program, rom.RomFor(image)))
                : Json.Download(stem + ".lst", PagedListing.Write(program, settings.ForListing(disk.Now(), program.Dialect)));
        }

        ImageFormat format = ImageFormat.All.FirstOrDefault(known => known.Name == kind)
            ?? throw JsonFields.Wrong("format", CommonSettings.FormatNames);
        image.Title ??= stem;
        string name = $"{stem}.{settings.ExtensionOf(format).TrimStart('.')}";
        return Json.Download(name, format.Write(rom.Apply(image, format), settings.ForTape()));
    }

    public static JsonObject Disassemble(JsonFields request, ProjectDisk disk)
    {
        SourceFile file = Read(request, disk);
        Language language = LanguageOf(request);
        LoadResult result = LoadAlone(file);
        MemoryImage image = result.Program?.Image ?? throw Targets.FirstError(result.Diagnostics);
        byte[] text = Disassembler.Write(image, Languages.StyleOf(language), Path.GetFileName(file.Name), [], []);
        return TextFile(Path.ChangeExtension(file.Name, language == Language.X8 ? "ms" : "asm"), Encoding.UTF8.GetString(text));
    }

    public static JsonObject Picture(JsonFields request, ProjectDisk disk)
    {
        SourceFile file = Read(request, disk);
        Language language = LanguageOf(request);
        List<Message> found = [];
        Graphic? graphic = GraphicReader.Read(file, new GraphicOptions(), found);
        List<Diagnostic> diagnostics = found.ConvertAll(message => new Diagnostic(message));
        if (graphic is null || diagnostics.Exists(diagnostic => diagnostic.IsError))
        {
            throw Targets.FirstError(diagnostics);
        }

        var names = GraphicNames.From(Path.GetFileNameWithoutExtension(file.Name), Languages.StyleOf(language));
        string text = Encoding.UTF8.GetString(GraphicWriter.Write(graphic, language, names));
        JsonObject answer = TextFile(Path.ChangeExtension(file.Name, "inc"), text);
        answer["messages"] = ShownMessage.Write(ShownMessage.Of(diagnostics));
        return answer;
    }

    private static SourceFile Read(JsonFields request, ProjectDisk disk)
    {
        string path = request.RequiredText("path");
        return disk.Read(path, anyCase: false).File ?? throw new FatalException(PlayMessages.NoSuchFile(path));
    }

    private static Language LanguageOf(JsonFields request)
    {
        bool isKnown = Parsers.Dialect(request.RequiredText("dialect"), out Language language);
        return isKnown ? language : throw JsonFields.Wrong("dialect", CommonSettings.Dialect.Expected);
    }

    private static JsonObject TextFile(string path, string text) => new() { ["path"] = path, ["text"] = text };

    private static string TitleOf(ImageFormat format) =>
        format == ImageFormat.Binary ? "Raw ROM image"
        : format == ImageFormat.Chf ? "Channel F container"
        : format == ImageFormat.IntelHex ? "Intel HEX"
        : format == ImageFormat.SRecord ? "S-records"
        : format == ImageFormat.Bnpf ? "BNPF tape"
        : format == ImageFormat.FairBug ? "FAIR-BUG tape"
        : "Formulator tape";

    /// <summary>As xf8 run would take it, with no settings.</summary>
    private static LoadResult LoadAlone(SourceFile file)
    {
        var files = new NoFiles();
        return ProgramLoader.Load(new Project([file.Name], new(), file: null, files), [file], files, new(), CancellationToken.None);
    }

    private static bool IsReadable(SourceFile file) => LoadAlone(file).Program is not null;

    /// <summary>A project may well hold its ROM too.</summary>
    private static bool IsZippedImage(SourceFile zip)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(zip.Content));
            return !archive.Entries.Any(entry => IncludeGraph.IsSource(entry.Name)) && ProgramLoader.IsImage(ZippedImage.Unpack(zip));
        }
        catch (Exception fault) when (fault is FatalException or InvalidDataException)
        {
            return false;
        }
    }
}
