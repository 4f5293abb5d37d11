using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.X8.Extended;

/// <summary>.INCLUDE, .INCBIN and .ONCE.</summary>
internal sealed class X8Files(Engine engine, X8Vocabulary vocabulary)
{
    private readonly End end = new(X8Vocabulary.EndName);

    /// <summary>The content of each file that has said .ONCE, with the reading in which it did.</summary>
    private readonly Dictionary<object, FileFrame> readOnce = [];

    /// <summary>The radix at each .INCLUDE that is being read.</summary>
    private readonly Stack<int> radixes = new();

    public void BeginPass() => readOnce.Clear();

    public void Include(in Statement statement)
    {
        Term name = engine.Operands(statement)[0];
        SourceFile? file = Find(name);
        if (file is null || readOnce.ContainsKey(file.Content))
        {
            return;
        }

        Frame includer = engine.Input.Frame;
        engine.Includes.Enter(file, engine.TextOf(name)!, statement.OperatorPosition);
        if (engine.Input.Frame != includer)
        {
            radixes.Push(vocabulary.Radix);
        }
    }

    public void LeaveIncluded() => vocabulary.Radix = radixes.Pop();

    /// <summary>The command line may name a file that has been included already, and that reading ends here.</summary>
    public void Once(in Statement _)
    {
        FileFrame file = engine.Input.Frame.File;

        // A file that the command line names is read apart from any include of it, so it is known by what an include would find.
        SourceFile? asIncluded = file.Caller is null ? engine.Includes.Look(Path.GetFileName(file.Name)).File : null;
        object content = asIncluded?.Content ?? file.Body;
        readOnce.TryAdd(content, file);
        if (readOnce[content] != file)
        {
            engine.Input.Exit<FileFrame>();
        }
    }

    public void End(in Statement statement)
    {
        Frame? includer = engine.Input.Frame.File.Caller;
        if (includer is not null)
        {
            engine.Report(statement.OperatorPosition, ExtendMessages.EndInIncludedFile(includer.File.Name));
        }

        end.Run(engine, statement);
    }

    public void IncludeBinary(in Statement statement)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        SourceFile? file = Find(operands[0]);
        if (file is null)
        {
            return;
        }

        ReadOnlySpan<byte> bytes = file.Content;
        bytes = operands.Length > 1 ? bytes[Count(operands[1], bytes.Length, skipped: 0)..] : bytes;
        bytes = operands.Length > 2 ? bytes[..Count(operands[2], bytes.Length, file.Content.Length - bytes.Length)] : bytes;
        engine.Emitter.Emit(bytes, statement.OperatorPosition);
        engine.Outcome = (LineKind.Binary, 1);
    }

    private int Count(in Term operand, int left, int skipped)
    {
        Value count = engine.Evaluate(operand, Need.Layout);
        if (count.IsSound && count.Number > left)
        {
            engine.Report(operand.Position, ExtendMessages.PastEndOfFile(count.Number, left, skipped));
        }

        return (int)Math.Min(count.Number, left);
    }

    private SourceFile? Find(in Term operand)
    {
        string? name = engine.TextOf(operand);
        return name is null ? null : engine.Includes.Find(name, operand.Position);
    }
}
