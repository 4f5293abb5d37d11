using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>STRUCT and UNION: their definitions, whose labels are offsets, and their instances.</summary>
internal sealed class AsStructures(AsDialect dialect, Engine engine, StatementBuilder statement)
{
    private const int MostDimensions = 3;

    private readonly Dictionary<(int Section, string Name), Structure> defined = [];

    /// <summary>The innermost comes first.</summary>
    private readonly Stack<Structure> open = [];
    private readonly Budget members = new(Limits.Symbols, "members of structures in all passes");

    public bool IsOpen => open.Count > 0;

    /// <summary>Set by DOTTEDSTRUCTS.</summary>
    public bool JoinsWithDots { get; set; }

    public void BeginPass()
    {
        defined.Clear();
        open.Clear();
        JoinsWithDots = false;
    }

    public void EndPass()
    {
        foreach (Structure structure in open)
        {
            string opener = structure.IsUnion ? "UNION" : "STRUCT";
            engine.Reporter.Report(
                structure.Start.Position, MacroMessages.Unclosed(opener, "END" + opener), structure.Start.ProgramPoint);
        }
    }

    public Operation ReadStart(ref LineScanner scanner, Keyword keyword)
    {
        int position = scanner.Position;
        List<string> options = AsText.TakeWords(ref scanner);

        // AS takes NOEXTNAMES and extends the names all the same, whatever its manual says.
        if (!options.TrueForAll(option => option is "DOTS" or "NODOTS" or "EXTNAMES" or "NOEXTNAMES"))
        {
            statement.Report(position, AsMessages.BadWord(keyword.Name, "the options DOTS, NODOTS, EXTNAMES and NOEXTNAMES"));
        }

        return new Directive((in line) => Open(line, keyword.Name, options)) { DefinesLabel = true };
    }

    public Operation ReadEnd(ref LineScanner scanner, Keyword keyword)
    {
        int position = scanner.Position;
        List<string> words = AsText.TakeWords(ref scanner);
        if (words.Count > 1 || !words.TrueForAll(AsText.IsName))
        {
            statement.Report(position, AsMessages.BadWord(keyword.Name, "a name for the length, or nothing"));
            words.Clear();
        }

        return new Directive((in line) => Close(line, keyword.Name, words.FirstOrDefault())) { DefinesLabel = true };
    }

    /// <summary>Makes a label a member of each open structure, and gives its full name and its offset in the outermost.</summary>
    public (Name Name, long Offset) AddMember(Name label, long offset)
    {
        string path = dialect.Names.Text(label.Id);
        foreach (Structure structure in open)
        {
            Spend(path);
            if (structure.Name is not null)
            {
                structure.Members.Add(new Member(structure.Separator + path, offset));
                path = structure.Name + structure.Separator + path;
            }

            offset += structure.Offset;
        }

        return (dialect.NameOf(path), offset);
    }

    /// <summary>Steps over room. In a union, the next member starts at 0 again.</summary>
    public void Reserve(long count, int position)
    {
        engine.Emitter.Skip(count);
        if (IsOpen && open.Peek().IsUnion)
        {
            Structure union = open.Peek();
            union.Length = Math.Max(union.Length, engine.Emitter.Location);
            engine.Emitter.StartSection(new Placement(0) { StoresNothing = true }, position);
        }
    }

    /// <summary>Reserves one structure or an array of them. False if there is no structure of that name.</summary>
    public bool TryInstantiate(string name, List<byte[]> dimensions, in Statement line)
    {
        Structure? structure = Find(name);
        if (structure is null)
        {
            return false;
        }

        if (!line.Label.Exists)
        {
            engine.Report(line.OperatorPosition, SyntaxMessages.LabelNeeded(name));
            return true;
        }

        engine.DefineLabel(line);
        List<string> elements = Elements(dialect.Names.Text(line.Label.Id), dimensions, line.OperatorPosition);
        Value start = engine.Location;
        for (int i = 0; i < elements.Count; i++)
        {
            long address = start.Number + (i * structure.Length);
            if (dimensions.Count > 0)
            {
                DefineLabel(elements[i], new Value(address, start.Flags), line.Start);
            }

            foreach (Member member in structure.Members)
            {
                DefineLabel(elements[i] + member.Suffix, new Value(address + member.Offset, start.Flags), line.Start);
            }
        }

        var size = new Value(elements.Count * structure.Length);
        Reserve(size.Fit("a count of bytes", 0, MemoryImage.Size, line.OperatorPosition, engine.Reporter), line.OperatorPosition);
        return true;
    }

    private Structure? Find(string name)
    {
        Structure? found = null;
        for (SectionScope? section = dialect.Sections.Current; section is not null && found is null; section = section.Parent)
        {
            found = defined.GetValueOrDefault((section.Id, name));
        }

        return found;
    }

    /// <summary>The names of an array's elements by rising address: the label, and an index for each dimension.</summary>
    private List<string> Elements(string label, List<byte[]> dimensions, int position)
    {
        List<string> elements = [label];
        if (dimensions.Count > MostDimensions || !dimensions.TrueForAll(dimension => dimension is [(byte)'[', .., (byte)']']))
        {
            engine.Report(position, AsMessages.BadWord("a structure", $"up to {MostDimensions} dimensions, each written [COUNT]"));
            return elements;
        }

        foreach (byte[] dimension in dimensions)
        {
            Formula formula = dialect.Formulas.Parse(dimension.AsSpan(1..^1), position);
            engine.Report(formula.Faults);
            Value size = dialect.Rule.EvaluateCondition(formula.Term);
            int count = (int)size.Fit("a dimension", 1, MemoryImage.Size, position, engine.Reporter);
            List<string> outer = elements;
            elements = [];
            foreach (string element in outer.SelectMany(name => Enumerable.Range(0, count).Select(index => $"{name}_{index}")))
            {
                Spend(element);
                elements.Add(element);
            }
        }

        return elements;
    }

    private void DefineLabel(string name, Value address, int position)
    {
        Spend(name);
        engine.Define(dialect.NameOf(name), position, address, Binding.Label);
    }

    private void Spend(string member)
    {
        members.Spend(1);
        dialect.TextRun.Spend(member.Length);
    }

    private void Open(in Statement line, string directive, List<string> options)
    {
        if (IsOpen)
        {
            engine.DefineLabel(line);
        }
        else if (!line.Label.Exists)
        {
            engine.Report(line.OperatorPosition, SyntaxMessages.LabelNeeded(directive));
        }

        bool hasDots = options.Contains("DOTS") || (JoinsWithDots && !options.Contains("NODOTS"));
        string? name = line.Label.Exists ? dialect.Names.Text(line.Label.Id) : null;
        open.Push(new Structure(name, new Place(line.OperatorPosition, engine.Reporter.Now), engine.Emitter.Placement)
        {
            IsUnion = directive == "UNION",
            Separator = hasDots ? "." : "_",
            Offset = IsOpen ? engine.Emitter.Location : 0,
        });
        engine.Emitter.StartSection(new Placement(0) { StoresNothing = true }, line.OperatorPosition);
    }

    private void Close(in Statement line, string directive, string? lengthName)
    {
        if (!IsOpen || (directive == "ENDUNION" && !open.Peek().IsUnion))
        {
            engine.Report(line.OperatorPosition, SyntaxMessages.Stray(directive, directive == "ENDUNION" ? "UNION" : "STRUCT"));
        }

        if (!IsOpen)
        {
            return;
        }

        Structure structure = open.Pop();
        if (line.Label.Exists && dialect.Names.Text(line.Label.Id) != structure.Name)
        {
            engine.Report(line.Start, AsMessages.ClosesAnother(dialect.Names.Text(line.Label.Id), structure.Name ?? ""));
        }

        structure.Length = Math.Max(structure.Length, engine.Emitter.Location);
        engine.Emitter.StartSection(structure.Outside, line.OperatorPosition);
        if (IsOpen)
        {
            Reserve(structure.Length, line.OperatorPosition);
        }

        if (structure.Name is not null)
        {
            string name = FullName(structure.Name);
            bool isNew = defined.TryAdd((dialect.Sections.Current.Id, name), structure);
            if (!isNew)
            {
                engine.Report(structure.Start.Position, AsMessages.DefinedTwice("structure", name));
            }

            lengthName ??= name + structure.Separator + "LEN";
        }

        if (lengthName is not null)
        {
            dialect.Rule.DefineLength(dialect.NameOf(lengthName), line.Start, structure.Length);
        }
    }

    private string FullName(string name)
    {
        foreach (Structure outer in open)
        {
            Spend(name);
            name = outer.Name is null ? name : outer.Name + outer.Separator + name;
        }

        return name;
    }

    /// <summary>The suffix starts with the character that joins it to the name of an instance.</summary>
    private readonly record struct Member(string Suffix, long Offset);

    /// <summary><paramref name="Outside"/> is where the program goes on after the definition.</summary>
    private sealed record Structure(string? Name, Place Start, Placement Outside)
    {
        public bool IsUnion { get; init; }

        public required string Separator { get; init; }

        /// <summary>Where it starts within the structure around it.</summary>
        public long Offset { get; init; }

        public long Length { get; set; }

        public List<Member> Members { get; } = [];
    }
}
