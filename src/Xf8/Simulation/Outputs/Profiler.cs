using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Xf8.Platforms;
using Xf8.Projects;

namespace Xf8.Simulation.Outputs;

/// <summary>
/// Counts the clocks that each routine spends in its own instructions. It keeps the stack of calls that the F8 lacks.
/// </summary>
internal sealed class Profiler(int entry, SourceIndex sources) : IStepObserver
{
    private const int DeepestCalls = 64;

    private readonly Dictionary<int, (long Clocks, long Calls)> routines = new() { [entry] = (0, 1) };
    private readonly List<(int Routine, int ReturnAddress)> callers = [];
    private int current = entry;
    private long before;

    public void Before(Cpu cpu, in MicroOp step) => before = cpu.Clocks;

    public void After(Cpu cpu, in MicroOp step)
    {
        CollectionsMarshal.GetValueRefOrNullRef(routines, current).Clocks += cpu.Clocks - before;
        if (!step.IsTransfer)
        {
            return;
        }

        int caller = callers.Count - 1;
        while (caller >= 0 && callers[caller].ReturnAddress != cpu.Pc0)
        {
            caller--;
        }

        bool isHandOver = cpu.Previous < ChannelFPlatform.Cartridge && cpu.Pc0 == ChannelFPlatform.CartridgeEntry;
        if (caller >= 0 && step.Kind is not (MicroOpKind.Interrupt or MicroOpKind.Call))
        {
            current = callers[caller].Routine;
            callers.RemoveRange(caller, callers.Count - caller);
        }
        else if (step.Kind is MicroOpKind.Interrupt or MicroOpKind.Call or MicroOpKind.CallK)
        {
            callers.RemoveRange(0, callers.Count == DeepestCalls ? 1 : 0);
            callers.Add((current, cpu.Pc1));
            Enter(cpu.Pc0);
        }
        else if (cpu.Pc0 != current && (routines.ContainsKey(cpu.Pc0) || isHandOver))
        {
            // A tail call, or the BIOS handing over to the cartridge.
            Enter(cpu.Pc0);
        }
    }

    public byte[] Write()
    {
        long total = Math.Max(routines.Values.Sum(routine => routine.Clocks), 1);
        var text = new StringBuilder("      clocks   share       calls  routine\n");
        var busiestFirst = routines.OrderByDescending(routine => routine.Value.Clocks).ThenBy(routine => routine.Key);
        foreach ((int address, (long clocks, long calls)) in busiestFirst)
        {
            text.Append(CultureInfo.InvariantCulture, $"{clocks,12}  {100.0 * clocks / total,5:F1}%  {calls,10}  {address:X4}");
            text.Append(sources.LabelAt(address) is { } label ? $" {label}\n" : "\n");
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private void Enter(int routine)
    {
        current = routine;
        CollectionsMarshal.GetValueRefOrAddDefault(routines, routine, out _).Calls++;
    }
}
