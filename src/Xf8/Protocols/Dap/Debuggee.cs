using Xf8.Debugging;
using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Protocols.Dap;

/// <summary>A program that has been launched.</summary>
internal sealed record Debuggee(Debugger Debugger, SourceTable Sources, IWorkspace Workspace)
{
    public bool StopsOnEntry { get; init; }

    public bool IsDebugged { get; init; }

    /// <summary>The editor shows a screen from the start, which is to keep the time.</summary>
    public bool HasScreen { get; init; }

    public EvaluationContext Context => Debugger.Target.Context;

    /// <summary>
    /// The index of the frame that a request names, or else 0. The ids count from 1, since some clients take 0 for none.
    /// </summary>
    public int FrameOf(JsonFields arguments)
    {
        int id = arguments.Number("frameId", least: 0) ?? 0;
        return id <= Debugger.Position.Frames().Count
            ? Math.Max(id - 1, 0)
            : throw new FatalException(ProtocolMessages.NoSuchReference("frame", id));
    }

    public NameScope NamesOf(JsonFields arguments) => Debugger.NamesIn(FrameOf(arguments));

    /// <summary>A memory reference, which may be any expression, plus its offset. It may lie outside the memory.</summary>
    public long AddressOf(JsonFields arguments, string name)
    {
        long address = ConditionParser.ParseWhole(arguments.RequiredText(name), Debugger.NamesIn()).Evaluate(Context);
        return address is >= int.MinValue and <= uint.MaxValue
            ? address + (arguments.Number("offset") ?? 0)
            : throw new FatalException(DebugMessages.NoSuchAddress(address));
    }
}
