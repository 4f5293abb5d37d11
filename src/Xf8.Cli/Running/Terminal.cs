using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace Xf8.Cli.Running;

/// <summary>The keyboard and the signals of a run. A signal only asks the run to end, so that it can tidy up.</summary>
internal sealed class Terminal : IDisposable
{
    /// <summary>The runtime puts the keypad into its application mode when it reads a key, and leaves it there.</summary>
    public const string NormalKeypad = "\e[?1l\e>";

    private readonly ConcurrentQueue<ConsoleKeyInfo> keys = [];
    private readonly PosixSignalRegistration[] registrations;
    private readonly Host host;
    private bool readsKeys;

    public Terminal(Host host)
    {
        this.host = host;
        (PosixSignal Signal, int Number)[] signals =
            [(PosixSignal.SIGHUP, 1), (PosixSignal.SIGINT, 2), (PosixSignal.SIGQUIT, 3), (PosixSignal.SIGTERM, 15)];
        registrations = Array.ConvertAll(host.OwnsProcess ? signals : [], signal => Register(signal.Signal, signal.Number));

        PosixSignalRegistration Register(PosixSignal signal, int number) => PosixSignalRegistration.Create(signal, context =>
        {
            // A second signal ends the process at once, in case the first could not.
            context.Cancel = Signal is null;
            Signal = number;
        });
    }

    public int? Signal { get; private set; }

    public static (int Columns, int Rows) Size =>
        Console.WindowWidth > 0 ? (Console.WindowWidth, Console.WindowHeight) : (80, 24);

    /// <summary>The first call turns off echo and line editing, which the runtime turns on again when the process ends.</summary>
    public ConsoleKeyInfo? NextKey()
    {
        if (!readsKeys && host.InputIsTerminal)
        {
            readsKeys = true;
            new Thread(ReadKeys) { IsBackground = true }.Start();
        }

        bool hasKey = keys.TryDequeue(out ConsoleKeyInfo key);
        return hasKey ? key : null;
    }

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        if (readsKeys && host.OutputIsTerminal)
        {
            host.Print(NormalKeypad);
        }
    }

    private void ReadKeys()
    {
        try
        {
            while (true)
            {
                keys.Enqueue(Console.ReadKey(intercept: true));
            }
        }
        catch (Exception fault) when (fault is IOException or InvalidOperationException)
        {
            // The terminal has gone, and the signal that says so ends the run.
        }
    }
}
