using System.Diagnostics;
using Xf8.Text;

namespace Xf8.Assembling;

/// <summary>One reading of a file, or one expansion of a macro. Its callers are the chain that led to a line.</summary>
internal abstract class Frame
{
    /// <summary>Null for a file that the command line names.</summary>
    public Frame? Caller { get; private set; }

    public int CallPosition { get; private set; }

    /// <summary>The position of the outermost call or include in the chain.</summary>
    public int RootPosition { get; private set; }

    public int Depth { get; private set; }

    /// <summary>How many lines the pass had read when it began.</summary>
    public int FirstStep { get; private set; }

    /// <summary>The index of the next line, which a loop may set back.</summary>
    public int Next { get; set; }

    /// <summary>A statement ended it before its last line.</summary>
    public bool WasCut { get; set; }

    public abstract string Name { get; }

    /// <summary>The file or macro, to tell when it is entered again from within itself.</summary>
    public abstract object Body { get; }

    /// <summary>The file whose line is being assembled, or holds the macro call that is.</summary>
    public FileFrame File
    {
        get
        {
            Frame frame = this;
            while (frame is not FileFrame)
            {
                frame = frame.Caller!;
            }

            return (FileFrame)frame;
        }
    }

    public void Link(Frame caller, int position, int step)
    {
        Debug.Assert(Caller is null, "a frame is entered once, since messages keep it for their notes");
        Caller = caller;
        CallPosition = position;
        FirstStep = step;
        RootPosition = caller.Caller is null ? position : caller.RootPosition;
        Depth = caller.Depth + 1;
    }

    /// <summary>Whether it is the other frame, or was called from there.</summary>
    public bool IsWithin(Frame other)
    {
        Frame frame = this;
        while (frame.Depth > other.Depth)
        {
            frame = frame.Caller!;
        }

        return frame == other;
    }

    /// <summary>The next statement, or none at the end. It is lent, since copying each one shows in the time of a pass.</summary>
    public abstract ReadOnlySpan<Statement> Read();
}

internal sealed class FileFrame(StatementBlock block, string? writtenName = null) : Frame
{
    /// <summary>The name as the including line gives it.</summary>
    public string WrittenName => writtenName ?? Name;

    public SourceText Text => block.Text;

    public override string Name => block.Text.Name;

    public override object Body => block.File.Content;

    public override ReadOnlySpan<Statement> Read()
    {
        ReadOnlySpan<Statement> next = block.Read(Next);
        Next += next.Length;
        return next;
    }
}
