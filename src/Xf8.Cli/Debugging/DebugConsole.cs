using System.Runtime.InteropServices;
using System.Text;
using Xf8.Cli.Running;
using Xf8.Debugging;
using Xf8.Debugging.Shell;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Diagnostics.Forms;
using Xf8.Simulation;
using Xf8.Text;
using Stopwatch = System.Diagnostics.Stopwatch;

namespace Xf8.Cli.Debugging;

/// <summary>Takes the debugger's commands from a person or from a script, and lets Ctrl-C pause the one in hand.</summary>
internal sealed class DebugConsole : IDisposable
{
    private const string Prompt = "(xf8) ";
    private const int MostMistakes = 1000;

    /// <summary>Nobody may be there to press Ctrl-C, so each command of a script ends after so many machine seconds.</summary>
    private const long LongestScriptedRun = 3600;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(50), ProgressDelay = TimeSpan.FromMilliseconds(500);

    private readonly Debugger debugger;
    private readonly Host host;
    private readonly MessageLog messages;
    private readonly DebugOutput output;
    private readonly DebugShell shell;
    private readonly LineEditor? editor;
    private readonly PosixSignalRegistration[] registrations;
    private readonly bool isTyped;
    private readonly Stopwatch watch = new();
    private readonly Lock gate = new();
    private TimeSpan nextTick;

    /// <summary>Set while a command runs.</summary>
    private CancellationTokenSource? pause;

    public DebugConsole(Debugger debugger, Host host, MessageLog messages)
    {
        this.debugger = debugger;
        this.host = host;
        this.messages = messages;
        isTyped = host.InputIsTerminal;
        output = new DebugOutput(host) { ShowsProgress = host.ErrorIsTerminal && messages.Form != MessageForm.Json };
        shell = new DebugShell(debugger, output);
        bool canEdit = isTyped && host.OutputIsTerminal && host.Variable("TERM") != "dumb";
        editor = canEdit ? new LineEditor(Prompt, text => host.Print(text), () => Terminal.Size.Columns, shell.Complete) : null;
        debugger.Log = output.WriteLine;
        debugger.Progress = Attend;
        debugger.Target.Terminal.Received = output.WriteSerial;
        PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGQUIT, PosixSignal.SIGTERM];
        registrations = Array.ConvertAll(host.OwnsProcess ? signals : [], signal => PosixSignalRegistration.Create(signal, OnSignal));
    }

    public void Run()
    {
        shell.Printer.Print(debugger.LastStop);
        output.EndCommand();
        using var input = new StreamReader(host.Input, leaveOpen: true);
        if (isTyped)
        {
            Converse(input);
        }
        else
        {
            RunScript(input);
        }
    }

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        RestoreTerminal();
    }

    /// <summary>Null at the end. Of a line that is too long it keeps only enough to show that.</summary>
    private static string? ReadLine(StreamReader input)
    {
        var line = new StringBuilder();
        for (int next = input.Read(); next != '\n'; next = input.Read())
        {
            if (next < 0)
            {
                return line.Length == 0 ? null : line.ToString();
            }

            line.Append((char)next, line.Length > DebugShell.LongestLine ? 0 : 1);
        }

        return line.ToString();
    }

    private static Diagnostic AtLine(Message mistake, string line, int number)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(line.Trim());
        SourceText text = new SourceSet().Add(new SourceFile("<stdin>", bytes));
        var place = new SourceLocation(text, number, LineOffset: 0, Offset: 0) { KnownLength = bytes.Length };
        return AsError(mistake) with { Location = place };
    }

    /// <summary>A bad place or file would end another command with status 2. Here it is one more mistake.</summary>
    private static Diagnostic AsError(Message mistake) =>
        new(mistake) { Code = Code.DebuggerCommand, Severity = Severity.Error, FileNumber = null };

    private void Converse(StreamReader input)
    {
        output.WriteLine("Type 'help' for the commands.");
        output.EndCommand();
        while (!shell.HasQuit && !host.OutputIsClosed)
        {
            host.Print(editor is null ? Prompt : "");
            string? line = editor is null ? ReadLine(input) : Edit(editor);
            if (line is null)
            {
                host.Print("quit\n");
                return;
            }

            Message? mistake = Execute(line);
            if (mistake is not null)
            {
                output.Report(AsError(mistake));
                output.EndCommand();
            }
        }
    }

    private string? Edit(LineEditor lines)
    {
        lock (gate)
        {
            lines.Begin();
        }

        try
        {
            while (lines.IsEditing)
            {
                ConsoleKeyInfo key = Console.ReadKey(intercept: true);
                lock (gate)
                {
                    lines.Press(key);
                }
            }

            return lines.Result;
        }
        catch (Exception fault) when (fault is IOException or InvalidOperationException)
        {
            // The terminal has gone.
            return null;
        }
    }

    private void RunScript(StreamReader input)
    {
        long limit = debugger.Target.ClockLimit;
        long usual = LongestScriptedRun * debugger.Session.Machine.ClockRate;
        debugger.LongestRun = limit == Machine.Never ? usual : Math.Max(limit, usual);
        int mistakes = 0;
        for (int number = 1; !shell.HasQuit && mistakes < MostMistakes && !host.OutputIsClosed; number++)
        {
            string? line = ReadLine(input);
            if (line is null)
            {
                return;
            }

            Message? mistake = Execute(line);
            if (mistake is not null)
            {
                mistakes++;
                messages.Add([AtLine(mistake, line, number)]);
                messages.Add(mistakes == MostMistakes ? [new Diagnostic(DebugMessages.TooManyMistakes(MostMistakes))] : []);
                messages.PrintSoFar();
            }
        }
    }

    private Message? Execute(string line)
    {
        using var source = new CancellationTokenSource();
        watch.Restart();
        nextTick = Tick;
        SetPause(source);
        try
        {
            return shell.Execute(line, repeatsIfEmpty: isTyped, source.Token);
        }
        finally
        {
            SetPause(null);
            output.EndCommand();
        }
    }

    private void SetPause(CancellationTokenSource? source)
    {
        lock (gate)
        {
            pause = source;
        }
    }

    /// <summary>Keeps the output flowing during a long command.</summary>
    private void Attend()
    {
        if (watch.Elapsed < nextTick)
        {
            return;
        }

        nextTick = watch.Elapsed + Tick;
        output.Flush();
        if (host.OutputIsClosed)
        {
            pause?.Cancel();
        }
        else if (watch.Elapsed > ProgressDelay)
        {
            output.ShowProgress($"machine second {debugger.History.Now / debugger.Session.Machine.ClockRate}; Ctrl-C pauses");
        }
    }

    /// <summary>Ctrl-C ends a script that is waiting for a line, or whose command has not heeded the one before.</summary>
    private void OnSignal(PosixSignalContext context)
    {
        lock (gate)
        {
            context.Cancel = context.Signal == PosixSignal.SIGINT && (isTyped || pause is { IsCancellationRequested: false });
            if (!context.Cancel)
            {
                RestoreTerminal();
            }
            else if (pause is not null)
            {
                pause.Cancel();
            }
            else if (editor is null)
            {
                host.Print("\n" + Prompt);
            }
            else
            {
                editor.Abandon();
            }
        }
    }

    /// <summary>The runtime sees to echo and line editing.</summary>
    private void RestoreTerminal() => host.Print(editor is null ? "" : Terminal.NormalKeypad);
}
