using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Projects;
using Xf8.Text;

namespace Xf8.Editing.Syntax;

/// <summary>Ties the files of a program, as they are written, to what the assembler made of them.</summary>
internal sealed class ProgramIndex
{
    /// <summary>For files that only a skipped line includes.</summary>
    private const int MostFiles = 1000;

    private readonly Dictionary<string, WrittenFile> byKey = [];
    private readonly Dictionary<string, WrittenFile?> byName = [];

    /// <summary>For each of <see cref="AssembledProgram.Lines"/>, where it was written.</summary>
    private readonly WrittenLine?[] written;

    public ProgramIndex(ProgramView view, AssembledProgram program, CancellationToken cancellation)
    {
        View = view;
        Program = program;
        Grammar = program.CreateGrammar();
        Info = new DebugInfo(program);
        foreach (string source in view.Project.Sources)
        {
            Load(source, cancellation);
        }

        written = new WrittenLine?[program.Lines.Count];
        for (int i = 0; i < written.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            Line line = program.Lines[i];
            SourceLocation location = program.Sources.Locate(line.Position);
            written[i] = Load(location.File, cancellation)?.LineAt(location.Line - 1);
            written[i]?.Note(line.Kind, i);
        }

        for (int i = 0; i < Files.Count; i++)
        {
            Files[i].Lines.ForEach(line => FollowInclude(line, cancellation));
        }

        Names = new NameIndex(this, cancellation);
    }

    public ProgramView View { get; }

    public AssembledProgram Program { get; }

    public Grammar Grammar { get; }

    public DebugInfo Info { get; }

    public List<WrittenFile> Files { get; } = [];

    public NameIndex Names { get; }

    public Routines Routines => field ??= new Routines(this);

    public Platform Platform => field ??= View.Project.Machine.PlatformFor(Program.Image);

    private Dictionary<Symbol, DebugSymbol> Described => field ??= Info.Symbols.ToDictionary(symbol => symbol.Source!);

    public WrittenFile? FileOf(string key) => byKey.GetValueOrDefault(key);

    /// <summary>For an index into <see cref="AssembledProgram.Lines"/>. Null outside them.</summary>
    public WrittenLine? WrittenLineOf(int run) => (uint)run < written.Length ? written[run] : null;

    public WrittenLine? WrittenLineOf(SourceLocation location) => byName.GetValueOrDefault(location.File)?.LineAt(location.Line - 1);

    /// <summary>What the program uses a name for. Null if it has no value.</summary>
    public DebugSymbol? Describe(Declaration name) => name.Symbols.Count == 0 ? null : Described.GetValueOrDefault(name.Symbols[0]);

    public Decoded? InstructionOf(in Line line) =>
        line is { Kind: LineKind.Instruction, CodeLength: > 0 }
            ? Decoded.From(Program.CodeOf(line), (int)line.Placement.Location)
            : null;

    /// <summary>A line that has run, and after it those of the macro that it called.</summary>
    public IEnumerable<Line> ExpansionOf(WrittenLine line)
    {
        Line call = Program.Lines[line.FirstRun];
        IEnumerable<Line> body = call.Entered is null or FileFrame
            ? []
            : Program.Lines.Skip(line.FirstRun + 1).TakeWhile(next => next.Frame.IsWithin(call.Entered));
        return body.Prepend(call);
    }

    private static string FileNameIn(WrittenLine line)
    {
        List<Token> tokens = [.. line.Operands.Where(token => token.Operand == 0 && token.Text != ",")];
        return tokens.Count == 0 ? "" : line.Text[tokens[0].Start..tokens[^1].End].Trim('"', '\'');
    }

    private WrittenFile? Load(string name, CancellationToken cancellation)
    {
        bool isKnown = byName.TryGetValue(name, out WrittenFile? file);
        if (!isKnown)
        {
            file = Read(name, cancellation);
            byName[name] = file;
        }

        return file;
    }

    private WrittenFile? Read(string name, CancellationToken cancellation)
    {
        bool isLibrary = LibraryFiles.IsShownName(name);
        string path = isLibrary ? LibraryPaths.Of(name, Program.Dialect) : View.Files.ShownPathOf(name);
        string key = View.Files.KeyOf(path);
        WrittenFile? file = FileOf(key);
        byte[]? content = isLibrary || file is not null ? null : View.Files.Read(name, anyCase: false).File?.Content;
        if (file is null && (isLibrary || (content is not null && ForeignFiles.Describe(content) is null)))
        {
            file = new WrittenFile(this, name, path, View.Files.TextOf(isLibrary ? path : name), cancellation);
            byKey[key] = file;
            Files.Add(file);
        }

        return file;
    }

    private void FollowInclude(WrittenLine line, CancellationToken cancellation)
    {
        if (line.Kind is not (OperatorKind.Include or OperatorKind.IncludeBinary))
        {
            return;
        }

        Frame? entered = line.HasRun ? Program.Lines[line.FirstRun].Entered : null;
        string? name = entered?.Name ?? Look(FileNameIn(line), line.File);
        if (name is not null && line.Kind == OperatorKind.IncludeBinary)
        {
            line.IncludedPath = LibraryFiles.IsShownName(name) ? null : View.Files.ShownPathOf(name);
        }
        else if (name is not null && (entered is not null || Files.Count < MostFiles))
        {
            line.IncludedPath = Load(name, cancellation)?.Path;
        }
    }

    private string? Look(string name, WrittenFile from)
    {
        try
        {
            return name == "" ? null : Program.Includes.Look(name, from.Name).File?.Name;
        }
        catch (FatalException)
        {
            // The program has searched as many paths as it may.
            return null;
        }
    }
}
