using System.Text.Json.Nodes;
using Xf8.Debugging;
using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Protocols.Dap;

/// <summary>
/// The client's breakpoints. They may come before the launch and outlast a restart, so each is kept as it was asked for.
/// </summary>
internal sealed class BreakpointTable(DapClient client)
{
    private readonly Dictionary<string, List<Entry>> groups = [];
    private List<Code> passedOver = [];
    private Debuggee? debuggee;
    private int lastId;

    private IEnumerable<Entry> Entries => groups.Values.SelectMany(group => group);

    /// <summary>Sets them all in a program that has just been launched.</summary>
    public void Attach(Debuggee launched)
    {
        debuggee = launched;
        ApplyFilters();
        foreach (Entry entry in Entries)
        {
            Bind(entry);
            client.AfterResponse(() => Announce("changed", entry));
        }
    }

    public JsonObject SetInSource(JsonFields arguments)
    {
        JsonFields source = arguments.Object("source");
        int reference = source.Number("sourceReference") ?? 0;
        string name = reference > 0 ? $"{reference}" : FileUri.ToPath(source.RequiredText("path"));
        List<WantedBreakpoint> wanted = arguments.Find("breakpoints") is null
            ? arguments.Numbers("lines").ConvertAll(line => WantedBreakpoint.AtLine(reference, name, line, client, default))
            : arguments.Objects("breakpoints").ConvertAll(
                fields => WantedBreakpoint.AtLine(reference, name, fields.RequiredNumber("line"), client, fields));
        return Replace($"source {name}", wanted);
    }

    /// <summary>Replaces all of one kind that has no source.</summary>
    public JsonObject Set(string kind, JsonFields arguments, Converter<JsonFields, WantedBreakpoint> read) =>
        Replace(kind, arguments.Objects("breakpoints").ConvertAll(read));

    public JsonObject SetFilters(JsonFields arguments)
    {
        List<string> filters = arguments.Texts("filters");
        passedOver = [.. Debugger.FaultCodes.Where(code => !filters.Contains(code.Name))];
        ApplyFilters();
        IEnumerable<JsonObject> results =
            filters.Select(filter => new JsonObject { ["verified"] = Debugger.FaultCodes.Any(code => code.Name == filter) });
        return new JsonObject { ["breakpoints"] = Json.ListOf(results) };
    }

    /// <summary>The ids of those that a stop has met, each with its reason for a stopped event.</summary>
    public List<(int Id, string Reason)> MetBy(DebugStop stop) =>
    [
        .. from entry in Entries
           where stop.Hits.Any(hit => entry.Bound.Contains(hit.Breakpoint))
           select (entry.Id, entry.Wanted.Reason),
    ];

    /// <summary>Tells the client of those that a command in the console has deleted.</summary>
    public void ReportDeleted()
    {
        HashSet<Breakpoint> left = [.. debuggee!.Debugger.Breakpoints.All];
        foreach (List<Entry> group in groups.Values)
        {
            List<Entry> deleted = group.FindAll(entry => entry.Bound.Count > 0 && !entry.Bound.Exists(left.Contains));
            group.RemoveAll(deleted.Contains);
            deleted.ForEach(entry => Announce("removed", entry));
        }
    }

    private void ApplyFilters()
    {
        if (debuggee is { IsDebugged: true })
        {
            debuggee.Debugger.PassedOver.Clear();
            debuggee.Debugger.PassedOver.UnionWith(passedOver);
        }
    }

    /// <summary>A breakpoint that is asked for again as it was keeps its id and its count of hits.</summary>
    private JsonObject Replace(string group, List<WantedBreakpoint> wanted)
    {
        List<Entry> old = groups.GetValueOrDefault(group) ?? [];
        List<Entry> entries = [];
        foreach (WantedBreakpoint breakpoint in wanted)
        {
            Entry entry = old.Find(kept => kept.Wanted.Key == breakpoint.Key) ?? NewEntry(breakpoint);
            old.Remove(entry);
            entries.Add(entry);
        }

        old.ForEach(entry => entry.Bound.ForEach(bound => debuggee!.Debugger.Breakpoints.Remove(bound)));
        entries.FindAll(entry => entry.Bound.Count == 0).ForEach(Bind);
        groups[group] = entries;
        return new JsonObject { ["breakpoints"] = Json.ListOf(entries.Select(Describe)) };
    }

    private Entry NewEntry(WantedBreakpoint wanted)
    {
        lastId++;
        return new Entry(lastId, wanted);
    }

    private void Bind(Entry entry)
    {
        entry.Bound.Clear();
        entry.Fault = debuggee is null ? ProtocolMessages.NotLaunched() : debuggee.IsDebugged ? null : ProtocolMessages.NotDebugging();
        if (entry.Fault is not null)
        {
            return;
        }

        BreakpointSet set = debuggee!.Debugger.Breakpoints;
        try
        {
            entry.Wanted.Create(debuggee).ForEach(breakpoint => entry.Bound.Add(set.Add(breakpoint)));
        }
        catch (Exception fault) when (fault is FatalException or ConditionException)
        {
            entry.Bound.ForEach(set.Remove);
            entry.Bound.Clear();
            entry.Fault = Failures.MessageOf(fault);
        }
    }

    private void Announce(string reason, Entry entry) =>
        client.Notify("breakpoint", new JsonObject { ["reason"] = reason, ["breakpoint"] = Describe(entry) });

    private JsonObject Describe(Entry entry)
    {
        var described = new JsonObject { ["id"] = entry.Id, ["verified"] = entry.Fault is null, ["line"] = entry.Wanted.Line };
        if (entry.Fault is not null)
        {
            described["message"] = entry.Fault.OneLine;
            described["reason"] = debuggee is null ? "pending" : "failed";
        }
        else if (entry.Bound is [CodeBreakpoint code])
        {
            (string File, int Line)? place = code.LineIn(debuggee!.Debugger.Sources);
            described["source"] = place is null ? null : debuggee.Sources.Describe(place.Value.File);
            described["line"] = place is null ? null : client.LineOf(place.Value.Line);
            described["instructionReference"] = DapClient.Reference(code.Addresses[0]);
        }

        return described;
    }

    private sealed class Entry(int id, WantedBreakpoint wanted)
    {
        public int Id => id;

        public WantedBreakpoint Wanted => wanted;

        /// <summary>The debugger's own. A range of memory has one for each byte.</summary>
        public List<Breakpoint> Bound { get; } = [];

        public Message? Fault { get; set; }
    }
}
