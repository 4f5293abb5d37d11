using Xf8.Assembling;
using Xf8.Cli.Files;
using Xf8.Diagnostics;
using Xf8.Projects;
using Xf8.Text;

namespace Xf8.Cli.Commands;

/// <summary>
/// The files and messages of one command that assembles. It reads the sources, and keeps the outputs off all that was read.
/// </summary>
internal sealed class BuildSession : IDisposable
{
    private const int DepfileNumber = 3;

    private readonly DiskFiles files;
    private readonly Host host;
    private readonly MessageLog messages;

    /// <summary>What the depfile lists before the included files.</summary>
    private readonly List<string> prerequisites;

    private OutputFile? depfile;

    public BuildSession(IReadOnlyList<string> sources, DiskFiles files, Host host, MessageLog messages)
    {
        this.files = files;
        this.host = host;
        this.messages = messages;
        prerequisites = [.. sources];
        Sources = files.ReadInputs(sources);
        Outputs = new OutputSet(host);
    }

    public BuildSession(Project project, DiskFiles files, Host host, MessageLog messages)
        : this(project.Sources, files, host, messages)
    {
        if (project.File is not null)
        {
            prerequisites.Add(project.File.Name);
            project.File.Sources.ForEach(Outputs.Protect);
        }
    }

    public List<SourceFile> Sources { get; }

    public OutputSet Outputs { get; }

    public string? DepfileName { get; init; }

    public OutputFile? AddOutput(string? path, int number) => path is null ? null : Outputs.Add(path, number);

    /// <summary>All outputs must have been added.</summary>
    public AssembledProgram Assemble(Project project, BuildOptions options)
    {
        Prepare();
        AssembledProgram program = Builder.Assemble(project, Sources, files, options with { Now = host.Now }, CancellationToken.None);
        Report(program, program.Diagnostics);
        return program;
    }

    /// <summary>The same, for a command line that makes the dialect itself.</summary>
    public AssembledProgram Assemble(Dialect dialect, AssemblyOptions options)
    {
        Prepare();
        AssembledProgram program = Assembler.Assemble(Sources, dialect, options with { Files = files });
        Report(program, program.Diagnostics);
        return program;
    }

    /// <summary>The same, for a source or an image that is to run. Null after errors.</summary>
    public LoadedProgram? Load(Project project, BuildOptions options)
    {
        Outputs.ProtectInputs();
        LoadResult result = ProgramLoader.Load(project, Sources, files, options with { Now = host.Now }, CancellationToken.None);
        Report(result.Assembled, result.Diagnostics);
        return result.Program;
    }

    public void StageDepfile(string? target, AssembledProgram program)
    {
        if (depfile is not null && !program.HasErrors)
        {
            Outputs.Stage(depfile, Depfile.Write(target ?? DepfileName!, prerequisites, program.Included));
        }
    }

    public void Dispose() => Outputs.Dispose();

    private void Prepare()
    {
        InputFiles.RequireText(Sources);
        depfile = AddOutput(DepfileName, DepfileNumber);
        Outputs.ProtectInputs();
    }

    private void Report(AssembledProgram? program, IReadOnlyList<Diagnostic> diagnostics)
    {
        messages.Dialect = program?.Dialect;
        messages.Add(diagnostics);
        Outputs.ProtectInputs();
        if (program?.Printed.Count > 0)
        {
            string text = string.Concat(program.Printed.Select(line => DisplayText.Safe(line.Text.Replace('\t', ' ')) + "\n"));
            messages.PrintAside(text, Outputs.UseStandardOutput);
        }
    }
}
