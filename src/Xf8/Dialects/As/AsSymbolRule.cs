using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>AS's scopes: sections, labels that are local to an expansion, and three kinds of temporary label.</summary>
internal sealed class AsSymbolRule(AsDialect dialect, Engine engine) : SettlingRule(engine, Limits.Passes)
{
    private readonly List<int> expansions = [];
    private readonly HashSet<Symbol> used = [];
    private readonly HashSet<int> unknownAtFirst = [];
    private readonly Dictionary<(int Parent, int Suffix), Name> composed = [];
    private int expansionsOpened;
    private int parent;
    private int labelsAhead;
    private int labelsBehind;
    private Symbol? latest;

    private NameTable Names => dialect.Names;

    public override void BeginPass()
    {
        base.BeginPass();
        expansions.Clear();
        used.Clear();
        expansionsOpened = 0;
        parent = 0;
        labelsAhead = 0;
        labelsBehind = 0;
    }

    public void OpenExpansion()
    {
        expansionsOpened++;
        expansions.Add(expansionsOpened);
    }

    public void CloseExpansion() => expansions.RemoveAt(expansions.Count - 1);

    public bool IsDefinedAbove(Name name) => Find(name).Pass == Engine.Pass;

    public bool IsUsedAbove(Name name) => used.Contains(Find(name));

    /// <summary>
    /// A value that chooses lines. As in AS it must be known in the first pass, so that all passes read the same lines.
    /// </summary>
    public Value EvaluateCondition(in Term operand)
    {
        Value value = Engine.Evaluate(operand, Need.Layout);
        if (!value.IsKnown && Engine.Pass == 1)
        {
            unknownAtFirst.Add(operand.Position);
        }
        else if (value.IsKnown && Engine.ForwardReference is not null && unknownAtFirst.Contains(operand.Position))
        {
            Engine.Report(operand.Position, AsMessages.NeededInFirstPass());
        }

        return value;
    }

    /// <summary>FORWARD: from here on, the name means the symbol that this section is still to define.</summary>
    public void Declare(Name name) => In(dialect.Sections.Current, Compose(name));

    public override Symbol Find(Name name)
    {
        ReadOnlySpan<byte> spelling = Names.Spelling(name.Id);
        if (spelling[0] is (byte)'+' or (byte)'-')
        {
            return Nameless(spelling[0], spelling[0] == '+' ? labelsAhead + spelling.Length - 1 : labelsBehind - spelling.Length);
        }

        if (spelling[^1] == ']')
        {
            return FindInSection(name);
        }

        name = Compose(name);
        Symbol? found = null;
        for (int i = expansions.Count - 1; i >= 0 && found is null; i--)
        {
            found = Engine.Symbols.Existing(LocalName(name), expansions[i]);
        }

        for (SectionScope section = dialect.Sections.Current; section.Parent is not null && found is null; section = section.Parent)
        {
            found = Existing(section, name);
        }

        return found ?? Engine.Symbols[name];
    }

    /// <summary>The label may have gone to another name or scope than a use of it would find.</summary>
    public override Symbol FindLatest(Name label) => latest!;

    public override Value Read(Symbol symbol, int position, Need need)
    {
        if (need != Need.Optional)
        {
            used.Add(symbol);
        }

        // The number that a string stands for follows the character set of the place where it is used.
        Value value = base.Read(symbol, position, need);
        return value.IsString ? value with { Number = dialect.Terms.StringValue(value.Text).Number } : value;
    }

    public override void Define(Name name, int position, Value value, Binding binding)
    {
        ReadOnlySpan<byte> spelling = Names.Spelling(name.Id);
        if (spelling is [(byte)'+' or (byte)'-' or (byte)'/'])
        {
            DefineNameless(spelling[0], position, value, binding);
        }
        else if (position == SourceSet.Nowhere)
        {
            Define(Engine.Symbols[name], position, value, binding);
        }
        else if (spelling[^1] == ']')
        {
            (Name plain, string section) = Split(name);
            Define(In(dialect.Sections.Require(section, position), Compose(plain)), position, value, binding);
        }
        else if (binding == Binding.Label && dialect.Structures.IsOpen)
        {
            (Name member, long offset) = dialect.Structures.AddMember(name, value.Number);
            DefineNamed(member, position, value with { Number = offset }, binding);
        }
        else
        {
            DefineNamed(name, position, value, binding);
        }
    }

    public override void Define(Symbol symbol, int position, Value value, Binding binding)
    {
        base.Define(symbol, position, value, binding);
        symbol.LabelsVariable |= binding == Binding.Label && Engine.Emitter.Placement.StoresNothing;
        latest = symbol;
    }

    /// <summary>The length of a structure has the scope of a label, but is no address.</summary>
    public void DefineLength(Name name, int position, long length)
    {
        if (expansions.Count > 0)
        {
            DefineInExpansion(name, position, new Value(length), Binding.Constant);
        }
        else
        {
            DefineInSection(name, position, new Value(length), Binding.Constant);
        }
    }

    /// <summary>A program may take a predefined name for its own, as libasm's programs do.</summary>
    protected override bool MayRedefine(Symbol symbol, int position, Value value, Binding binding)
    {
        bool wasPredefined = symbol.IsPredefined;
        symbol.Position = wasPredefined ? position : symbol.Position;
        symbol.Value = wasPredefined ? value : symbol.Value;
        return wasPredefined || base.MayRedefine(symbol, position, value, binding);
    }

    private static Name LocalName(Name name) => new(name.Id, NameScope.Routine);

    private Symbol? Existing(SectionScope section, Name name)
    {
        (Name key, int scope) = KeyIn(section, name);
        return Engine.Symbols.Existing(key, scope);
    }

    private Symbol In(SectionScope section, Name name)
    {
        if (section.Parent is null)
        {
            return Engine.Symbols[name];
        }

        (Name key, int scope) = KeyIn(section, name);
        return Engine.Symbols.In(key, scope);
    }

    /// <summary>
    /// Sections are numbered downward, so that no expansion has the number of one. A $$ name needs that number for its block, and
    /// has the section in its spelling.
    /// </summary>
    private (Name Key, int Scope) KeyIn(SectionScope section, Name name) => name.Scope == NameScope.Block
        ? (dialect.NameOf($"{Names.Text(name.Id)}[{section.Name}]"), Engine.Symbols.Scopes.Block)
        : (LocalName(name), -section.Id);

    /// <summary>The two parts of name[section].</summary>
    private (Name Plain, string Section) Split(Name qualified)
    {
        ReadOnlySpan<byte> spelling = Names.Spelling(qualified.Id);
        int bracket = spelling.IndexOf((byte)'[');
        return (dialect.NameOf(spelling[..bracket]), Encoding.UTF8.GetString(spelling[(bracket + 1)..^1]));
    }

    /// <summary>What is not there is undefined under its whole name, brackets included.</summary>
    private Symbol FindInSection(Name qualified)
    {
        (Name plain, string sectionName) = Split(qualified);
        SectionScope? section = dialect.Sections.Find(sectionName);
        if (section == dialect.Sections.Root)
        {
            return Engine.Symbols[Compose(plain)];
        }

        Symbol? found = section is null ? null : Existing(section, Compose(plain));
        return found ?? Engine.Symbols[new Name(qualified.Id, NameScope.Global)];
    }

    private void DefineNameless(byte sign, int position, Value value, Binding binding)
    {
        if (sign != '-')
        {
            Define(Nameless((byte)'+', labelsAhead), position, value, binding);
            labelsAhead++;
        }

        if (sign != '+')
        {
            Define(Nameless((byte)'-', labelsBehind), position, value, binding);
            labelsBehind++;
        }
    }

    private void DefineNamed(Name name, int position, Value value, Binding binding)
    {
        if (name.Scope == NameScope.Global)
        {
            parent = name.Id;
            Engine.Symbols.OpenBlock();
        }

        if (binding == Binding.Label && expansions.Count > 0)
        {
            DefineInExpansion(Compose(name), position, value, binding);
        }
        else
        {
            DefineInSection(Compose(name), position, value, binding);
        }
    }

    private void DefineInExpansion(Name name, int position, Value value, Binding binding)
    {
        Symbol symbol = Engine.Symbols.In(LocalName(name), expansions[^1]);
        if (!symbol.IsDefined)
        {
            // A line above may have taken an outer symbol for this one.
            RequestAnotherPass();
        }

        Define(symbol, position, value, binding);
    }

    /// <summary>PUBLIC sends the symbol to an outer section, and GLOBAL a copy of it under a longer name.</summary>
    private void DefineInSection(Name name, int position, Value value, Binding binding)
    {
        SectionScope section = dialect.Sections.Current;
        section.Declarations.Remove(name.Id, out SymbolDeclaration? declaration);
        if (declaration is { IsCopy: true })
        {
            Name copy = dialect.NameOf(section.PrefixIn(declaration.Target) + Names.Text(name.Id));
            Define(In(declaration.Target, copy), position, value, binding);
        }

        Define(In(declaration is { IsCopy: false } ? declaration.Target : section, name), position, value, binding);
    }

    private Symbol Nameless(byte sign, int number) => Engine.Symbols.In(new Name(Names.Add([sign]), NameScope.Block), number);

    /// <summary>A name that starts with a dot follows the latest name that does not.</summary>
    private Name Compose(Name name)
    {
        if (name.Scope != NameScope.Routine)
        {
            return name;
        }

        Name whole = composed.GetValueOrDefault((parent, name.Id));
        if (!whole.Exists)
        {
            ReadOnlySpan<byte> first = parent == 0 ? default : Names.Spelling(parent);
            dialect.Terms.CheckStringSize(first.Length * (long)composed.Count);
            whole = new Name(Names.Add([.. first, .. Names.Spelling(name.Id)]), NameScope.Global);
            composed[(parent, name.Id)] = whole;
        }

        return whole;
    }
}
