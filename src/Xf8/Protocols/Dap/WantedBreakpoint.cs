using System.Globalization;
using Xf8.Debugging;
using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Projects;
using Xf8.Text;

namespace Xf8.Protocols.Dap;

/// <summary>A breakpoint as the client asked for it.</summary>
/// <param name="Key">The same for two that are alike.</param>
/// <param name="Reason">What a stopped event calls it.</param>
/// <param name="Create">Makes the debugger's breakpoints for a program, or throws to say why there are none.</param>
internal sealed record WantedBreakpoint(string Key, string Reason, Func<Debuggee, List<Breakpoint>> Create)
{
    /// <summary>As the client counts it.</summary>
    public int? Line { get; init; }

    public static WantedBreakpoint AtLine(int reference, string path, int line, DapClient client, JsonFields fields)
    {
        int number = (int)Math.Min((long)line + 1 - client.FirstLine, int.MaxValue);
        return new($"{line} {fields.Json}", "breakpoint", Create) { Line = line >= 0 ? line : null };

        List<Breakpoint> Create(Debuggee debuggee)
        {
            (DebugInfo owner, SourceText text) = debuggee.Sources.Find(reference, path);
            (int found, int[] addresses) = (number > 0 ? owner.CodeFrom(text.Name, number) : null)
                ?? throw new FatalException(RunMessages.NoCodeAtLine(Path.GetFileName(text.Name), number));
            return [AtAddresses(debuggee, $"{text.Name}:{found}", addresses, (text.Name, found), fields)];
        }
    }

    public static WantedBreakpoint AtFunction(JsonFields fields) => new(fields.Json, "function breakpoint", debuggee =>
    {
        string place = fields.RequiredText("name").Trim();
        SourceIndex sources = debuggee.Debugger.Sources;
        return [AtAddresses(debuggee, place, sources.Resolve(place, "a breakpoint"), sources.LineOf(place), fields)];
    });

    public static WantedBreakpoint AtInstruction(JsonFields fields) => new(fields.Json, "instruction breakpoint", debuggee =>
    {
        long address = debuggee.AddressOf(fields, "instructionReference");
        return address is >= 0 and < MemoryImage.Size
            ? [AtAddresses(debuggee, Phrase.Address(address), [(int)address], line: null, fields)]
            : throw new FatalException(DebugMessages.NoSuchAddress(address));
    });

    public static WantedBreakpoint OnData(JsonFields fields) => new(fields.Json, "data breakpoint", debuggee =>
    {
        NameScope names = debuggee.Debugger.NamesIn();
        WatchKind kind = fields.Text("accessType") switch
        {
            null or "write" => WatchKind.Write,
            "read" => WatchKind.Read,
            "readWrite" => WatchKind.Read | WatchKind.Write,
            _ => throw JsonFields.Wrong("accessType", "read, write or readWrite"),
        };
        Expression? condition = ConditionOf(fields, names);
        Predicate<int>? filter = HitFilterOf(fields);

        // The bytes of a range count their hits together.
        int hits = 0;
        return
        [
            .. from watched in DataIds.Parse(fields.RequiredText("dataId"), debuggee.Debugger, names)
               select new Watchpoint(watched, DataIds.HasAccesses(watched) ? kind : WatchKind.Change, debuggee.Context)
               {
                   Condition = condition,
                   HitFilter = filter is null ? null : _ => filter(++hits),
               },
        ];
    });

    private static CodeBreakpoint AtAddresses(Debuggee debuggee, string text, int[] addresses, (string, int)? line, JsonFields fields)
    {
        NameScope names = debuggee.Debugger.NamesAt(addresses[0]);
        string? log = fields.FilledText("logMessage");
        return new CodeBreakpoint(text, addresses)
        {
            Line = line,
            Condition = ConditionOf(fields, names),
            HitFilter = HitFilterOf(fields),
            Log = log is null ? null : new LogTemplate(log, names),
        };
    }

    private static Expression? ConditionOf(JsonFields fields, NameScope names)
    {
        string? text = fields.FilledText("condition");
        return text is null ? null : ConditionParser.ParseWhole(text, names);
    }

    /// <summary>A number alone stops at that hit and at each later one.</summary>
    private static Predicate<int>? HitFilterOf(JsonFields fields)
    {
        string? text = fields.FilledText("hitCondition")?.Trim();
        if (text is null)
        {
            return null;
        }

        string sign = string.Concat(text.TakeWhile("=!<>%".Contains));
        bool isNumber = int.TryParse(text.AsSpan(sign.Length).Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out int count);
        return (isNumber ? sign : null) switch
        {
            "" or ">=" => hits => hits >= count,
            "=" or "==" => hits => hits == count,
            "!=" => hits => hits != count,
            ">" => hits => hits > count,
            "<" => hits => hits < count,
            "<=" => hits => hits <= count,
            "%" when count > 0 => hits => hits % count == 0,
            _ => throw new FatalException(ProtocolMessages.BadHitCondition(text)),
        };
    }
}
