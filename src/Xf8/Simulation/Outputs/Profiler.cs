using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Xf8.Platforms;
using Xf8.Processors.F8;

namespace Xf8.Simulation.Outputs;

/// <summary>
/// Counts the clocks that each routine spends in its own instructions. It keeps the stack of calls that the F8 lacks.
/// </summary>
internal sealed class Profiler(int entry, Origins origins) : IStepObserver
{
    private const int DeepestCalls = 64;

    private readonly Dictionary<int, (long Clocks, long Calls)> routines = new() { [entry] = (0, 1) };
    private readonly List<(int Routine, int ReturnAddress)> callers = [];
    private int current = entry;
    private (long Clocks, Effect? Effect) step;

    public void Before(Cpu cpu, Decoded? instruction) => step = (cpu.Clocks, instruction?.Effect);

    public void After(Cpu cpu)
    {
        CollectionsMarshal.GetValueRefOrNullRef(routines, current).Clocks += cpu.Clocks - step.Clocks;
        if (step.Effect < Effect.Jump)
        {
            return;
        }

        int caller = callers.Count - 1;
        while (caller >= 0 && callers[caller].ReturnAddress != cpu.Pc0)
        {
            caller--;
        }

        if (caller >= 0 && step.Effect is not (null or Effect.Call))
        {
            current = callers[caller].Routine;
            callers.RemoveRange(caller, callers.Count - caller);
        }
        else if (step.Effect is null or Effect.Call or Effect.CallK)
        {
            callers.RemoveRange(0, callers.Count == DeepestCalls ? 1 : 0);
            callers.Add((current, cpu.Pc1));
            Enter(cpu.Pc0);
        }
        else if (cpu.Pc0 != current
            && (routines.ContainsKey(cpu.Pc0)
                || (cpu.Previous < ChannelFPlatform.Cartridge && cpu.Pc0 == ChannelFPlatform.CartridgeEntry)))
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
            text.Append(origins.LabelAt(address) is { } label ? $" {label}\n" : "\n");
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private void Enter(int routine) => CollectionsMarshal.GetValueRefOrAddDefault(routines, current = routine, out _).Calls++;
}
