using System.Text;
using Xf8.Assembling;
using Xf8.Dialects.Dasm;
using Xf8.Text;

namespace Xf8.Dialects;

/// <summary>What a quick look at a program and its includes shows of its language.</summary>
internal sealed class DialectMarkers
{
    private readonly IReadOnlyList<string> givenFolders;
    private readonly List<string> namedFolders = [];
    private readonly Queue<SourceFile> waiting;
    private readonly HashSet<SourceFile> seen;
    private readonly IFileSource files;
    private readonly string mainFile;
    private int searchesLeft = Limits.PathsSearched;
    private bool hasSeenOperator;

    public DialectMarkers(IReadOnlyList<SourceFile> sources, AssemblyOptions options)
    {
        givenFolders = options.IncludeFolders;
        waiting = new(sources);
        seen = [.. sources];
        files = options.Files;
        mainFile = sources[0].Name;
        while (Declared is null && waiting.Count > 0)
        {
            SourceFile file = waiting.Dequeue();
            var text = new SourceSet().Add(file);
            byte[] code = DasmText.WithoutBlockComments(text.Bytes, out int unclosed);
            text.Code = unclosed < 0 ? code : text.Bytes;
            int offset = 0;
            while (offset < text.Code.Length && Declared is null)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                ReadOnlySpan<byte> line = text.CodeAt(offset, out offset);
                Weigh(line, file);
            }
        }
    }

    /// <summary>Set by a PROCESSOR, a CPU or an .EXTEND line.</summary>
    public Language? Declared { get; private set; }

    /// <summary>Pseudo-ops with a dot, as X8 has them.</summary>
    public bool HasDottedDirectives { get; private set; }

    public bool HasPlainDirectives { get; private set; }

    /// <summary>Comment cards, or constants such as H'10'.</summary>
    public bool HasCardMarks { get; private set; }

    public bool HasLowerCase { get; private set; }

    private static string Operand(ref LineScanner scanner) => Encoding.UTF8.GetString(DasmText.TakeCollapsed(ref scanner)).Trim('"');

    private void Weigh(ReadOnlySpan<byte> line, SourceFile file)
    {
        if (line.TrimStart(" \t"u8) is [(byte)'*', ..])
        {
            HasCardMarks = true;
            return;
        }

        var scanner = new LineScanner(line, 0);
        ReadOnlySpan<byte> field = line[DasmFields.Take(ref scanner).Operator];
        ReadOnlySpan<byte> name = DasmFields.NameIn(field, out _);
        HasLowerCase |= name.ContainsAnyInRange((byte)'a', (byte)'z');
        HasCardMarks |= scanner.AtLetter && scanner.Peek(1) == '\'';
        Span<char> upper = stackalloc char["PROCESSOR".Length];
        bool fits = Ascii.ToUpper(name, upper, out int length) == System.Buffers.OperationStatus.Done;
        switch (fits ? upper[..length] : default)
        {
            case "PROCESSOR":
                Declared = Operand(ref scanner).Contains(' ') ? null : Language.Dasm;
                break;
            case "CPU":
                string model = Operand(ref scanner);
                Declared = model.Length == 0 || model.Contains(' ') ? null : Language.As;
                break;
            case "EXTEND" when field[0] == '.' && scanner.AtEndOrComment && !hasSeenOperator:
                Declared = Language.X8;
                break;
            case "INCDIR" when givenFolders.Count + namedFolders.Count < Limits.IncludeFolders:
                namedFolders.Add(Operand(ref scanner));
                break;
            case "INCLUDE":
                HasPlainDirectives = true;
                Follow(Operand(ref scanner), file);
                break;
            case "ORG" or "EQU" or "SET" or "END" or "BYTE" or "TITLE" or "LIST" or "PAGE" or "HEX" when field[0] == '.':
            case "DBYTE" or "ADDR" or "ZERO" or "DINST" or "DECM" or "OCT" or "BIN" or "IFZERO" or "IFNZRO" or "ENDC"
                when field[0] == '.':
                HasDottedDirectives = true;
                break;
            case "ORG" or "RORG" or "EQU" or "=" or "SET" or "END" or "DB" or "DW" or "DC" or "MAC" or "MACRO" or "SEG":
                HasPlainDirectives = true;
                break;
        }

        hasSeenOperator |= !field.IsEmpty;
    }

    private void Follow(string name, SourceFile from)
    {
        // The assembly that follows reports the limit.
        if (searchesLeft <= 0)
        {
            return;
        }

        List<string> path =
            SearchPath.For(from.Name, mainFile, givenFolders, namedFolders, files.WorkingFolder, currentFolderFirst: true);
        searchesLeft -= 2 * SearchPath.Cost(name, path);
        SourceFile? found = searchesLeft > 0 ? files.FindIn(name, path).File ?? files.FindIn(name + ".inc", path).File : null;
        if (found is not null && !seen.Contains(found))
        {
            seen.Add(found);
            waiting.Enqueue(found);
        }
    }
}
