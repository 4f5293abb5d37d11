using System.Text;
using System.Text.Json.Nodes;
using Xf8.Debugging;
using Xf8.Platforms;
using Xf8.Projects;
using Xf8.Simulation;
using Xf8.Simulation.Devices;
using Xf8.Simulation.Machines;

namespace Xf8.Protocols.Play;

/// <summary>The part of a frame that shows the machine. web/screen/protocol.js describes the fields.</summary>
internal static class FrameWriter
{
    private const int SerialShown = 16_384;

    /// <summary>With no player, it is the frame of a machine that is switched off.</summary>
    public static JsonObject Write(Player? player)
    {
        Machine? machine = player?.Debugger.Session.Machine;
        History? history = player?.Debugger.History;
        return Json.WithoutNulls(new()
        {
            ["machine"] = (machine?.Platform ?? ChannelFPlatform.Instance).Name,
            ["clockRate"] = machine?.ClockRate ?? ChannelFPlatform.Instance.ClockRate,
            ["from"] = player?.Tones[0].Clock ?? 0,
            ["clock"] = history?.Now ?? 0,
            ["earliest"] = history?.Earliest ?? 0,
            ["latest"] = history?.Latest ?? 0,
            ["tones"] = Json.ListOf((player?.Tones ?? [default]).Select(tone => Json.ListOf([tone.Clock, tone.Hertz]))),
            ["picture"] = machine is ChannelF console ? PictureOf(console.Screen) : null,
            ["ports"] = machine is null or ChannelF ? null : PortsOf(player!.Debugger),
            ["serial"] = machine?.Serial is null ? null : LatestOf(machine.Serial.Log),
        });
    }

    private static JsonObject PictureOf(Screen screen) => new()
    {
        ["width"] = Screen.Width,
        ["height"] = Screen.Height,
        ["pixelAspect"] = ChannelFPlatform.PixelAspect,
        ["palette"] = Json.ListOf(ChannelFPlatform.Palettes.ToArray().Select(colour => (JsonNode)colour)),
        ["pixels"] = Convert.ToBase64String(screen.ColourIndexes()),
    };

    private static string LatestOf(SerialLog log) => Encoding.Latin1.GetString(log.Sent[Math.Max(log.Sent.Length - SerialShown, 0)..]);

    /// <summary>A port of a timer has no pins.</summary>
    private static JsonArray PortsOf(Debugger debugger)
    {
        Machine machine = debugger.Session.Machine;
        IEnumerable<int> shown = Enumerable.Range(0, Machine.Ports).Where(port => !machine.HasDevice(port) && IsInUse(port));
        return Json.ListOf(shown.Select(port => new JsonObject
        {
            ["port"] = port,
            ["names"] = Json.Texts(NamesOf(port)),
            ["written"] = machine.Latches[port],
            ["pins"] = machine.ReadPlain(port),
        }));

        bool IsInUse(int port) =>
            machine.Platform.HasPins(port) || port == machine.Serial?.Port || machine.ReadPlain(port) != 0 || NamesOf(port).Any();

        IEnumerable<string> NamesOf(int port) => debugger.Sources.NamesOf(Storage.Port, port);
    }
}
