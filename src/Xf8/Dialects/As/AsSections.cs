using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>A scope that SECTION opens. The whole program is the one with no parent.</summary>
internal sealed class SectionScope(int id, string name, SectionScope? parent)
{
    public int Id => id;

    public string Name => name;

    public SectionScope? Parent => parent;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    /// <summary>The latest pass that opened it.</summary>
    public int Pass { get; set; }

    public Place? Start { get; set; }

    /// <summary>The declarations whose symbols are still to be defined, by the number of the name.</summary>
    public Dictionary<int, SymbolDeclaration> Declarations { get; } = [];

    /// <summary>What GLOBAL puts before a name: each section below the target down to this one, with underscores.</summary>
    public string PrefixIn(SectionScope target) => this == target || parent is null ? "" : $"{parent.PrefixIn(target)}{name}_";
}

/// <summary>A name in PUBLIC, GLOBAL or FORWARD. With <paramref name="IsCopy"/> the symbol also stays in its own section.</summary>
internal sealed record SymbolDeclaration(string Directive, SectionScope Target, bool IsCopy, Place Place);

/// <summary>SECTION and the directives that move a symbol out of one.</summary>
internal sealed class AsSections(AsDialect dialect, Engine engine, StatementBuilder statement)
{
    private const int DeepestNesting = 100;

    private static readonly string[] Ancestors = [.. Enumerable.Range(0, 10).Select(level => $"PARENT{level}")];

    private readonly Dictionary<(int Parent, string Name), SectionScope> sections = [];
    private SectionScope? innermost;

    public SectionScope Root { get; } = new(0, "", null);

    public SectionScope Current => innermost ?? Root;

    public void BeginPass() => innermost = null;

    public void EndPass()
    {
        if (Current.Start is not null)
        {
            engine.Reporter.Report(
                Current.Start.Position, MacroMessages.Unclosed("SECTION", "ENDSECTION"), Current.Start.ProgramPoint);
        }
    }

    /// <summary>The open section that an upper-case name means, or null. No name means the whole program.</summary>
    public SectionScope? Find(string name)
    {
        if (name.Length == 0)
        {
            return Root;
        }

        int levels = name == "PARENT" ? 1 : Array.IndexOf(Ancestors, name);
        SectionScope? section = Current;
        while (section is not null && (levels >= 0 ? section.Depth != Current.Depth - levels : section.Name != name))
        {
            section = section.Parent;
        }

        return section;
    }

    /// <summary>Like <see cref="Find"/>, but a name that means none is reported, and gives the whole program.</summary>
    public SectionScope Require(string name, int position)
    {
        SectionScope? section = Find(name);
        if (section is null)
        {
            engine.Report(position, AsMessages.NoSuchSection(name));
        }

        return section ?? Root;
    }

    public Operation ReadStart(ref LineScanner scanner, Keyword keyword)
    {
        int position = scanner.Position;
        List<string> words = AsText.TakeWords(ref scanner);
        if (words.Count != 1 || !AsText.IsName(words[0]))
        {
            statement.Report(position, AsMessages.BadWord(keyword.Name, "one name"));
        }

        return new Directive((in line) => Open(words.FirstOrDefault(""), line.OperatorPosition));
    }

    public Operation ReadEnd(ref LineScanner scanner, Keyword _)
    {
        string name = string.Join(',', AsText.TakeWords(ref scanner));
        return new Directive((in line) => Close(name, line.OperatorPosition));
    }

    public Operation ReadDeclarations(ref LineScanner scanner, Keyword keyword)
    {
        int position = scanner.Position;
        List<string[]> items = AsText.TakeWords(ref scanner).ConvertAll(word => word.Split(':', 2, StringSplitOptions.TrimEntries));
        if (items.Count == 0 || !items.TrueForAll(item => AsText.IsName(item[0])))
        {
            statement.Report(position, AsMessages.BadWord(keyword.Name, "names of symbols, each perhaps with :SECTION"));
            return EmptyStatement.Instance;
        }

        return new Directive((in line) =>
        {
            if (Current == Root)
            {
                engine.Report(line.OperatorPosition, SyntaxMessages.Stray(keyword.Name, "SECTION"));
                return;
            }

            items.ForEach(item => Declare(keyword.Name, item[0], item.ElementAtOrDefault(1) ?? "", position));
        });
    }

    private void Declare(string directive, string symbol, string section, int position)
    {
        Name name = dialect.NameOf(symbol);
        bool isForward = directive == "FORWARD";
        SectionScope target = isForward ? Current : Require(section, position);
        var place = new Place(position, engine.Reporter.Now);
        Current.Declarations[name.Id] = new SymbolDeclaration(directive, target, IsCopy: directive == "GLOBAL", place);
        if (isForward)
        {
            dialect.Rule.Declare(name);
        }
    }

    private void Open(string name, int position)
    {
        if (Current.Depth == DeepestNesting)
        {
            engine.Report(position, ProgramMessages.LimitExceeded(DeepestNesting, "nested sections"));
        }

        SectionScope section = sections.GetValueOrDefault((Current.Id, name)) ?? new SectionScope(sections.Count + 1, name, Current);
        sections[(Current.Id, name)] = section;
        if (section.Pass == engine.Pass)
        {
            engine.Report(position, AsMessages.DefinedTwice("section", name));
        }

        section.Pass = engine.Pass;
        section.Start = new Place(position, engine.Reporter.Now);
        section.Declarations.Clear();
        Select(section);
    }

    private void Close(string name, int position)
    {
        if (Current.Parent is null)
        {
            engine.Report(position, SyntaxMessages.Stray("ENDSECTION", "SECTION"));
            return;
        }

        if (name.Length > 0 && name != Current.Name)
        {
            engine.Report(position, AsMessages.ClosesAnother(name, Current.Name));
        }

        foreach ((int symbol, SymbolDeclaration unmet) in Current.Declarations)
        {
            engine.Reporter.Report(
                unmet.Place.Position, AsMessages.DeclaredOnly(dialect.Names.Text(symbol), unmet.Directive), unmet.Place.ProgramPoint);
        }

        Select(Current.Parent);
    }

    private void Select(SectionScope section)
    {
        innermost = section;
        dialect.Settings.Predefine("MOMSECTION", dialect.Terms.StringValue(Encoding.UTF8.GetBytes(section.Name)));
    }
}
