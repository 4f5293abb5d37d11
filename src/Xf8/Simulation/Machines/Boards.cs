using Xf8.Images;
using Xf8.Platforms;
using Xf8.Simulation.Devices;

namespace Xf8.Simulation.Machines;

/// <summary>The machines that are no more than memory and timers.</summary>
internal static class Boards
{
    /// <summary>With no ranges given, RAM lies wherever the image does not.</summary>
    public static Machine Bare(MemoryImage image, int clockRate, bool ramEverywhere)
    {
        var machine = new Machine(BarePlatform.Instance, clockRate);
        machine.Memory.AddRam(new Section(0, ramEverywhere ? MemoryImage.Size : 0));
        machine.Memory.LoadRom(image);
        return machine;
    }

    public static Machine Mk3870(MemoryImage image, int clockRate)
    {
        var machine = new Machine(Mk3870Platform.Instance, clockRate);
        machine.Memory.AddRam(Mk3870Platform.Ram);
        machine.Memory.LoadRom(image);
        machine.Attach(new BinaryTimer(), Mk3870Platform.ControlPort, Mk3870Platform.CountPort);
        return machine;
    }

    public static void Attach(this Machine machine, TimerChip chip)
    {
        var timer = new ShiftTimer(chip.FirstPort, chip.Vector);
        machine.Attach(timer, timer.Ports);
    }
}
