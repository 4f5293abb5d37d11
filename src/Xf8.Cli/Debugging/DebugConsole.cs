using System.Text;
using Xf8.Cli.Files;
using Xf8.Debugging;
using Xf8.Debugging.Shell;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Forms;

namespace Xf8.Cli.Debugging;

/// <summary>Joins the debugger's commands to standard input and output.</summary>
internal sealed class DebugConsole(Debugger debugger, Host host, MessageLog messages) : IShellHost
{
    /// <summary>A script cannot press Ctrl-C, so each of its commands ends after so many machine seconds.</summary>
    private const int LongestScriptedRun = 3600;

    public void Run()
    {
        var shell = new DebugShell(debugger, this);
        debugger.Log = WriteLine;
        debugger.LongestRun = (long)LongestScriptedRun * debugger.Session.Machine.ClockRate;
        debugger.Target.Terminal.Received = character => host.Output.Write([character]);
        shell.Printer.Print(debugger.LastStop);
        using var input = new StreamReader(host.Input, leaveOpen: true);
        for (string? line = input.ReadLine(); line is not null; line = shell.HasQuit ? null : input.ReadLine())
        {
            messages.Add(shell.Execute(line, repeatsIfEmpty: false, CancellationToken.None), new WarningFilter());
            messages.PrintSoFar();
        }
    }

    public void WriteLine(string line) => host.Print(line + "\n");

    public void Report(Diagnostic diagnostic)
    {
        using var text = new StreamWriter(host.Output, new UTF8Encoding(false), leaveOpen: true);
        new GnuForm(text, colour: false).Write(diagnostic);
    }

    public void Save(string path, byte[] content)
    {
        using var outputs = new OutputSet(host);
        OutputFile file = outputs.Add(path, 1);
        outputs.ProtectInputs();
        outputs.Stage(file, content);
        outputs.Commit();
    }
}
