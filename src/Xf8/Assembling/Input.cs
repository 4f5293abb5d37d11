using Xf8.Assembling.Macros;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Assembling;

/// <summary>Hands out the program's statements in the order in which they are assembled.</summary>
internal sealed class Input(Engine engine)
{
    private readonly List<StatementBlock> files = [];
    private int file;

    /// <summary>An end statement stopped the reading.</summary>
    public bool WasEnded { get; private set; }

    /// <summary>Where the latest statement starts.</summary>
    public int Position { get; private set; }

    /// <summary>Where lines come from now. There is one from the first pass on.</summary>
    public Frame Frame { get; private set; } = null!;

    /// <summary>While there is one, it takes the lines, and they do not run.</summary>
    public BodyRecorder? Recorder { get; set; }

    public string FirstFile => files[0].Text.Name;

    public IReadOnlyList<string> UnreadFiles => files[(file + 1)..].ConvertAll(block => block.Text.Name);

    public StatementBlock Load(SourceFile source) => engine.Dialect.Sources.Size + source.Content.Length <= Limits.SourceBytes
        ? new StatementBlock(source, engine.Dialect)
        : throw new FatalException(ProgramMessages.LimitExceeded(Limits.SourceBytes, "bytes of source"));

    public void Add(SourceFile source) => files.Add(Load(source));

    public void BeginPass()
    {
        file = 0;
        Frame = new FileFrame(files[0]);
        Recorder = null;
        WasEnded = false;
        Position = files[0].Text.Start;
    }

    /// <summary>The next statement, or none at the end of the program.</summary>
    public ReadOnlySpan<Statement> Read()
    {
        while (true)
        {
            ReadOnlySpan<Statement> next = Frame.WasCut ? default : Frame.Read();
            if (!next.IsEmpty)
            {
                Position = next[0].Start;
                return next;
            }

            bool hasMore = Leave();
            if (!hasMore)
            {
                return default;
            }
        }
    }

    /// <summary>Reads a file or a macro before the next line.</summary>
    public void Enter(Frame frame, int position)
    {
        frame.Link(Frame, position, engine.Reporter.Step);
        if (frame.Depth > Limits.FrameNesting)
        {
            RefuseRecursion(frame);
        }

        Frame = frame;
    }

    /// <summary>Ends every frame out to the innermost of one kind. False if there is none.</summary>
    public bool Exit<T>()
        where T : Frame
    {
        Frame? last = Frame;
        while (last is not (null or T))
        {
            last = last.Caller;
        }

        for (Frame? frame = Frame; last is not null && frame != last.Caller; frame = frame.Caller)
        {
            frame!.WasCut = true;
        }

        return last is not null;
    }

    /// <summary>Ends the whole program.</summary>
    public void End()
    {
        WasEnded = true;
        for (Frame? frame = Frame; frame is not null; frame = frame.Caller)
        {
            frame.WasCut = true;
        }
    }

    private bool Leave()
    {
        Recorder?.Abandon();
        Recorder = null;
        engine.Dialect.Leave(engine, Frame);
        if (Frame.Caller is not null)
        {
            Frame = Frame.Caller;
            return true;
        }

        if (WasEnded || file + 1 == files.Count)
        {
            return false;
        }

        file++;
        Frame = new FileFrame(files[file]);
        return true;
    }

    /// <summary>The cause is the call that first closed the circle. What went wrong after it is only its effect.</summary>
    private void RefuseRecursion(Frame deepest)
    {
        List<Frame> chain = [];
        for (Frame? frame = deepest; frame is not null; frame = frame.Caller)
        {
            chain.Add(frame);
        }

        chain.Reverse();
        Frame? repeated = chain.FindAll(frame => frame.Body == deepest.Body).ElementAtOrDefault(1);
        Frame culprit = repeated ?? deepest;
        Frame = culprit.Caller!;
        engine.Reporter.Forget(afterStep: culprit.FirstStep);
        Message message = repeated is null
            ? ProgramMessages.LimitExceeded(Limits.FrameNesting, "nested macro calls and includes")
            : MacroMessages.EndlessRecursion(repeated.Name, repeated is FileFrame, Limits.FrameNesting);
        engine.Report(culprit.CallPosition, message);
    }
}
