using Xf8.Images;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Projects;

namespace Xf8.Analysis;

/// <summary>Finds the code in an image, starting from every entry point that is known or given.</summary>
internal sealed class CodeDiscovery
{
    private const int Steps = 60_000;

    public CodeDiscovery(MemoryImage image, IReadOnlyList<int> givenEntries)
    {
        Code = new CodeMap(image);
        Flow = new Flow(Code, Steps);
        int start = Code.IsCartridge ? ChannelFPlatform.CartridgeEntry : BarePlatform.Instance.StartOf(image);
        Enter(start, "START");

        foreach (int entry in givenEntries)
        {
            Enter(entry, name: null);
        }

        int? declared = BarePlatform.DeclaredStart(image);
        if (declared is not null)
        {
            EnterIfLikely(Code.IsCartridge ? declared.Value : image.LowestAddress, name: null, needsReturn: false);
        }

        // A console's whole memory holds the BIOS and a cartridge.
        if (Code[ChannelFPlatform.Cartridge] == ChannelFPlatform.CartridgeMark && !IsInCode(ChannelFPlatform.Cartridge))
        {
            EnterIfLikely(ChannelFPlatform.CartridgeEntry, "CART", needsReturn: false);
        }

        int? vector = Flow.Vector;
        if (vector is not null)
        {
            EnterIfLikely(Platform.TimerVectorOf(vector.Value), "TIMER", needsReturn: true);
            EnterIfLikely(Platform.ExternalVectorOf(vector.Value), "EXTINT", needsReturn: true);
        }
        else if (Code.KindAt(Platform.Reset) != ByteKind.Absent)
        {
            EnterIfLikely(Mk3870Platform.TimerVector, "TIMER", needsReturn: !Flow.EnablesInterrupts);
            EnterIfLikely(Mk3870Platform.ExternalVector, "EXTINT", needsReturn: !Flow.EnablesInterrupts);
        }

        for (int i = 0; i < Flow.UnresolvedJumps.Count; i++)
        {
            FollowTable(Flow.UnresolvedJumps[i]);
        }
    }

    public CodeMap Code { get; }

    public Flow Flow { get; }

    /// <summary>Each with its usual name, if it has one.</summary>
    public Dictionary<int, string?> Entries { get; } = [];

    /// <summary>The addresses of words that point at code.</summary>
    public HashSet<int> Pointers { get; } = [];

    /// <summary>
    /// A jump to a computed address soon after a DCI goes through a table: of addresses if it loads two bytes, else of jumps.
    /// </summary>
    private void FollowTable(int transfer)
    {
        const int LongestDispatch = 24;
        int loads = 0;
        int adds = 0;
        for (int address = transfer - 1; address >= Math.Max(transfer - LongestDispatch, 0); address--)
        {
            Decoded? instruction = Flow.HasVisited(address) ? Code.Decode(address) : null;
            loads += instruction is { Effect: Effect.Load, Row.ReadsMemory: true } ? 1 : 0;
            adds += instruction?.Effect == Effect.AddToDc ? 1 : 0;
            if (instruction is { Effect: Effect.LoadDc } && adds > 0 && loads is 0 or 2)
            {
                EnterTable(instruction.Value.Trailer, holdsAddresses: loads == 2);
            }

            if (instruction is { Effect: Effect.LoadDc } or { FallsThrough: false })
            {
                return;
            }
        }
    }

    /// <summary>A table ends where its first target, other code or other data begins.</summary>
    private void EnterTable(int table, bool holdsAddresses)
    {
        List<(int Place, int Target)> rows = [];
        int end = MemoryImage.Size - 1;
        for (int place = table; place < end && rows.Count < 256;)
        {
            Decoded? row = Code.Decode(place);
            bool isJump = row is { IsTaken: true } or { Effect: Effect.Jump };
            if ((!holdsAddresses && !isJump) || Code.KindAt(place + 1) == ByteKind.Absent || IsInCode(place)
                || (place > table && Flow.ReferencesTo(place) != References.None))
            {
                break;
            }

            int target = holdsAddresses ? (Code[place] << 8) | Code[place + 1] : row!.Value.Target;
            if (!Code.IsCode(target, isCertain: false) || (IsInCode(target) && !Flow.HasVisited(target)))
            {
                break;
            }

            rows.Add((place, target));
            place = holdsAddresses ? place + 2 : row!.Value.Next;
            end = target > table ? Math.Min(end, target) : end;
        }

        foreach ((int place, int target) in rows.Count > 1 ? rows : [])
        {
            if (holdsAddresses)
            {
                Pointers.Add(place);
                Enter(target, name: null);
            }
            else
            {
                Flow.Enter(place, isRoutine: false);
            }
        }
    }

    private void Enter(int address, string? name)
    {
        if (Code.KindAt(address) != ByteKind.Absent)
        {
            Entries.TryAdd(address, name);
            Flow.Enter(address, isRoutine: false);
        }
    }

    /// <summary>A program that takes no interrupts may have anything at their addresses.</summary>
    private void EnterIfLikely(int address, string? name, bool needsReturn)
    {
        if (!IsInCode(address) && Flow.ReferencesTo(address) == References.None && Code.IsCode(address, isCertain: false)
            && (!needsReturn || EndsSoon(address)))
        {
            Enter(address, name);
        }
    }

    private bool IsInCode(int address) =>
        Enumerable.Range(address - 2, 3).Any(start => start >= 0 && Flow.HasVisited(start) && Code.Decode(start)?.Next > address);

    private bool EndsSoon(int address)
    {
        const int LongestHandler = 128;
        int end = address + LongestHandler;
        while (address < end)
        {
            Decoded? found = Code.Decode(address);
            if (found is null)
            {
                return false;
            }

            Decoded instruction = found.Value;
            if (!instruction.FallsThrough)
            {
                bool isJump = instruction.IsBranch || instruction.Effect == Effect.Jump;
                return instruction.Effect == Effect.Return || (isJump && Code.IsCode(instruction.Target, isCertain: false));
            }

            address = instruction.Next;
        }

        return false;
    }
}
