using Xf8.Diagnostics.Forms;
using Xf8.Simulation.Checks;

namespace Xf8.Cli.Running;

/// <summary>Shows a run's warnings and logs as they come. While a picture fills the terminal, they wait for the end.</summary>
internal sealed class RunReporter(MessageLog messages, FaultLog faults)
{
    private const int LogsKeptInPlay = 100;

    private readonly Queue<string> logs = [];

    public bool MustWait { get; set; }

    /// <summary>Something else goes to standard output.</summary>
    public bool OutputIsTaken { get; set; }

    public void Log(string line)
    {
        logs.Enqueue(line);
        if (MustWait && logs.Count > LogsKeptInPlay)
        {
            logs.Dequeue();
        }
    }

    /// <summary>Logs go with the messages, unless those are one JSON document.</summary>
    public void Show()
    {
        if (MustWait || (logs.Count == 0 && !faults.HasFresh))
        {
            return;
        }

        string text = string.Concat(logs.Select(line => line + "\n"));
        logs.Clear();
        messages.PrintAside(text, OutputIsTaken || messages.Form != MessageForm.Json);
        messages.Add(faults.Take());
        messages.PrintSoFar();
    }
}
