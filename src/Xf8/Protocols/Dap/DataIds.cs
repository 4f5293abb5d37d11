using System.Text.Json.Nodes;
using Xf8.Debugging;
using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Simulation;

namespace Xf8.Protocols.Dap;

/// <summary>
/// What a data breakpoint watches. Its id is an expression, or one for each byte of a range, with line ends between them.
/// </summary>
internal static class DataIds
{
    private const int LongestRange = 256;

    /// <summary>Otherwise only a change of its value can be watched.</summary>
    public static bool HasAccesses(Expression watched) =>
        watched is Storable and not (Flag or NamedRegister { Register: CpuRegister.Pc });

    public static List<Expression> Parse(string id, Debugger debugger, NameScope names) =>
        [.. id.Split('\n', LongestRange).Select(text => ParseWatched(text, debugger, names))];

    /// <summary>Answers dataBreakpointInfo.</summary>
    public static JsonObject Describe(Debuggee debuggee, JsonFields arguments)
    {
        string name = arguments.RequiredText("name");
        try
        {
            (string text, int? length) = arguments.Number("variablesReference") > 0
                ? new VariableRequests(debuggee).Locate(arguments)
                : (arguments.Flag("asAddress") == true ? $"mem[{name}]" : name, null);
            Expression watched = ParseWatched(text, debuggee.Debugger, debuggee.NamesOf(arguments));
            int count = arguments.Number("bytes", 1, LongestRange) ?? length ?? 1;
            string id =
                watched is Element { Space: Space.Memory } first ? RangeFrom(first.IndexIn(debuggee.Context), count) : watched.Text;
            return new JsonObject
            {
                ["dataId"] = id,
                ["description"] = id.Contains('\n') ? $"{name} ({Phrase.Count(id.Count('\n') + 1, "byte")})" : name,
                ["accessTypes"] = Json.ListOf(HasAccesses(watched) ? ["read", "write", "readWrite"] : ["write"]),

                // A variable in memory may move in the next build.
                ["canPersist"] = watched is not Element { Space: Space.Memory },
            };
        }
        catch (Exception fault) when (fault is FatalException or ConditionException)
        {
            return new JsonObject { ["dataId"] = null, ["description"] = Failures.Describe(fault) };
        }
    }

    private static string RangeFrom(int address, int count) => string.Join(
        '\n', Enumerable.Range(address, Math.Min(count, MemoryImage.Size - address)).Select(VariableRequests.ByteAt));

    private static Expression ParseWatched(string text, Debugger debugger, NameScope names)
    {
        Expression watched = debugger.ParseValue(text, names);
        return !watched.IsConstant
            ? watched
            : throw new FatalException(ConditionMessages.NotStorable(watched.Text, watched is Constant));
    }
}
