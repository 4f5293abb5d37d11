using System.Text;
using Xf8.Projects;
using Xf8.Projects.Settings;
using Xf8.Simulation;
using Xf8.Simulation.Machines;
using Xf8.Simulation.Outputs;

namespace Xf8.Tests.Simulation;

/// <summary>Programs that between them use every part of every machine.</summary>
internal static class BusyPrograms
{
    private const string Keys = "0.1 right.left\n0.2 right.push interrupt\n0.35 8=55\n0.5 right.right interrupt\n0.7 none\n";

    private static readonly Dictionary<string, (Func<string> Source, string Options)> Programs = new()
    {
        ["catch"] = (() => Example("catch.ms"), ""),
        ["echo"] = (() => Example("echo.ms"), "--serial 0"),
        ["timer"] = (() => Example("timer.ms"), ""),
        ["3870"] = (() => Rig.Source(
            "LI ^D77 | OUTS 7 | LI 4B | OUTS 6 | DCI 0FC0 | EI | $1: INS 7 | AS 0 | LR 0,A | INS 8 | XS 2 | LR 2,A | BR $1 | "
            + ".ORG 20 | DCI 0FC0 | LR A,0 | NI 3F | ADC | ST | EI | POP | .ORG 0A0 | DS 1 | EI | POP"), "--machine 3870"),
        ["2102"] = (() => Rig.Source(
            ".ORG 800 | .BYTE 55,2B | $1: DS 0 | LR A,0 | OUT 21 | IN 20 | XS 1 | INC | LR 1,A | OUT 20 | OUTS 5 | INS 1 | "
            + "DCI 2800 | ADC | ST | BR $1"), ""),
        ["ram"] = (() => Rig.Source(
            "$1: DCI 4000 | LI 24 | ST | LR A,0 | ST | LI 1C | ST | PI 4000 | LR 0,A | ADC | ADC | ST | BR $1"), ""),
    };

    public static IEnumerable<string> Names => Programs.Keys;

    public static MachineBuilder Builder(string name) =>
        BuilderFor(Programs[name].Source(), Programs[name].Options + " --input keys.txt");

    public static MachineBuilder BuilderFor(string source, string options = "", string fileName = "a.ms")
    {
        var files = new MemoryFiles { [fileName] = source, ["keys.txt"] = Keys };
        string[] args = [fileName, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        Project project = Project.Open(Arguments.Parse(args, RunSettings.Groups), files)!;
        LoadResult loaded = ProgramLoader.Load(project, files, new BuildOptions(), CancellationToken.None);
        Assert.Empty(loaded.Diagnostics.Where(diagnostic => diagnostic.IsError).Select(diagnostic => diagnostic.Text));
        return new MachineBuilder(loaded.Program!);
    }

    /// <summary>All that can be seen of a machine from outside.</summary>
    public static string Describe(Session session)
    {
        Machine machine = session.Machine;
        byte[] picture = machine is ChannelF console ? Png.Write(console.Screen, 1) : [];
        byte[] rest = [.. machine.Memory.Bytes, .. machine.Latches, .. machine.Pins, .. picture];
        return Encoding.UTF8.GetString(StateFile.Write(session.Cpu, machine, StopReason.Limit))
            + $"{machine.NextInterrupt} {Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(rest))}";
    }

    private static string Example(string name) => File.ReadAllText(Repository.PathOf($"examples/{name}"));
}
