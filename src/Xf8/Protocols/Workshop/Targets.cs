using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Text;

namespace Xf8.Protocols.Workshop;

/// <summary>Finds the program that a request means.</summary>
internal static class Targets
{
    public static Project Open(JsonFields request, ProjectDisk disk, SettingValues? options = null)
    {
        string? main = request.FilledText("main");
        return (main is null ? Project.ForFolder("", disk, options) : Project.Containing(main, disk, options))
            ?? throw new FatalException(PlayMessages.NoMain());
    }

    /// <summary>The visitor keeps one BIOS for all projects, so it counts only where the machine is a Channel F.</summary>
    public static LoadedProgram WithBios(LoadedProgram program, JsonFields request)
    {
        const string Name = "your BIOS";
        byte[]? content = program is { Platform: ChannelFPlatform, Bios: null } ? request.Bytes("bios") : null;
        if (content is null)
        {
            return program;
        }

        List<Diagnostic> faults = [];
        MemoryImage? bios = ImageLoader.Load(new SourceFile(Name, content), new ImageOptions(), _ => Platform.Reset, faults);
        return program with { Bios = ProgramLoader.RequireBios(bios ?? throw FirstError(faults), Name) };
    }

    public static FatalException FirstError(IEnumerable<Diagnostic> diagnostics)
    {
        Diagnostic first = diagnostics.First(diagnostic => diagnostic.IsError);
        string place = first.Location is null ? "" : $"{first.Location}: ";
        return new FatalException(new Message(first.Code, place + first.Text, first.Hint));
    }
}
