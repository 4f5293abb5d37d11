using Xf8.Debugging;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Diagnostics.Forms;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Testing;
using Xf8.Text;

namespace Xf8.Protocols.Dap;

/// <summary>Builds the program that a launch request names, and shows the client the build's messages.</summary>
internal static class Launcher
{
    private const int UsualMessages = 100;

    /// <summary>The options of xf8 debug, and the rest of those of xf8 run.</summary>
    private static SettingGroup[] Groups =>
        [new("", [.. DebugSettings.Groups.Concat(RunSettings.Groups).SelectMany(group => group.Settings).Distinct()])];

    /// <summary>Throws a <see cref="FatalException"/> with the first error.</summary>
    public static Debuggee Launch(JsonFields arguments, DapClient client, Func<string, IWorkspace> openWorkspace)
    {
        IWorkspace workspace = openWorkspace(FileUri.ToPath(arguments.Text("cwd") ?? ""));
        bool isDebugged = arguments.Flag("noDebug") != true;
        bool stopsOnEntry = arguments.Flag("stopOnEntry") == true;
        List<Diagnostic> diagnostics = [];
        int most = UsualMessages;
        Debugger? debugger = null;
        try
        {
            Project project = Open(arguments, workspace);
            most = project.Settings.Get(CommonSettings.MaxMessages, most);
            debugger = Build(project, workspace, client, diagnostics);
        }
        catch (FatalException fatal)
        {
            diagnostics.Add(fatal.ToDiagnostic());
        }

        var sources = new SourceTable(client, workspace, debugger?.Target.Builder);
        int shown = most == 0 ? diagnostics.Count : Math.Min(most, diagnostics.Count);
        diagnostics[..shown].ForEach(sources.Report);
        if (shown < diagnostics.Count)
        {
            client.Print($"{Phrase.Count(diagnostics.Count - shown, "more message")} not shown; --max-messages 0 shows all");
        }

        if (debugger is null)
        {
            Diagnostic first = diagnostics.First(diagnostic => diagnostic.IsError);
            string text = first.Location is null ? first.Text : GnuForm.FirstLine(first);
            throw new FatalException(new Message(first.Code, text, first.Hint));
        }

        debugger.Log = client.Print;
        debugger.Target.Terminal.Received = client.WriteSerial;
        return new Debuggee(debugger, sources, workspace)
        {
            IsDebugged = isDebugged,
            StopsOnEntry = stopsOnEntry && isDebugged,
            HasScreen = arguments.Flag("screen") == true,
        };
    }

    private static Project Open(JsonFields launch, IWorkspace workspace)
    {
        var arguments = Arguments.Parse([.. launch.Texts("args")], Groups);
        Setting? output = Array.Find(RunSettings.OutputFiles, arguments.Settings.Has);
        if (output is not null)
        {
            throw new FatalException(ProtocolMessages.WritesNoFile("--" + output.Name));
        }

        string? program = launch.FilledText("program");
        List<string> files = program is null ? arguments.Words : [FileUri.ToPath(program), .. arguments.Words];
        Project? project = files switch
        {
            [] => Project.ForFolder("", workspace, arguments.Settings),
            [var only] => Project.Containing(only, workspace, arguments.Settings),
            _ => Project.ForFiles(files, workspace, arguments.Settings),
        };
        return project ?? throw new FatalException(ProtocolMessages.NoProgram());
    }

    private static Debugger? Build(Project project, IWorkspace workspace, DapClient client, List<Diagnostic> diagnostics)
    {
        LoadResult result = ProgramLoader.Load(project, workspace, new BuildOptions { Now = workspace.Now }, CancellationToken.None);
        diagnostics.AddRange(result.Diagnostics);
        if (result.Assembled?.Printed.Count > 0)
        {
            client.Print(string.Join('\n', result.Assembled.Printed.Select(line => DisplayText.Safe(line.Text.Replace('\t', ' ')))));
        }

        return result.Program is null ? null : DebugLaunch.Start(project, result.Program, workspace, diagnostics);
    }
}
