using Xf8.Assembling;
using Xf8.Expressions;
using Xf8.Processors.F8;
using Xf8.Text;

namespace Xf8.Projects;

/// <summary>
/// Ties a program's addresses to its lines and names. The build must have kept its lines; a build that does not pays nothing.
/// Each table is made when it is first needed, so only one thread may use this.
/// </summary>
internal sealed class DebugInfo(AssembledProgram program)
{
    public AssembledProgram Program => program;

    public SourceMap Map => field ??= new SourceMap(program);

    /// <summary>In the order of first mention.</summary>
    public IReadOnlyList<DebugSymbol> Symbols => field ??= Describe();

    /// <summary>Every line that was read, in order, with those that a conditional skipped.</summary>
    public IEnumerable<DebugLine> Lines => program.Lines.Select(line => new DebugLine(this, line));

    /// <summary>The files that hold its lines, in the order of first reading.</summary>
    public IReadOnlyList<SourceText> Files =>
        field ??= [.. program.Lines.Select(line => line.Frame.File.Text).DistinctBy(text => text.Name)];

    private IEnumerable<Symbol> Defined =>
        program.Symbols.All.Where(symbol => symbol is { IsDefined: true, IsPredefined: false, Value.IsKnown: true });

    private ILookup<string, Symbol> ByName => field ??= Defined.ToLookup(symbol => program.KeyOf(program.Symbols.NameOf(symbol)));

    /// <summary>A line of a macro that expands to the same text twice has the same position twice.</summary>
    private ILookup<int, Line> ByPosition => field ??= program.Lines.ToLookup(line => line.Position);

    private int[] LinePositions => field ??= [.. ByPosition.Select(group => group.Key).Order()];

    private ILookup<(string File, int Line), int> Starts =>
        field ??= FindStarts().ToLookup(start => start.Place, start => start.Address);

    /// <summary>The line that called a macro or included a file.</summary>
    public DebugLine? CallOf(Frame entered) => LinesHolding(entered.CallPosition)
        .Where(line => line.Entered == entered)
        .Select(line => new DebugLine(this, line))
        .FirstOrDefault();

    public DebugLine? LineAt(int address)
    {
        Line? line = Map.LineAt(address);
        return line is null ? null : new DebugLine(this, line.Value);
    }

    /// <summary>
    /// The first line from a given one on at which instructions start, and their addresses. A macro call starts where its first
    /// instruction does.
    /// </summary>
    public (int Line, int[] Addresses)? CodeFrom(string file, int line)
    {
        int? first = Starts.Select(group => group.Key).Where(key => key.File == file && key.Line >= line).Min(key => (int?)key.Line);
        return first is null ? null : (first.Value, [.. Starts[(file, first.Value)].Distinct()]);
    }

    /// <summary>The value of a name, by the program's own rules for letter case, length and scope.</summary>
    public long? ValueOf(string name, Line? scope)
    {
        List<Symbol> named = [.. ByName[program.KeyOf(name)]];
        Symbol? found = named.Where(symbol => scope is not null && IsVisible(symbol, scope.Value)).MaxBy(symbol => symbol.Scope);
        found ??= named.Find(symbol => symbol.Name.Scope == NameScope.Global);

        // AS's sections are numbered below 0. A name that only one of them has needs no section.
        found ??= named.Count == 1 && named[0].Scope < 0 ? named[0] : null;
        if (found is not null || scope is null || !name.StartsWith('.'))
        {
            return found?.Value.Number;
        }

        // In AS, a name that starts with a dot goes on from the latest one that does not.
        Symbol? parent = Defined.FirstOrDefault(symbol => symbol.Name.Id == scope.Value.ProgramPoint.Label.Id);
        return parent is null ? null : ValueOf(program.Symbols.NameOf(parent) + name, scope);
    }

    public DebugSymbol? SymbolOf(string name, long value) =>
        Symbols.FirstOrDefault(symbol => symbol.Value == value && program.KeyOf(symbol.Name) == program.KeyOf(name));

    private bool IsVisible(Symbol symbol, in Line line) => symbol.Name.Scope switch
    {
        NameScope.Global => false,
        NameScope.Block => symbol.Scope == line.Scopes.Block,
        _ when line.Scopes.Routine != 0 || symbol.Scope == 0 => symbol.Scope == line.Scopes.Routine,
        _ when symbol.Scope < 0 => IsInSection(symbol.Scope, line.ProgramPoint.Step),
        _ => IsInExpansion(line, LineDefining(symbol)?.Frame),
    };

    private static bool IsInExpansion(in Line line, Frame? frame) => frame is not (null or FileFrame) && line.Frame.IsWithin(frame);

    /// <summary>A section is taken to reach from its first definition to the last line that mentions one of its symbols.</summary>
    private bool IsInSection(int section, int step)
    {
        IEnumerable<int> definitions = Defined.Where(symbol => symbol.Scope == section).Select(symbol => symbol.Position);
        IEnumerable<int> uses = program.Symbols.Uses.Where(use => use.Symbol?.Scope == section).Select(use => use.Position);
        List<int> steps = [.. definitions.Concat(uses).SelectMany(LinesHolding).Select(line => line.ProgramPoint.Step)];
        return steps.Count > 0 && step >= steps.Min() && step <= steps.Max();
    }

    private Line? LineDefining(Symbol symbol) => LinesHolding(symbol.Position)
        .Where(line => line.Kind != LineKind.MacroText)
        .Where(line => !symbol.IsLabel || line.Placement.Location == symbol.Value.Number)
        .Select(line => (Line?)line)
        .FirstOrDefault();

    private IEnumerable<Line> LinesHolding(int position)
    {
        int found = Array.BinarySearch(LinePositions, position);
        int index = found >= 0 ? found : ~found - 1;
        return index < 0 ? [] : ByPosition[LinePositions[index]];
    }

    private List<DebugSymbol> Describe()
    {
        ILookup<Symbol?, int> uses = program.Symbols.Uses.Distinct().ToLookup(use => use.Symbol, use => use.Position);
        return [.. Defined.Select(symbol => Describe(symbol, [.. uses[symbol]]))];
    }

    private DebugSymbol Describe(Symbol symbol, List<int> uses)
    {
        long value = symbol.Value.Number;
        bool isCode = symbol is { IsLabel: true, LabelsVariable: false };
        Storage storage = isCode ? Storage.Memory
            : symbol.IsRegister ? Storage.Register
            : uses.Select(use => StorageAt(use, value)).DefaultIfEmpty().Max();
        storage = storage == Storage.None && symbol.IsLabel ? Storage.Memory : storage;
        SymbolKind kind = storage is Storage.Memory or Storage.Register ? SymbolKind.Variable : SymbolKind.Constant;
        return new DebugSymbol(program.Symbols.NameOf(symbol), value, isCode ? SymbolKind.Code : kind, storage)
        {
            Definition = program.DefinitionOf(symbol) ?? program.Sources.Locate(symbol.Position),
            Uses = uses.ConvertAll(program.Sources.Locate),
            Source = symbol,
            IsLocal = symbol.Name.Scope != NameScope.Global,
            IsLabel = symbol.IsLabel,
        };
    }

    /// <summary>What the instruction that holds a use takes the value for.</summary>
    private Storage StorageAt(int use, long value)
    {
        Line line = LinesHolding(use).FirstOrDefault();
        Decoded? instruction = line is { Kind: LineKind.Instruction, CodeLength: > 0 }
            ? Decoded.From(program.CodeOf(line), (int)line.Placement.Location)
            : null;
        bool isRegister = value is >= 0 and < RegisterFile.Size;
        return instruction switch
        {
            { Row.Field: OperandKind.Scratchpad, IsIndirect: false } direct when direct.Field == value => Storage.Register,
            { Effect: Effect.SetIsUpper } upper when value > 7 && upper.Field == value >> 3 => Storage.Register,
            { Effect: Effect.SetIsLower } lower when isRegister && value > 7 && lower.Field == (value & 7) => Storage.Register,
            { Effect: Effect.Load } load when isRegister && Map.Code.InstructionAt(load.Next)?.Row.First == OperandKind.IS =>
                Storage.Register,
            { Effect: Effect.LoadDc } load when load.Trailer == value && !program.Image.Holds(load.Trailer) => Storage.Memory,
            { Port: { } port } when port == value => Storage.Port,
            _ => Storage.None,
        };
    }

    private IEnumerable<((string File, int Line) Place, int Address)> FindStarts()
    {
        HashSet<Frame> begun = [];
        foreach (DebugLine line in Lines.Where(line => line is { IsInstruction: true, Line.Placement.StoresNothing: false }))
        {
            IEnumerable<CallSite> newCalls = line.Chain.TakeWhile(call => begun.Add(call.Entered));
            foreach (SourceLocation place in newCalls.Select(call => call.Location).Prepend(line.Location))
            {
                yield return ((place.File, place.Line), line.Address);
            }
        }
    }
}
