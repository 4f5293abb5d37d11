using System.Text;
using Xf8.Cli;

namespace Xf8.Tests.Support;

/// <summary>A temporary folder in which commands run.</summary>
internal sealed class Sandbox : IDisposable
{
    private static readonly string? Binary =
        Environment.GetEnvironmentVariable("XF8_BINARY") is { } path ? Repository.PathOf(path) : null;

    /// <summary>For a test that needs xf8 in a process of its own.</summary>
    public static string Program => Binary ?? Path.Combine(AppContext.BaseDirectory, "xf8");

    public string Folder { get; } = Directory.CreateTempSubdirectory("xf8-").FullName;

    /// <summary>The folder below <see cref="Folder"/> in which the next command starts.</summary>
    public string Current { get; set; } = "";

    /// <summary>Standard input for the next command.</summary>
    public string Input { get; set; } = "";

    /// <summary>The date is 14 November 1976.</summary>
    public Dictionary<string, string> Variables { get; } = new() { ["SOURCE_DATE_EPOCH"] = "216820800" };

    public string[] Files =>
        [.. Directory.EnumerateFileSystemEntries(Folder).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    public string PathOf(string name) => Path.Combine(Folder, name);

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public void Write(string name, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllBytes(PathOf(name), content);
    }

    public string Text(string name) => Encoding.Latin1.GetString(Bytes(name));

    public byte[] Bytes(string name) => File.ReadAllBytes(PathOf(name));

    public Outcome Xf8(params string[] args) => Binary is null ? RunInProcess("xf8", args) : Run(Binary, args);

    /// <summary>Runs xf8 as a link of another name would.</summary>
    public Outcome Xf8Named(string name, params string[] args) =>
        Binary is null ? RunInProcess(name, args) : Run(File.CreateSymbolicLink(PathOf(name), Binary).FullName, args);

    /// <summary>Always in this process. Null if the command named a path outside the folder, which stops it before any use.</summary>
    public Outcome? Xf8Confined(params string[] args)
    {
        try
        {
            return RunInProcess("xf8", args, isConfined: true);
        }
        catch (OutsideException)
        {
            return null;
        }
    }

    /// <summary>Always in this process, with one more command than xf8 has.</summary>
    public Outcome Xf8With(Command added, params string[] args) => RunInProcess("xf8", args, commands: [.. Command.Others, added]);

    public Outcome Run(string program, params string[] args) =>
        Tool.Run(program, args, PathOf(Current), Encoding.UTF8.GetBytes(Input), Variables);

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private Outcome RunInProcess(string name, string[] args, bool isConfined = false, Command[]? commands = null)
    {
        var host = new TestHost(this, name, isConfined);
        int status = CommandLine.Run(args, host, commands ?? Command.Others);
        return new Outcome(status, host.Written.ToArray(), Encoding.UTF8.GetString(host.Complained.ToArray()));
    }

    private sealed class OutsideException : Exception;

    private sealed class TestHost(Sandbox sandbox, string programName, bool isConfined) : Host
    {
        public MemoryStream Written { get; } = new();

        public MemoryStream Complained { get; } = new();

        public override string Folder => sandbox.PathOf(sandbox.Current);

        public override string TopFolder => sandbox.Folder;

        public override string ProgramName => programName;

        public override Stream Input { get; } = new MemoryStream(Encoding.UTF8.GetBytes(sandbox.Input));

        public override Stream Output => Written;

        public override Stream Error => Complained;

        public override bool OwnsProcess => false;

        public override bool InputIsTerminal => false;

        public override bool OutputIsTerminal => false;

        public override bool ErrorIsTerminal => false;

        public override string? Variable(string name) => sandbox.Variables.GetValueOrDefault(name);

        public override string Resolve(string path) =>
            isConfined && (Path.IsPathRooted(path) || path.Split('/', '\\').Contains(".."))
                ? throw new OutsideException()
                : base.Resolve(path);
    }
}
