using Xf8.Assembling;
using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;
using Xf8.Images;
using Xf8.Processors.F8;
using Xf8.Text;

namespace Xf8.Cli.Commands;

/// <summary>
/// What every command that assembles does with files: it reads the sources, and keeps outputs off all that was read.
/// </summary>
internal sealed class Invocation : IDisposable
{
    private const int DepfileNumber = 3;

    private readonly Host host;
    private readonly MessageLog messages;
    private readonly List<string> named;
    private readonly string? depfileName;
    private OutputFile? depfile;

    public Invocation(Host host, MessageLog messages, IReadOnlyList<string> inputs, string? settingsFile = null, string? depfileName = null)
    {
        (this.host, this.messages, this.depfileName) = (host, messages, depfileName);
        (Outputs, Files) = (new OutputSet(host), new DiskFiles(host));
        named = settingsFile is null ? [.. inputs] : [.. inputs, settingsFile];
        foreach (string input in inputs)
        {
            Sources.Add(new SourceFile(InputFile.DisplayName(input), InputFile.Read(host, input, Sources.Count + 1)));
        }
    }

    public List<SourceFile> Sources { get; } = [];

    public DiskFiles Files { get; }

    public OutputSet Outputs { get; }

    /// <summary>A program with no errors is measured against its ROM, and then handed to <paramref name="review"/>.</summary>
    public AssembledProgram Assemble(
        SettingValues settings, bool keepLines, Language? otherwise = null, Func<AssembledProgram, AssembledProgram>? review = null) =>
        Assemble(() =>
        {
            RomLayout rom = settings.ForRom();
            AssembledProgram program = Detection.Assemble(
                Sources,
                settings.Language() ?? otherwise,
                new Languages(F8Processor.Instance, settings.ForX8()) { Now = new(host.Now) },
                settings.ForAssembly(keepLines || rom.HasLimit) with { Files = Files });
            if (program.Diagnostics.Any(diagnostic => diagnostic.Code.Severity != Severity.Warning))
            {
                return program;
            }

            if (rom.HasLimit && rom.Overflow(program.Image) is var (address, overflow))
            {
                Line firstOutside = program.Lines
                    .Where(line => line.CodeLength > 0 && line.Address + line.CodeLength > address)
                    .MinBy(line => line.Address);
                program = program.With([(firstOutside, overflow)]);
            }

            return review?.Invoke(program) ?? program;
        });

    public AssembledProgram Assemble(Dialect dialect, AssemblyOptions options) =>
        Assemble(() => Assembler.Assemble(Sources, dialect, options with { Files = Files }));

    /// <summary>All outputs must have been added.</summary>
    private AssembledProgram Assemble(Func<AssembledProgram> assemble)
    {
        for (int i = 0; i < Sources.Count; i++)
        {
            if (ForeignFiles.Describe(Sources[i].Content) is { } foreign)
            {
                throw new FatalException(FileMessages.CannotRead(Sources[i].Name, i + 1, $"it is {foreign}"));
            }
        }

        depfile = depfileName is null ? null : Outputs.Add(depfileName, DepfileNumber);
        Outputs.ProtectInputs();
        AssembledProgram program = assemble();
        messages.Dialect = program.Dialect;
        messages.Add(program.Diagnostics);
        Outputs.ProtectInputs();
        Print(program.Printed);
        return program;
    }

    public void StageDepfile(string? target, AssembledProgram program)
    {
        if (depfile is not null && !program.HasErrors)
        {
            Outputs.Stage(depfile, Depfile.Write(target ?? depfileName!, named, program.Included));
        }
    }

    public void Dispose() => Outputs.Dispose();

    private void Print(IReadOnlyList<Printout> lines)
    {
        if (lines.Count > 0)
        {
            string text = string.Concat(lines.Select(line => DisplayText.Safe(line.Text.Replace('\t', ' ')) + "\n"));
            messages.PrintAside(text, Outputs.UseStandardOutput);
        }
    }
}
