using Xf8.Diagnostics;
using Xf8.Simulation.Machines;

namespace Xf8.Debugging.Shell;

/// <summary>What the debugger's commands need of the front end that runs them.</summary>
internal interface IShellHost
{
    /// <summary>The line is safe for a terminal.</summary>
    void WriteLine(string line);

    /// <summary>A warning or an error of the program.</summary>
    void Report(Diagnostic diagnostic);

    /// <summary>False if it has no better way to show the picture than as letters.</summary>
    bool ShowScreen(Screen screen) => false;

    /// <summary>Throws a <see cref="FatalException"/> if it cannot.</summary>
    void Save(string path, byte[] content);
}

/// <summary>A command, as gdb spells it where gdb has one.</summary>
/// <param name="Names">Its name, and then its short forms, with blanks between them.</param>
/// <param name="Operands">What follows the name, for help.</param>
/// <param name="Help">A line of summary, and perhaps more lines.</param>
/// <param name="Run">Takes the rest of the line.</param>
internal sealed record ShellCommand(string Names, string Operands, string Help, Action<string> Run)
{
    public string Name => Names.Split(' ')[0];

    /// <summary>An empty line does it again.</summary>
    public bool Repeats { get; init; }
}
