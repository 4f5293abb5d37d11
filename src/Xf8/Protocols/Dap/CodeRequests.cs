using System.Text.Json.Nodes;
using Xf8.Debugging;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Simulation;
using Xf8.Text;

namespace Xf8.Protocols.Dap;

/// <summary>The requests about the call stack, the memory and the instructions in it.</summary>
internal sealed class CodeRequests(DapClient client, Debuggee debuggee)
{
    private const int MostInstructions = MemoryImage.Size;

    private readonly Inspector inspector = new(debuggee.Debugger);

    private AddressSpace Memory => debuggee.Debugger.Session.Machine.Memory;

    public JsonObject StackTrace(JsonFields arguments)
    {
        List<StackFrame> frames = debuggee.Debugger.Position.Frames();
        int levels = arguments.Number("levels", least: 0) ?? 0;
        IEnumerable<(int Index, StackFrame Item)> page =
            frames.Index().Skip(arguments.Number("startFrame", least: 0) ?? 0).Take(levels == 0 ? frames.Count : levels);
        return new JsonObject
        {
            ["stackFrames"] = Json.ListOf(page.Select(frame => Describe(frame.Index, frame.Item))),
            ["totalFrames"] = frames.Count,
        };
    }

    /// <summary>
    /// An address with no chip reads as FF, as it does for the program. Only what lies outside the 64 KB is unreadable.
    /// </summary>
    public JsonObject ReadMemory(JsonFields arguments)
    {
        long address = debuggee.AddressOf(arguments, "memoryReference");
        int count = arguments.RequiredNumber("count", least: 0);
        int readable = IsInMemory(address) ? Math.Min(count, MemoryImage.Size - (int)address) : 0;
        long unreadable = address < 0 ? Math.Min(count, -address) : count - readable;
        return new JsonObject
        {
            ["address"] = DapClient.Reference(address),
            ["data"] = readable == 0 ? "" : Convert.ToBase64String(Memory.Bytes.Slice((int)address, readable)),
            ["unreadableBytes"] = unreadable == 0 ? null : unreadable,
        };
    }

    public JsonObject WriteMemory(JsonFields arguments)
    {
        long address = debuggee.AddressOf(arguments, "memoryReference");
        string data = arguments.RequiredText("data");
        byte[] bytes = new byte[data.Length];
        bool isBase64 = Convert.TryFromBase64String(data, bytes, out int count);
        if (!isBase64)
        {
            throw JsonFields.Wrong("data", "base64");
        }

        int writable = IsInMemory(address) ? Math.Min(count, MemoryImage.Size - (int)address) : 0;
        if (writable < count && arguments.Flag("allowPartial") != true)
        {
            throw new FatalException(DebugMessages.NoSuchAddress(address + writable));
        }

        if (writable > 0)
        {
            debuggee.Debugger.Write((int)address, bytes.AsSpan(0, writable));
        }

        return new JsonObject { ["bytesWritten"] = writable };
    }

    /// <summary>It walks both ways from the address, so that is always where an instruction starts.</summary>
    public JsonObject Disassemble(JsonFields arguments)
    {
        long address = debuggee.AddressOf(arguments, "memoryReference");
        int first = arguments.Number("instructionOffset", -MostInstructions, MostInstructions) ?? 0;
        int count = arguments.RequiredNumber("instructionCount", 0, MostInstructions);
        IEnumerable<long> before = Walk(Previous(address), Previous).Take(Math.Max(-first, 0)).Reverse();
        IEnumerable<long> addresses = before.Concat(Walk(address, Next).Skip(first)).Take(count);
        return new JsonObject { ["instructions"] = Json.ListOf(addresses.Select(InstructionAt)) };
    }

    private static bool IsInMemory(long address) => address is >= 0 and < MemoryImage.Size;

    private static IEnumerable<long> Walk(long start, Func<long, long> step)
    {
        for (long address = start; ; address = step(address))
        {
            yield return address;
        }
    }

    private long Previous(long address) => IsInMemory(address - 1) ? inspector.InstructionBefore((int)address) : address - 1;

    private long Next(long address) => address + (IsInMemory(address) ? inspector.Disassemble((int)address, 1)[0].Bytes.Length : 1);

    private JsonObject InstructionAt(long address)
    {
        DisassembledLine? line = IsInMemory(address) ? inspector.Disassemble((int)address, 1)[0] : null;
        SourceLocation? place = line?.Location;
        return new JsonObject
        {
            ["address"] = DapClient.Reference(address),
            ["instruction"] = line?.Text ?? "??",
            ["instructionBytes"] = line is null ? null : string.Join(' ', line.Bytes.Select(value => $"{value:X2}")),
            ["symbol"] = line?.Label,
            ["location"] = place is null ? null : debuggee.Sources.Describe(place.Value.File),
            ["line"] = place is null ? null : client.LineOf(place.Value.Line),
            ["presentationHint"] = line is null || Memory.CellAt(line.Address) == Cell.Absent ? "invalid" : null,
        };
    }

    private JsonObject Describe(int index, StackFrame frame)
    {
        string note = frame switch
        {
            { Macro: not null } => " (macro)",
            { Call.IsInterrupt: true } => " (interrupt)",
            { CalledAs: not null } => $" (called as {frame.CalledAs})",
            _ => "",
        };
        SourceLocation? place = frame.Location;
        return new JsonObject
        {
            ["id"] = index + 1,
            ["name"] = frame.Name + note,
            ["source"] = place is null ? null : debuggee.Sources.Describe(place.Value.File),
            ["line"] = place is null ? 0 : client.LineOf(place.Value.Line),
            ["column"] = place is null ? 0 : client.FirstColumn,
            ["instructionPointerReference"] = DapClient.Reference(frame.Address),
        };
    }
}
