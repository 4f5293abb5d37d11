using Xf8.Cli.Running;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Diagnostics.Forms;
using Xf8.Projects.Settings;

namespace Xf8.Cli.Web;

/// <summary>xf8 run --web: serves the screen until a signal comes.</summary>
internal static class WebPlay
{
    public static void Run(string[] args, SettingValues options, Host host, MessageLog messages)
    {
        RefuseIdleOptions(options);
        using var terminal = new Terminal(host);
        var build = new LiveBuild(args, host, messages);
        using var server = new LocalServer(options.Get(RunSettings.Port, 0), new PlaySite(build));
        if (!build.Start())
        {
            return;
        }

        build.Say(WebMessages.Serving(server.Address));
        string? problem = Browser.Open(server.Address, host);
        if (problem is not null)
        {
            build.Say(problem);
        }

        while (terminal.Signal is null)
        {
            server.Accept(LiveBuild.LookPeriod);
            build.Update();
        }

        messages.Signal = terminal.Signal;
    }

    private static void RefuseIdleOptions(SettingValues options)
    {
        Setting[] forFiles = [.. RunSettings.OutputFiles, RunSettings.Scale, RunSettings.TraceFrom, RunSettings.TraceLast];
        Setting? output = Array.Find(forFiles, options.Has);
        Message? refusal = output is not null ? WebMessages.WritesNoFile("--" + output.Name)
            : options.IsOn(RunSettings.Headless) ? WebMessages.NotWithWeb("--headless", "which plays live")
            : options.IsOn(RunSettings.CarriageReturns) ? WebMessages.NotWithWeb("--send-cr", "where Enter always sends CR")
            : options.Last(CommonSettings.Messages) == MessageForm.Json
                ? WebMessages.NotWithWeb("--messages json", "which gives messages as they come, and not as one document")
            : null;
        if (refusal is not null)
        {
            throw new FatalException(refusal);
        }
    }
}
