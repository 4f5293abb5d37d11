using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.Dasm;

/// <summary>The directives that choose which lines are assembled, and those that speak to the user.</summary>
internal sealed class DasmControl(DasmDialect dialect, Engine engine)
{
    public const string EndIfName = "ENDIF", EndRepeatName = "REPEND";

    private readonly List<(Frame Frame, int FirstLine, long Left)> loops = [];

    private Conditionals Conditionals => engine.Conditionals;

    public void ChooseProcessor(in Statement statement)
    {
        dialect.HasProcessor = true;
        string name = TextOf(statement);
        if (!name.Equals(dialect.Processor.Name, StringComparison.OrdinalIgnoreCase))
        {
            engine.Report(engine.Operands(statement)[0].Position, ProgramMessages.OtherProcessor(name, dialect.Processor.Name));
        }
    }

    public void Include(in Statement statement)
    {
        SourceFile? file = dialect.FileNames.FindSource(engine.Operands(statement));
        if (file is not null)
        {
            engine.Includes.Enter(file, TextOf(statement), statement.OperatorPosition);
        }
    }

    public void AddFolder(in Statement statement) => engine.Includes.AddFolder(TextOf(statement));

    /// <summary>Ends only the file that it stands in.</summary>
    public void End(in Statement _) => engine.Input.Exit<FileFrame>();

    public void Echo(in Statement statement)
    {
        var line = new StringBuilder();
        foreach (ref readonly Term operand in engine.Operands(statement))
        {
            Value value = engine.Evaluate(operand, Need.Optional);
            if (value.IsKnown)
            {
                line.Append(' ').Append(value.IsString ? Windows1252.Guess(dialect.Terms.String(value.Text)) : $"${value.Number:x}");
            }
        }

        engine.Reporter.Print(line.ToString());
    }

    /// <summary>dasm stops here in any pass, so the error stands even if later passes go another way.</summary>
    public void Fail(in Statement statement) =>
        engine.Reporter.ReportLasting(statement.OperatorPosition, DasmMessages.ErrReached(TextOf(statement).Trim('"')));

    public void SwitchListing(in Statement statement)
    {
        string word = TextOf(statement).ToUpperInvariant();
        LineKind kind = word.StartsWith("LOCAL", StringComparison.Ordinal) ? LineKind.LocalListingSwitch : LineKind.ListingSwitch;
        engine.Outcome = (kind, word.Contains("OF", StringComparison.Ordinal) ? 0 : 1);
    }

    public void If(in Statement statement)
    {
        Value value = engine.Evaluate(engine.Operands(statement)[0], Need.Layout);
        Open(value.IsKnown ? value.Number != 0 : null, statement);
    }

    public void IfConstant(in Statement statement) => Open(IsConstant(engine.Evaluate(Operand(statement), Need.Optional)), statement);

    public void IfNotConstant(in Statement statement) =>
        Open(!IsConstant(engine.Evaluate(Operand(statement), Need.Optional)), statement);

    /// <summary>A hidden IFCONST still counts as a use of its symbols.</summary>
    public void Probe(in Statement statement) => engine.EvaluateQuietly(Operand(statement));

    public void Else(in Statement statement)
    {
        if (!Conditionals.AreOpen)
        {
            engine.Report(statement.OperatorPosition, DasmMessages.Stray("ELSE", "IF"));
        }
        else
        {
            Conditionals.Branch(Conditionals.AreSkipping);
        }

        MarkConditional();
    }

    public void EndIf(in Statement statement)
    {
        if (Conditionals.IsOpenIn(engine.Input.Frame))
        {
            Conditionals.Close();
        }
        else
        {
            engine.Report(statement.OperatorPosition, DasmMessages.Stray(EndIfName, "IF"));
        }

        MarkConditional();
    }

    public void Repeat(in Statement statement)
    {
        Value count = engine.Evaluate(Operand(statement), Need.Layout);
        if (count is { Number: < 0, IsSound: true })
        {
            engine.Report(Operand(statement).Position, DasmMessages.NegativeRepeat(count.Number));
        }

        if (count.Number > Limits.Statements)
        {
            engine.Report(Operand(statement).Position, ProgramMessages.LimitExceeded(Limits.Statements, "repeats"));
        }

        if (count.Number > 0)
        {
            loops.Add((engine.Input.Frame, engine.Input.Frame.Next, count.Number));
        }

        Open(count.Number > 0, statement);
    }

    public void EndRepeat(in Statement statement)
    {
        Frame frame = engine.Input.Frame;
        while (loops.Count > 0 && !frame.IsWithin(loops[^1].Frame))
        {
            loops.RemoveAt(loops.Count - 1);
        }

        if (Conditionals.AreSkipping)
        {
            EndIf(statement);
        }
        else if (loops.Count == 0 || loops[^1].Frame != frame)
        {
            engine.Report(statement.OperatorPosition, DasmMessages.Stray(EndRepeatName, "REPEAT"));
        }
        else if (loops[^1].Left > 1)
        {
            loops[^1] = loops[^1] with { Left = loops[^1].Left - 1 };
            frame.Next = loops[^1].FirstLine;
            MarkConditional();
        }
        else
        {
            loops.RemoveAt(loops.Count - 1);
            EndIf(statement);
            engine.DefineLabel(statement);
        }
    }

    private static bool IsConstant(Value value) => value is { IsKnown: true, IsString: false };

    private Term Operand(in Statement statement) => engine.Operands(statement)[0];

    private string TextOf(in Statement statement) => Windows1252.Guess(dialect.Terms.String(Operand(statement).Data));

    private void Open(bool? holds, in Statement statement)
    {
        Conditionals.Open(holds, statement.OperatorPosition, statement.Operation.Closer);
        MarkConditional();
    }

    private void MarkConditional() => engine.Outcome = (LineKind.Conditional, Conditionals.AreSkipping ? 0 : 1);
}
