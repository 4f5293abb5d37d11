using Xf8.Diagnostics;
using Xf8.Editing.Features;
using Xf8.Editing.Syntax;
using Xf8.Projects;
using Xf8.Projects.Settings;

namespace Xf8.Editing;

/// <summary>
/// The language service's state: the open documents, and the program that each belongs to. A program is built when it is asked for,
/// and kept until one of its files changes. Only one thread may use it.
/// </summary>
/// <param name="openDisk">Gives the saved files afresh.</param>
internal sealed class Workspace(Func<IDisk> openDisk)
{
    /// <summary>How many files are built in search of one that includes a document, and of the programs in the folders.</summary>
    public const int MostIncluders = 16, MostPrograms = 100;

    private readonly Dictionary<string, Document> documents = [];

    /// <summary>By the key of the main file: the xf8.json that lists the sources, or else the one source.</summary>
    private readonly Dictionary<string, ProgramView> views = [];

    /// <summary>For the key of an included file, the main file of its program. Typing does not change the choice.</summary>
    private readonly Dictionary<string, string> mains = [];

    /// <summary>Resolves paths, and reads no file, of which it would keep a copy.</summary>
    private readonly IDisk paths = openDisk();

    private IncludeGraph? graph;

    /// <summary>The folders that the editor has open.</summary>
    public IReadOnlyList<string> Folders
    {
        get;
        set
        {
            field = value;
            Refresh();
        }
    } = [];

    /// <summary>The open documents that can be assembled.</summary>
    public List<string> OpenSources =>
        [.. documents.Values.Select(document => document.Path).Where(path => !IncludeGraph.IsSettings(path))];

    /// <summary>What <see cref="Programs.Tests"/> gave last.</summary>
    public IReadOnlyList<TestEntry> ListedTests { get; set; } = [];

    public string KeyOf(string path) => paths.KeyOf(path);

    public bool IsOpen(string path) => documents.ContainsKey(KeyOf(path));

    public void Open(string path, string text)
    {
        if (!LibraryPaths.Holds(path))
        {
            byte[] saved = openDisk().Read(path, anyCase: false).File?.Content ?? [];
            documents[KeyOf(path)] = new Document(path, EditorText.Read(saved).With(text));
            Refresh();
        }
    }

    /// <summary>Does nothing to a file that is not open.</summary>
    public void Change(string path, Func<EditorText, EditorText> change)
    {
        string key = KeyOf(path);
        Document? document = documents.GetValueOrDefault(key);
        if (document is null)
        {
            return;
        }

        documents[key] = document with { Text = change(document.Text) };
        bool isSettings = IncludeGraph.IsSettings(path);
        if (isSettings)
        {
            mains.Clear();
        }

        List<string> stale = [.. views.Keys.Where(main => isSettings || main == key || views[main].Files.HasRead(key))];
        stale.ForEach(main => views.Remove(main));
    }

    public void Close(string path)
    {
        documents.Remove(KeyOf(path));
        Refresh();
    }

    /// <summary>Forgets all that was read from the disk.</summary>
    public void Refresh()
    {
        views.Clear();
        mains.Clear();
        graph = null;
    }

    /// <summary>A file within its program. Null if it is not text.</summary>
    public WrittenFile? Find(string path, CancellationToken cancellation)
    {
        IEnumerable<ProgramView> candidates = LibraryPaths.Holds(path)
            ? OpenSources.Select(source => ProgramOf(source, cancellation))
            : [ProgramOf(path, cancellation)];
        return candidates.Select(view => view.GetIndex(cancellation)?.FileOf(KeyOf(path))).FirstOrDefault(file => file is not null);
    }

    /// <summary>The program of xf8.json if it holds the file, else that of a file which includes it, else the file alone.</summary>
    public ProgramView ProgramOf(string path, CancellationToken cancellation)
    {
        string key = KeyOf(path);
        string? chosen = mains.GetValueOrDefault(key);
        if (chosen is not null && ViewFrom(chosen, cancellation).Contains(key, cancellation))
        {
            return ViewFrom(chosen, cancellation);
        }

        // Of several programs, one that builds is likelier to be in use.
        ProgramView? best = null;
        foreach (ProgramView view in ProgramsHolding(path, MostIncluders, cancellation))
        {
            best = best is null || view.Errors < best.Errors ? view : best;
            if (best.Errors == 0 || best.Project.IsWholeProgram)
            {
                break;
            }
        }

        if (best is not null)
        {
            mains[key] = MainOf(best.Project);
        }

        return best ?? ViewFrom(path, cancellation);
    }

    /// <summary>Every program that holds a file.</summary>
    public List<ProgramView> ProgramsOf(string path, CancellationToken cancellation)
    {
        List<ProgramView> found = [.. ProgramsHolding(path, MostPrograms, cancellation)];
        return found.Count > 0 ? found : [ProgramOf(path, cancellation)];
    }

    /// <summary>Those of the open documents, and then those in the folders.</summary>
    public List<ProgramView> AllPrograms(CancellationToken cancellation)
    {
        IncludeGraph known = Graph();
        foreach (string folder in Folders)
        {
            known.Scan(folder, isDeep: true, cancellation);
        }

        // A file may only seem to be included: by a comment, or because another has its name.
        List<ProgramView> found = [.. OpenSources.Select(path => ProgramOf(path, cancellation))];
        int most = found.Count + MostPrograms;
        HashSet<string> covered = [.. found.SelectMany(view => view.KeysRead)];
        foreach (string path in known.RootsFirst())
        {
            if (found.Count < most && !covered.Contains(KeyOf(path)))
            {
                found.Add(ProgramOf(path, cancellation));
                covered.UnionWith(found[^1].KeysRead);
            }
        }

        return [.. found.Distinct()];
    }

    private static string MainOf(Project project) =>
        project.IsWholeProgram ? Path.Combine(project.File!.Folder, SettingsFile.FileName) : project.Sources[0];

    private static string FolderOf(string path) => Path.GetDirectoryName(path) ?? "";

    private IncludeGraph Graph()
    {
        graph ??= new IncludeGraph(openDisk());
        graph.SetOpen(documents);
        return graph;
    }

    private string? RootOf(string path) => Folders
        .Where(folder => path.StartsWith(folder, StringComparison.Ordinal))
        .Where(folder => Path.EndsInDirectorySeparator(folder) || path.AsSpan(folder.Length) is ['/' or '\\', ..])
        .MaxBy(folder => folder.Length);

    private Overlay NewOverlay(string workingFolder) => new(openDisk(), new Dictionary<string, Document>(documents), workingFolder);

    private IEnumerable<ProgramView> ProgramsHolding(string path, int mostIncluders, CancellationToken cancellation)
    {
        string key = KeyOf(path);
        List<ProgramView> found = [];
        foreach (string main in MainsAround(path, mostIncluders, cancellation))
        {
            // A file that one of them includes is only a part of that program.
            ProgramView? view = found.Exists(other => other.Contains(KeyOf(main), cancellation)) ? null : ViewFrom(main, cancellation);
            if (view is not null && !found.Contains(view) && view.Contains(key, cancellation))
            {
                found.Add(view);
                yield return view;
            }
        }
    }

    /// <summary>The folders are read only if the project's own program is not enough.</summary>
    private IEnumerable<string> MainsAround(string path, int mostIncluders, CancellationToken cancellation)
    {
        string? nearest = ListAround(path);
        if (nearest is not null)
        {
            yield return nearest;
        }

        IncludeGraph known = Graph();
        string folder = FolderOf(path);
        if (folder != "")
        {
            known.Scan(folder, isDeep: false, cancellation);
            known.Scan(paths.ParentOf(folder) ?? folder, isDeep: false, cancellation);
            known.Scan(RootOf(path) ?? folder, isDeep: RootOf(path) is not null, cancellation);
        }

        IEnumerable<string?> includers = known.IncludersOf(path).Take(mostIncluders)
            .Select(includer => IncludeGraph.IsSettings(includer) ? ListAround(includer) : includer);
        foreach (string includer in includers.OfType<string>())
        {
            yield return includer;
        }
    }

    /// <summary>The nearest xf8.json, if that lists sources.</summary>
    private string? ListAround(string path)
    {
        try
        {
            var project = Project.ForFolder(FolderOf(path), NewOverlay(""));
            return project is null ? null : MainOf(project);
        }
        catch (FatalException)
        {
            // The build of the file reports it.
            return null;
        }
    }

    private ProgramView ViewFrom(string main, CancellationToken cancellation)
    {
        string key = KeyOf(main);
        ProgramView? view = views.GetValueOrDefault(key);
        if (view is null)
        {
            view = Build(main, cancellation);
            views[key] = view;
        }

        return view;
    }

    /// <summary>People build from the source's folder, or else from the top of their project.</summary>
    private ProgramView Build(string main, CancellationToken cancellation)
    {
        ProgramView view = BuildIn(FolderOf(main), main, cancellation);
        string root = RootOf(main) ?? FolderOf(main);
        if (root == FolderOf(main) || view.Project.IsWholeProgram || MissingFiles(view) == 0)
        {
            return view;
        }

        ProgramView other = BuildIn(root, main, cancellation);
        return MissingFiles(other) < MissingFiles(view) ? other : view;

        static int MissingFiles(ProgramView built) => built.Diagnostics.Count(found => found.Code == Code.IncludeFault);
    }

    private ProgramView BuildIn(string workingFolder, string main, CancellationToken cancellation)
    {
        Overlay files = NewOverlay(workingFolder);
        try
        {
            Project? listed = IncludeGraph.IsSettings(main) ? Project.ForFolder(FolderOf(main), files) : null;
            Project project = listed ?? Project.Containing(main, files);
            bool isPartOfList = listed is null && project.IsWholeProgram;
            return isPartOfList ? ViewFrom(MainOf(project), cancellation) : ProgramView.Build(project, files, cancellation);
        }
        catch (FatalException fatal)
        {
            return ProgramView.StandIn(new Project([main], new(), file: null, files), files, [fatal.ToDiagnostic()], cancellation);
        }
    }
}
