using System.Text.Json.Nodes;
using Xf8.Analysis;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Diagnostics.Forms;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Protocols;
using Xf8.Protocols.Play;

namespace Xf8.Cli.Web;

/// <summary>The program that plays, built again when its files change. One thread builds, and any may serve.</summary>
internal sealed class LiveBuild(string[] args, Host host, MessageLog messages)
{
    private const int LookMilliseconds = 50;

    private readonly Lock turn = new();
    private readonly PlaySession session = new();
    private WatchedFiles files = new(host);
    private SettingValues settings = new();
    private string lastLook = "";
    private long nextLook;

    public static TimeSpan LookPeriod => TimeSpan.FromMilliseconds(LookMilliseconds);

    /// <summary>False after a fault in the command line, which no saved source could mend.</summary>
    public bool Start()
    {
        Load();
        MessageLog log = LogOf(session.BuildMessages);
        if (log.IsCommandAtFault)
        {
            messages.Add(session.BuildMessages);
            return false;
        }

        log.Print();
        if (!session.IsBuilt)
        {
            Say(WebMessages.NothingToRun);
        }

        session.Reported = diagnostic => LogOf([diagnostic]).Print();
        return true;
    }

    /// <summary>Builds once a change has stood for two looks, since an editor may save in several steps.</summary>
    public void Update()
    {
        if (Environment.TickCount64 < nextLook)
        {
            return;
        }

        string look = files.Look();
        bool isDue = look == lastLook && look != files.Seen;
        lastLook = look;
        nextLook = Environment.TickCount64 + LookMilliseconds;
        if (isDue)
        {
            Rebuild();
        }
    }

    public JsonObject Serve(JsonFields request)
    {
        lock (turn)
        {
            return session.Serve(request);
        }
    }

    public void Say(string text)
    {
        try
        {
            host.Print($"xf8: {text}\n", toError: true);
        }
        catch (IOException)
        {
            // The play needs no terminal.
        }
    }

    private void Rebuild()
    {
        lock (turn)
        {
            Load();
            LogOf(session.BuildMessages).Print();
            if (!settings.IsOn(CommonSettings.Quiet))
            {
                Say(session.IsBuilt ? WebMessages.Restarted
                    : session.Debugger is null ? WebMessages.NothingToRun
                    : WebMessages.KeptLastBuild);
            }
        }
    }

    private void Load()
    {
        files = new WatchedFiles(host);
        host.FilesRead.Clear();
        try
        {
            // The line is read afresh, since its settings serve one project only.
            var arguments = Arguments.Parse(args, RunSettings.CommandGroups);
            Project project = CommandArguments.OpenProject(arguments, files, messages, "xf8 run");
            settings = project.Settings;
            var options = new BuildOptions { Now = host.Now, Review = project.Machine.MayUseBuiltInBios ? BiosChecks.Check : null };
            session.Load(project, files, options);
        }
        catch (FatalException fatal)
        {
            session.Fail(fatal);
        }
    }

    /// <summary>Each build has a log of its own, so that old errors neither pile up nor decide the exit status.</summary>
    private MessageLog LogOf(IEnumerable<Diagnostic> diagnostics)
    {
        var log = new MessageLog(host);
        log.Configure(settings);

        // xf8.json may ask for the json form, which is one document at the end of a command.
        log.Form = log.Form == MessageForm.Json ? MessageForm.Gnu : log.Form;
        log.Add(diagnostics);
        return log;
    }
}
