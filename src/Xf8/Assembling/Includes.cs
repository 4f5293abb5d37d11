using System.Text;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Assembling;

/// <summary>Finds the files that a program includes, and keeps them parsed from pass to pass.</summary>
internal sealed class Includes(Engine engine, IFileSource files, IReadOnlyList<string> givenFolders)
{
    private readonly List<string> namedFolders = [];
    private readonly HashSet<string> knownFolders = files.WorkingFolder == "" ? [.. givenFolders] : [];
    private readonly HashSet<SourceFile> known = [];
    private readonly Dictionary<(SourceFile File, int Syntax), StatementBlock> blocks = [];
    private readonly Dictionary<(string Name, string From), FileLookup> lookups = [];
    private readonly Budget searched = new(Limits.PathsSearched, "paths to search for included files");
    private Dictionary<string, FileLookup>? library;
    private Dictionary<string, string>? definers;

    /// <summary>The search starts in the current folder. Otherwise it starts beside the including file.</summary>
    public bool CurrentFolderFirst { get; set; }

    /// <summary>The path of each file that the program has asked for and got, other than those of the library.</summary>
    public List<string> Found { get; } = [];

    public void AddFolder(string folder)
    {
        if (givenFolders.Count + namedFolders.Count < Limits.IncludeFolders && !knownFolders.Contains(folder))
        {
            knownFolders.Add(folder);
            namedFolders.Add(folder);
            lookups.Clear();
        }
    }

    public FileLookup Look(string name) => Look(name, engine.Input.Frame.File.Name);

    /// <summary>The file that a name means in another file.</summary>
    public FileLookup Look(string name, string from)
    {
        FileLookup? found = lookups.GetValueOrDefault((name, from));
        if (found is null)
        {
            List<string> path =
                SearchPath.For(from, engine.Input.FirstFile, givenFolders, namedFolders, files.WorkingFolder, CurrentFolderFirst);
            searched.Spend(SearchPath.Cost(name, path));
            found = files.FindIn(name, path);
            found = found == FileLookup.Absent ? LookInLibrary(name) : found;
            lookups[(name, from)] = found;
        }

        return found;
    }

    /// <summary>Reports a file that cannot be had.</summary>
    public SourceFile? Find(string name, int position)
    {
        FileLookup found = Look(name);
        if (found.File is null)
        {
            Message fault = FileMessages.CannotInclude(name, found.Problem);
            engine.Report(position, (found.Problem is null ? WithLibraryHint(fault, name) : fault).Over(Extent.Operand));
        }
        else if (!known.Contains(found.File) && !LibraryFiles.IsShownName(found.File.Name))
        {
            known.Add(found.File);
            Found.Add(found.File.Name);
        }

        return found.File;
    }

    public void Enter(SourceFile file, string writtenName, int position)
    {
        StatementBlock? block = blocks.GetValueOrDefault((file, engine.Dialect.Syntax));
        if (block is null)
        {
            string? foreign = ForeignFiles.Describe(file.Content);
            if (foreign is not null)
            {
                engine.Report(position, FileMessages.CannotInclude(writtenName, $"it is {foreign}"));
                return;
            }

            block = engine.Input.Load(file);
            blocks[(file, engine.Dialect.Syntax)] = block;
        }

        engine.Input.Enter(new FileFrame(block, writtenName), position);
    }

    /// <summary>For a name that is not defined, in a program that uses the library but lacks the file that has it.</summary>
    public string? HintFor(string symbol)
    {
        if (library is null)
        {
            return null;
        }

        definers ??= LibraryFiles.Definers();
        string? file = definers.GetValueOrDefault(symbol);
        return file is null || library.ContainsKey(file) ? null : FileMessages.IncludeHint(file);
    }

    private FileLookup LookInLibrary(string name)
    {
        string? spelling = LibraryFiles.Find(name);
        if (spelling is null)
        {
            return FileLookup.Absent;
        }

        library ??= [];
        FileLookup? found = library.GetValueOrDefault(spelling);
        if (found is null)
        {
            string? text = engine.Dialect.LibraryText(spelling);
            found = text is null
                ? new FileLookup(null, FileMessages.NoLibrary)
                : new FileLookup(new SourceFile(LibraryFiles.ShownName(spelling), Encoding.UTF8.GetBytes(text)));
            library[spelling] = found;
        }

        return found;
    }

    private Message WithLibraryHint(Message fault, string name)
    {
        bool meansLibrary = name.StartsWith(LibraryFiles.Folder, StringComparison.OrdinalIgnoreCase);
        string? nearest = LibraryFiles.FindLoosely(name) ?? (meansLibrary ? new SpellChecker(LibraryFiles.Names).Nearest(name) : null);
        bool isOffered = nearest is null ? meansLibrary : engine.Dialect.LibraryText(nearest) is not null;
        return isOffered ? fault with { Hint = FileMessages.LibraryHint(nearest) } : fault;
    }
}
