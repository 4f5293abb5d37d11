using System.Diagnostics;
using System.Text;
using Xf8.Assembling.Macros;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Assembling;

/// <summary>Runs passes over a program until its dialect is content. Every pass is a whole assembly; the last one counts.</summary>
internal sealed class Assembler
{
    /// <summary>The name of the text that holds the definitions of -D.</summary>
    public const string CommandLineName = "<command line>";

    private readonly Engine engine;
    private readonly AssemblyOptions options;
    private readonly List<Line> lines = [];
    private int bodyLines;

    private Assembler(Dialect dialect, AssemblyOptions options)
    {
        engine = new Engine(dialect, options);
        this.options = options;
    }

    /// <summary>Assembles one or more files as one program.</summary>
    public static AssembledProgram Assemble(IReadOnlyList<SourceFile> sources, Dialect dialect, AssemblyOptions options) =>
        new Assembler(dialect, options).Assemble(sources);

    private AssembledProgram Assemble(IReadOnlyList<SourceFile> sources)
    {
        foreach (SourceFile source in sources)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            engine.Input.Add(source);
        }

        StatementBlock definitions = LoadDefinitions();
        try
        {
            RunPass(definitions);
            while (engine.Rule.NeedsAnotherPass())
            {
                options.AfterEarlierPass?.Invoke(Result(wasAbandoned: false));
                RunPass(definitions);
            }

            engine.Emitter.ReportHiddenRom();
            engine.Reporter.EndLastPass();
            return Result(wasAbandoned: false);
        }
        catch (FatalException fatal)
        {
            engine.Reporter.ReportFatal(fatal.Position ?? engine.Input.Position, fatal.Fault);
            return Result(wasAbandoned: true);
        }
    }

    private AssembledProgram Result(bool wasAbandoned)
    {
        List<Diagnostic> diagnostics = engine.Reporter.Finish();
        return new AssembledProgram
        {
            Dialect = engine.Dialect.Name,
            KeyOf = engine.Dialect.KeyOf,
            CreateGrammar = engine.Dialect.CreateGrammar,
            NameColumns = engine.Dialect.NameColumns,
            Processor = engine.Dialect.Processor,
            Sources = engine.Dialect.Sources,
            Terms = engine.Dialect.Terms,
            Image = engine.Emitter.ToImage(),
            Code = engine.Emitter.Code,
            Runs = engine.Emitter.Runs(),
            Symbols = engine.Symbols,
            Lines = lines,
            FinalPlacement = engine.Emitter.Placement,
            Includes = engine.Includes,
            Reporter = engine.Reporter,
            Passes = engine.Pass,
            Printed = engine.Reporter.Printed,
            Diagnostics = diagnostics,
            WasAbandoned = wasAbandoned || diagnostics.Exists(diagnostic => diagnostic.Code == Code.CommandLine),
        };
    }

    private StatementBlock LoadDefinitions()
    {
        Dictionary<string, Definition> latest = [];
        foreach (Definition definition in options.Definitions)
        {
            latest[engine.Dialect.KeyOf(definition.Name)] = definition;
        }

        var text = new StringBuilder();
        foreach (Definition definition in options.Definitions)
        {
            // Only the dialect knows that two spellings are one name. The last of them wins.
            Definition last = latest[engine.Dialect.KeyOf(definition.Name)];
            if (last.Name != definition.Name && last.Value != definition.Value)
            {
                engine.Reporter.UsesLaterForms = true;
                continue;
            }

            text.Append(engine.Dialect.DefinitionLine(definition)).Append('\n');
        }

        return engine.Input.Load(new SourceFile(CommandLineName, Encoding.UTF8.GetBytes(text.ToString())));
    }

    private void RunPass(StatementBlock definitions)
    {
        lines.Clear();
        lines.EnsureCapacity(options.KeepLines ? Math.Min(engine.Reporter.Step, Limits.KeptLines) : 0);
        bodyLines = 0;
        engine.BeginPass();
        var definitionLines = new FileFrame(definitions);
        for (var next = definitionLines.Read(); !next.IsEmpty; next = definitionLines.Read())
        {
            engine.Run(next[0]);
        }

        Input input = engine.Input;
        Reporter reporter = engine.Reporter;
        CancellationToken cancellation = options.Cancellation;
        for (var next = input.Read(); !next.IsEmpty; next = input.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            reporter.CountLine();
            if (reporter.Step > Limits.Statements)
            {
                throw new FatalException(ProgramMessages.LimitExceeded(Limits.Statements, "lines"));
            }

            // Keeping the lines of a pass that cannot be the last would add 6% to a build with a listing.
            if (options.KeepLines && (options.AfterEarlierPass is not null || !engine.Rule.IsSureOfAnotherPass))
            {
                RunAndKeep(next[0]);
            }
            else
            {
                Run(next[0]);
            }
        }

        Debug.Assert(input.Frame.Caller is null && input.Recorder is null, "a pass leaves every file, expansion and macro body");
        engine.Dialect.EndPass(engine);
    }

    private void RunAndKeep(in Statement statement)
    {
        if (lines.Count == Limits.KeptLines)
        {
            throw new FatalException(ProgramMessages.LimitExceeded(Limits.KeptLines, "lines to list, check or run"));
        }

        Placement placement = engine.Emitter.Placement;
        int offset = engine.Emitter.Length;
        Frame frame = engine.Input.Frame;
        Scopes scopes = engine.Symbols.Scopes;
        Run(statement);
        (LineKind kind, long value) = engine.Outcome;
        ProgramPoint point = engine.Reporter.Now with { Frame = frame };
        lines.Add(new Line(kind, statement.Start, placement, offset, engine.Emitter.Length - offset, value, point, frame.Next)
        {
            OperatorPosition = statement.OperatorPosition,
            Scopes = engine.Input.Frame == frame ? engine.Symbols.Scopes : scopes,
            Entered = engine.Input.Frame == frame ? null : engine.Input.Frame,
        });
    }

    private void Run(in Statement statement)
    {
        BodyRecorder? recorder = engine.Input.Recorder;
        if (recorder is not null)
        {
            Record(recorder, statement);
            return;
        }

        bool isSkipped = engine.Conditionals.AreSkipping && engine.Conditionals.Skip(statement);
        if (isSkipped)
        {
            statement.Operation.RunHidden(engine, statement);
            engine.Outcome = (LineKind.Skipped, 0);
        }
        else
        {
            engine.Run(statement);
        }
    }

    private void Record(BodyRecorder recorder, in Statement statement)
    {
        bodyLines++;
        if (bodyLines > Limits.BodyLines)
        {
            throw new FatalException(ProgramMessages.LimitExceeded(Limits.BodyLines, "lines in the bodies of macros"));
        }

        // The line that ends the body may start a loop, which must not be recorded.
        engine.Outcome = (LineKind.MacroText, 0);
        engine.Input.Recorder = null;
        bool wantsMore = recorder.Take(statement);
        if (wantsMore)
        {
            engine.Input.Recorder = recorder;
        }
    }
}
