using System.Text;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Diagnostics.Forms;
using Xf8.Projects;
using Xf8.Projects.Settings;

namespace Xf8.Cli;

/// <summary>Holds a run's messages until its end, so that the json form is one document.</summary>
internal sealed class MessageLog(Host host)
{
    private const int InputErrors = 1, UsageOrFileFault = 2;
    private const int DefaultLimit = 100;

    private readonly List<Diagnostic> diagnostics = [];
    private int limit = DefaultLimit;
    private bool fatalOnly;
    private int printed;

    public MessageForm Form { get; set; }

    public DasmForm? DasmForm { get; set; }

    public string? Dialect { get; set; }

    /// <summary>The signal that ended a run, which the exit status shows as a shell would.</summary>
    public int? Signal { get; set; }

    /// <summary>A message is about the command line or a file that it names, and not about a source.</summary>
    public bool IsCommandAtFault => diagnostics.Exists(diagnostic => IsAboutTheCommand(diagnostic.Code));

    public int ExitStatus => Signal is not null ? 128 + Signal.Value
        : IsCommandAtFault ? UsageOrFileFault
        : diagnostics.Exists(diagnostic => diagnostic.IsError) ? InputErrors
        : 0;

    public void Configure(SettingValues settings)
    {
        Form = settings.Get(CommonSettings.Messages, Form);
        limit = settings.Get(CommonSettings.MaxMessages, DefaultLimit);
        fatalOnly = settings.IsOn(CommonSettings.Quiet);
    }

    public void Add(IEnumerable<Diagnostic> found) => diagnostics.AddRange(found);

    public void Add(FatalException fatal) => diagnostics.Add(fatal.ToDiagnostic());

    /// <summary>Adds a message that has no place, if there is one and the user wants it.</summary>
    public void Add(Message? message, WarningFilter filter)
    {
        if (message is not null)
        {
            Add(filter.Apply([new Diagnostic(message)]));
        }
    }

    /// <summary>Text that is no message must end up neither inside an output, nor inside the json form.</summary>
    public void PrintAside(string text, bool outputIsTaken)
    {
        if (!outputIsTaken || Form != MessageForm.Json)
        {
            host.Print(text, toError: outputIsTaken);
        }
    }

    /// <summary>Shows the messages now, before something that takes long. The json form must wait, to stay one document.</summary>
    public void PrintSoFar()
    {
        if (Form != MessageForm.Json)
        {
            Print();
        }
    }

    public void Print()
    {
        List<Diagnostic> shown = diagnostics[printed..].FindAll(diagnostic => !fatalOnly || diagnostic.Severity == Severity.Fatal);
        printed = diagnostics.Count;
        try
        {
            if (shown.Count > 0)
            {
                Write(shown);
            }
        }
        catch (Exception fault) when (Files.FileErrors.IsFileFault(fault))
        {
            // There is nowhere left to say so, and the exit status still tells.
        }
    }

    private static bool IsAboutTheCommand(Code code) =>
        code == Code.CommandLine || code == Code.UnclearDialect || code == Code.ReadError
        || code == Code.OpenError || code == Code.WriteError || code == Code.DeviceFull;

    private void Write(List<Diagnostic> shown)
    {
        if (Form == MessageForm.Json)
        {
            JsonForm.Write(shown, Dialect, host.Error);
            return;
        }

        using var text = new StreamWriter(host.Error, new UTF8Encoding(false), bufferSize: 1 << 14, leaveOpen: true);
        if (Form == MessageForm.Classic)
        {
            ClassicForm.Write(shown, text);
        }
        else if (Form == MessageForm.Dasm)
        {
            WriteUpToLimit(shown, diagnostic => DasmForm!.Write(diagnostic, text), text);
        }
        else
        {
            bool colour = host.ErrorIsTerminal && host.AllowsColour;
            WriteUpToLimit(shown, new GnuForm(text, colour).Write, text);
        }
    }

    /// <summary>A limit of 0 is none. A fatal message is never left out.</summary>
    private void WriteUpToLimit(List<Diagnostic> all, Action<Diagnostic> write, TextWriter output)
    {
        int shown = 0;
        foreach (Diagnostic diagnostic in all)
        {
            if (limit == 0 || shown < limit || diagnostic.Severity == Severity.Fatal)
            {
                write(diagnostic);
                shown++;
            }
        }

        if (shown < all.Count)
        {
            output.WriteLine($"xf8: {Phrase.Count(all.Count - shown, "more message")} not shown; --max-messages 0 shows all");
        }
    }
}
