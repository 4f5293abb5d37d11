using System.Text.Json.Nodes;
using Xf8.Debugging;
using Xf8.Debugging.Conditions;
using Xf8.Debugging.Shell;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Forms;
using static Xf8.Debugging.Shell.ConsoleLine;

namespace Xf8.Protocols.Dap;

/// <summary>The editor's debug console, which takes expressions and the commands of xf8 debug.</summary>
internal sealed class Repl : IShellHost
{
    private const int MostCompletions = 1000;

    private readonly DapClient client;
    private readonly Execution execution;
    private readonly BreakpointTable breakpoints;
    private readonly DebugShell shell;
    private readonly List<string> printed = [];

    public Repl(DapClient client, Execution execution, BreakpointTable breakpoints)
    {
        this.client = client;
        this.execution = execution;
        this.breakpoints = breakpoints;
        shell = new DebugShell(execution.Debuggee.Debugger, this);
    }

    /// <summary>Null if the request is to be answered later, when the command has run.</summary>
    public JsonObject? Evaluate(RequestId request, JsonFields arguments)
    {
        string line = arguments.RequiredText("expression").Trim();
        int frame = execution.Debuggee.FrameOf(arguments);
        NameScope names = shell.Debugger.NamesIn(frame);
        string? context = arguments.Text("context");
        string? command = context == "repl" ? CommandOf(line, shell, names) : null;
        if (command is null)
        {
            // The pointer rests on source text, where a register may be written A or IS.
            bool needsLowerCase = context == "hover" && !IsExpression(line, names) && IsExpression(line.ToLowerInvariant(), names);
            return new VariableRequests(execution.Debuggee).Evaluate(needsLowerCase ? line.ToLowerInvariant() : line, names);
        }

        shell.Frame = frame;
        string name = DebugShell.Choose(DebugShell.Split(command).Word, shell.Commands, known => known.Names, "command").Name;
        if (name is not ("hold" or "send") && new RunCommands(shell).All.Any(known => known.Name == name))
        {
            execution.Start(JobFor(request, command, name));
            return null;
        }

        bool mayChange = name is "set" or "hold" or "send" || (name == "print" && IsAssignment(command));
        return mayChange ? execution.Edit(() => Execute(command)) : Execute(command);
    }

    public JsonObject Complete(JsonFields arguments)
    {
        string[] lines = arguments.RequiredText("text").Split('\n');
        string line = lines[Math.Clamp((arguments.Number("line", least: 0) ?? 0) - client.FirstLine, 0, lines.Length - 1)];
        string typed = line[..Math.Clamp(arguments.RequiredNumber("column", least: 0) - client.FirstColumn, 0, line.Length)];

        // The first word may be a symbol as well as a command.
        IEnumerable<string> words = shell.Complete(typed).Union(shell.Complete("print " + typed)).Take(MostCompletions);
        return new JsonObject { ["targets"] = Json.ListOf(words.Select(word => new JsonObject { ["label"] = word })) };
    }

    public void WriteLine(string line) => printed.Add(line);

    public void Report(Diagnostic diagnostic) => printed.Add(GnuForm.Format(diagnostic).TrimEnd('\n'));

    public void Save(string path, byte[] content) => execution.Debuggee.Workspace.Save(path, content);

    private static JsonObject ResultOf(string text) => new() { ["result"] = text, ["variablesReference"] = 0 };

    private JsonObject Execute(string command)
    {
        Message? fault = shell.Execute(command, repeatsIfEmpty: false, CancellationToken.None);
        JsonObject result = ResultOf(TakePrinted());
        client.AfterResponse(breakpoints.ReportDeleted);
        if (shell.HasQuit)
        {
            client.AfterResponse(() => execution.End(status: null));
        }

        return fault is null ? result : throw new FatalException(fault);
    }

    private Job JobFor(RequestId request, string command, string name)
    {
        Message? fault = null;
        string output = "";
        bool canGoOn = name is "continue" or "run" or "reverse-continue";
        return new Job(Work) { Answer = Answer, Rest = canGoOn ? () => execution.Continuing(name == "reverse-continue") : null };

        DebugStop? Work(CancellationToken cancellation)
        {
            DebugStop before = shell.Debugger.LastStop;
            fault = shell.Execute(command, repeatsIfEmpty: false, cancellation);
            output = TakePrinted();
            return ReferenceEquals(shell.Debugger.LastStop, before) ? null : shell.Debugger.LastStop;
        }

        void Answer(bool goesOn)
        {
            if (fault is null)
            {
                // If the run goes on, the shell has taken a mere interruption for a pause.
                client.Respond(request, ResultOf(goesOn ? "" : output));
            }
            else
            {
                client.Fail(request, fault);
            }
        }
    }

    private string TakePrinted()
    {
        string text = string.Join('\n', printed);
        printed.Clear();
        return text;
    }
}
