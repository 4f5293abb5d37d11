using System.Text;
using System.Text.Json.Nodes;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Diagnostics.Forms;
using Xf8.Projects;
using Xf8.Simulation;
using Xf8.Text;

namespace Xf8.Protocols.Dap;

/// <summary>
/// Translates between a program's files and the client's sources. There is no builder until the program has been built.
/// </summary>
internal sealed class SourceTable(DapClient client, IWorkspace workspace, MachineBuilder? builder)
{
    /// <summary>The texts that are on no disk. Their numbers hold across a restart.</summary>
    private const int BiosReference = 1, DisassemblyReference = 2, FirstLibraryReference = 3;

    private readonly Dictionary<string, string> realPaths = [];

    private List<(DebugInfo Owner, SourceText Text)> Files =>
        field ??= [.. (builder?.Sources.Parts ?? []).SelectMany(part => part.Files.Select(text => (part, text)))];

    public JsonObject Describe(string file)
    {
        int? reference = ReferenceOf(file);
        if (reference is not null)
        {
            return new JsonObject
            {
                ["name"] = Path.GetFileName(file).Trim('<', '>'),
                ["sourceReference"] = reference,
                ["origin"] = reference == DisassemblyReference ? "disassembly" : "built into xf8",
            };
        }

        string path = client.Spellings.GetValueOrDefault(RealPathOf(file)) ?? workspace.FullPathOf(file);
        return new JsonObject { ["name"] = Path.GetFileName(path), ["path"] = client.UsesUris ? FileUri.From(path) : path };
    }

    /// <summary>The file that a client's source stands for. Throws if it is no part of the program.</summary>
    public (DebugInfo Owner, SourceText Text) Find(int reference, string? written)
    {
        string path = FileUri.ToPath(written ?? "");
        string realPath = reference > 0 ? "" : workspace.RealPathOf(path);
        foreach ((DebugInfo owner, SourceText text) in Files)
        {
            int? own = ReferenceOf(text.Name);
            if (own is null && RealPathOf(text.Name) == realPath)
            {
                client.Spellings[realPath] = workspace.FullPathOf(path);
                return (owner, text);
            }

            if (own == reference)
            {
                return (owner, text);
            }
        }

        throw new FatalException(reference > 0
            ? ProtocolMessages.NoSuchReference("source", reference)
            : ProtocolMessages.NotInProgram(Path.GetFileName(path)));
    }

    public JsonObject Content(JsonFields arguments)
    {
        JsonFields source = arguments.Object("source");
        int reference = source.Number("sourceReference") ?? arguments.Number("sourceReference") ?? 0;
        return new JsonObject { ["content"] = Encoding.UTF8.GetString(Find(reference, source.Text("path")).Text.Bytes) };
    }

    public JsonObject Loaded() => new() { ["sources"] = Json.ListOf(Files.Select(file => Describe(file.Text.Name))) };

    /// <summary>Prints a message as the terminal has it, with a link to its line.</summary>
    public void Report(Diagnostic diagnostic)
    {
        SourceLocation? place = diagnostic.Location;
        client.Notify("output", new JsonObject
        {
            ["category"] = "stderr",
            ["output"] = GnuForm.Format(diagnostic),
            ["source"] = place is null ? null : Describe(place.Value.File),
            ["line"] = place is null ? null : client.LineOf(place.Value.Line),
        });
    }

    private int? ReferenceOf(string file)
    {
        if (LibraryFiles.IsShownName(file))
        {
            return FirstLibraryReference + LibraryFiles.Names.TakeWhile(name => LibraryFiles.ShownName(name) != file).Count();
        }

        DebugInfo? owner = Files.Find(known => known.Text.Name == file).Owner;
        return owner is null ? null
            : owner != builder!.Sources.Program ? BiosReference
            : builder.Program.IsDisassembly ? DisassemblyReference
            : null;
    }

    private string RealPathOf(string file)
    {
        realPaths[file] = realPaths.GetValueOrDefault(file) ?? workspace.RealPathOf(file);
        return realPaths[file];
    }
}
