using Xf8.Processors.F8;
using Xf8.Projects;

namespace Xf8.Analysis;

/// <summary>Which routines each instruction belongs to, and where each routine is called.</summary>
internal sealed class CallGraph
{
    /// <summary>Routines that share a long tail would otherwise cost their number times its length.</summary>
    private const int MostSteps = 2_000_000;

    private readonly Dictionary<int, List<Decoded>> calls = [];
    private readonly Dictionary<int, List<int>> owners = [];
    private readonly CodeMap code;
    private int stepsLeft = MostSteps;

    public CallGraph(CodeMap code, IEnumerable<Decoded> instructions)
    {
        this.code = code;
        foreach (Decoded call in instructions.Where(instruction => instruction.Effect == Effect.Call))
        {
            calls.TryAdd(call.Target, []);
            calls[call.Target].Add(call);
        }

        foreach (int routine in calls.Keys)
        {
            FindBody(routine);
        }
    }

    /// <summary>The calls of the routines that hold both instructions.</summary>
    public IEnumerable<Decoded> CallsOfRoutinesWith(int first, int second) =>
        OwnersOf(first).Intersect(OwnersOf(second)).SelectMany(routine => calls[routine]);

    private List<int> OwnersOf(int address) => owners.GetValueOrDefault(address) ?? [];

    private void FindBody(int routine)
    {
        HashSet<int> seen = [];
        Stack<int> worklist = new([routine]);
        while (stepsLeft > 0 && worklist.Count > 0)
        {
            int address = worklist.Pop();
            Decoded? found = code.InstructionAt(address);
            if (found is null || seen.Contains(address))
            {
                continue;
            }

            Decoded instruction = found.Value;
            seen.Add(address);
            stepsLeft--;
            owners.TryAdd(address, []);
            owners[address].Add(routine);
            if (instruction.FallsThrough)
            {
                worklist.Push(instruction.Next);
            }

            if (instruction.MayJumpToTarget)
            {
                worklist.Push(instruction.Target);
            }
        }
    }
}
