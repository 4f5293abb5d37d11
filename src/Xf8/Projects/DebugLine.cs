using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Text;

namespace Xf8.Projects;

/// <summary>A macro call or an include on the way to a line.</summary>
/// <param name="Location">Where the call stands.</param>
/// <param name="Entered">The expansion or the file that it began.</param>
internal readonly record struct CallSite(SourceLocation Location, Frame Entered)
{
    public bool IsMacro => Entered is not FileFrame;
}

/// <summary>One line as it was assembled. A line of a macro gives one of these for each expansion.</summary>
internal sealed record DebugLine(DebugInfo Owner, Line Line)
{
    /// <summary>Where its bytes run, or where the next ones do if it has none.</summary>
    public int Address => (int)Line.Placement.Location & 0xFFFF;

    public bool IsInstruction => Line.Kind == LineKind.Instruction;

    /// <summary>
    /// Its operator. In a macro the file and the line are those of the definition, and the text has the arguments put in.
    /// </summary>
    public SourceLocation Location => Owner.Program.Sources.Locate(Line.OperatorPosition);

    /// <summary>The notes that a message about a macro's line needs. A line of a file has none.</summary>
    public IEnumerable<Note> MacroNotes => Line.Frame is FileFrame
        ? []
        : CallChain.Of(Line.Frame).Select(link => new Note(Owner.Program.Sources.Locate(link.Position), link.Text));

    /// <summary>The macro calls and includes that led to it, the innermost first.</summary>
    public IEnumerable<CallSite> Chain
    {
        get
        {
            for (Frame frame = Line.Frame; frame.Caller is not null; frame = frame.Caller)
            {
                yield return new CallSite(Owner.Program.Sources.Locate(frame.CallPosition), frame);
            }
        }
    }
}
