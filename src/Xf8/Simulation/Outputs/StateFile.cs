using System.Buffers;
using System.Text.Json;
using Xf8.Platforms;
using Xf8.Simulation.Machines;

namespace Xf8.Simulation.Outputs;

/// <summary>The machine at the end of a run, as JSON. docs/run.md lists the keys.</summary>
internal static class StateFile
{
    public static string NameOf(StopReason reason) => reason switch
    {
        StopReason.Halt => "halt",
        StopReason.StopAddress => "stop-address",
        StopReason.UndefinedOpcode => "undefined-opcode",
        StopReason.MissingEntry => "missing-bios-entry",
        StopReason.EndOfInput => "end-of-input",
        StopReason.Interrupted => "interrupted",
        StopReason.FailedAssertion => "failed-assertion",
        _ => "limit",
    };

    public static byte[] Write(Cpu cpu, Machine machine, StopReason reason)
    {
        var output = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(output))
        {
            json.WriteStartObject();
            json.WriteString("reason", NameOf(reason));
            ReadOnlySpan<(string, long)> numbers =
            [
                ("clocks", cpu.Clocks), ("a", cpu.A), ("w", cpu.W), ("is", cpu.Is),
                ("pc0", cpu.Pc0), ("pc1", cpu.Pc1), ("dc0", cpu.Dc0), ("dc1", cpu.Dc1),
            ];
            foreach ((string name, long value) in numbers)
            {
                json.WriteNumber(name, value);
            }

            json.WriteStartArray("scratchpad");
            foreach (byte value in cpu.Registers)
            {
                json.WriteNumberValue(value);
            }
            json.WriteEndArray();
            if (machine is ChannelF console)
            {
                json.WriteStartArray("vram");
                foreach (byte[] row in console.Screen.Memory.Chunk(ChannelFPlatform.VideoColumns))
                {
                    json.WriteStringValue(Array.ConvertAll(row, pixel => (byte)('0' + pixel)));
                }

                json.WriteEndArray();
            }

            json.WriteEndObject();
        }

        return [.. output.WrittenSpan, (byte)'\n'];
    }
}
