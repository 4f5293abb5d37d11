using Xf8.Assembling;
using Xf8.Expressions;
using Xf8.Processors.F8;

namespace Xf8.Editing.Syntax;

/// <summary>Instructions that belong together, with the data between them.</summary>
/// <param name="head">Its label. Code before any label has its first operator here.</param>
/// <param name="address">Where it starts.</param>
internal sealed class Routine(Token head, int address)
{
    public Token Head => head;

    public int Address => address;

    public int Bytes { get; set; }

    /// <summary>Its last line in the file of its head.</summary>
    public WrittenLine Last { get; set; } = head.Line;
}

/// <summary>A PI, or a jump to the start of another routine. The callee is a routine's head, or an address's name.</summary>
internal sealed record Call(Token Caller, Token Callee, Token Site);

/// <summary>
/// Divides a program's code into routines. One starts at a global label that PI calls, or that the code above neither runs into
/// nor branches past.
/// </summary>
internal sealed class Routines
{
    private readonly ProgramIndex index;
    private readonly HashSet<int> called;
    private readonly List<(Routine Caller, Decoded Instruction, int Run)> transfers = [];
    private readonly Dictionary<Token, Routine> byHead = [];
    private readonly Dictionary<int, Routine> byAddress = [];

    /// <summary>The global labels since the latest bytes.</summary>
    private readonly List<Token> labels = [];

    private Routine? current;
    private int? fallsInto;
    private int furthestBranch;
    private int dataBytes;

    public Routines(ProgramIndex index)
    {
        this.index = index;
        List<Line> lines = index.Program.Lines;
        IEnumerable<Decoded> instructions = lines.Select(line => index.InstructionOf(line)).OfType<Decoded>();
        called = [.. instructions.Where(found => found.Effect == Effect.Call).Select(found => found.Target)];
        for (int run = 0; run < lines.Count; run++)
        {
            Read(run);
        }

        Calls = [.. transfers.Select(CallOf).OfType<Call>().Distinct()];
    }

    public List<Call> Calls { get; }

    public Routine? StartedBy(Token? label) => label is null ? null : byHead.GetValueOrDefault(label);

    public Routine? At(long address) => byAddress.GetValueOrDefault((int)address);

    private void Read(int run)
    {
        Line line = index.Program.Lines[run];
        WrittenLine? written = index.WrittenLineOf(run);
        if (written is null || line.Kind is LineKind.Skipped or LineKind.MacroText)
        {
            return;
        }

        Token? label = written.Runs == 1 ? written.Label : null;
        if (label?.Declaration?.Symbols is [{ IsLabel: true, LabelsVariable: false }]
            && index.Grammar.ScopeOf(label.Text) == NameScope.Global)
        {
            labels.Add(label);
        }

        Decoded? instruction = index.InstructionOf(line);
        if (instruction is not null)
        {
            Add(instruction.Value, run);
        }
        else
        {
            dataBytes += line.CodeLength;
        }

        if (line.CodeLength > 0)
        {
            labels.Clear();
        }
    }

    private void Add(Decoded instruction, int run)
    {
        int address = instruction.Address;
        List<Token> here = labels.FindAll(name => name.Declaration!.Symbols[0].Value.Number == address);
        Token? label = here.Find(name => name.Declaration!.Tokens.Count > 1) ?? here.FirstOrDefault();
        bool isApart = current is null || address < current.Address || (fallsInto != address && furthestBranch < address);
        WrittenLine outer = OuterLineOf(run);
        Token? head = label is not null && (isApart || called.Contains(address)) ? label : current is null ? outer.Operator : null;
        if (head is not null)
        {
            current = new Routine(head, address);
            byHead[head] = current;
            byAddress.TryAdd(address, current);
            furthestBranch = 0;
            dataBytes = 0;
        }

        if (current is null)
        {
            return;
        }

        current.Bytes += dataBytes + instruction.Row.Size;
        current.Last = outer.File == current.Last.File && outer.Number > current.Last.Number ? outer : current.Last;
        dataBytes = 0;
        fallsInto = instruction.FallsThrough ? instruction.Next : null;
        if (instruction is { IsBranch: true, MayJumpToTarget: true } && !called.Contains(instruction.Target))
        {
            furthestBranch = Math.Max(furthestBranch, instruction.Target);
        }

        if (instruction.Effect == Effect.Call || instruction.MayJumpToTarget)
        {
            transfers.Add((current, instruction, run));
        }
    }

    /// <summary>For a line of a macro, the call that stands in a file.</summary>
    private WrittenLine OuterLineOf(int run)
    {
        WrittenLine line = index.WrittenLineOf(run)!;
        for (Frame frame = index.Program.Lines[run].Frame; frame is not FileFrame; frame = frame.Caller!)
        {
            line = index.WrittenLineOf(index.Program.Sources.Locate(frame.CallPosition)) ?? line;
        }

        return line;
    }

    private Call? CallOf((Routine Caller, Decoded Instruction, int Run) transfer)
    {
        (Routine caller, Decoded instruction, int run) = transfer;
        WrittenLine outer = OuterLineOf(run);
        Token? name = outer.Operands.FirstOrDefault(NamesTarget);
        Routine? routine = byAddress.GetValueOrDefault(instruction.Target);
        Token? callee = instruction.Effect != Effect.Call ? (routine == caller ? null : routine?.Head)
            : routine?.Head ?? (name ?? index.WrittenLineOf(run)!.Operands.FirstOrDefault(NamesTarget))?.Declaration?.Definition;
        Token? site = name ?? outer.Operator;
        return callee is null || site is null ? null : new Call(caller.Head, callee, site);

        bool NamesTarget(Token token) => token.Values?.Exists(value => value.Number == instruction.Target) == true;
    }
}
