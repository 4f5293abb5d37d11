using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects.X8.Extended;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.X8;

/// <summary>Splits an X8 line into label, operator and operands.</summary>
internal sealed class X8Parser
{
    public const int LongestLine = 127;

    private readonly X8Options options;
    private readonly X8Vocabulary vocabulary;
    private readonly X8Hints hints;
    private readonly StatementBuilder statement;
    private readonly X8TermReader terms;
    private readonly X8OperandReader operands;
    private readonly LineCache?[] cacheByRadix = new LineCache?[17];

    public X8Parser(Dialect dialect, X8Options options, X8Vocabulary vocabulary, X8Hints hints)
    {
        this.options = options;
        this.vocabulary = vocabulary;
        this.hints = hints;
        statement = new StatementBuilder(dialect.Terms);
        terms = new X8TermReader(dialect.Terms, statement, vocabulary, options);
        var expressions = new X8ExpressionReader(dialect, statement, vocabulary, terms, options);
        operands = new X8OperandReader(statement, vocabulary, terms, expressions);
    }

    public Statement Parse(ReadOnlySpan<byte> line, int position)
    {
        ref LineCache? cache = ref cacheByRadix[vocabulary.Radix];
        cache ??= new LineCache();
        ReadOnlySpan<Statement> cached = line.Length <= LongestLine ? cache.Find(line) : default;
        if (!cached.IsEmpty)
        {
            return cached[0] with { Start = position };
        }

        Statement parsed = ParseAfresh(line, position);
        cache.Add(line, parsed);
        return parsed;
    }

    public void ForgetLines() => Array.Clear(cacheByRadix);

    private Statement ParseAfresh(ReadOnlySpan<byte> line, int position)
    {
        statement.Begin(position);
        var scanner = new LineScanner(line, position);
        if (line.Length > LongestLine && !options.Relaxed && !vocabulary.IsExtended)
        {
            CheckLength(scanner);
        }

        return statement.Finish(ReadFields(ref scanner));
    }

    private void CheckLength(LineScanner scanner)
    {
        for (int i = 0; i < LongestLine && !scanner.AtEnd; i++)
        {
            scanner.TakeCharacter();
        }

        if (!scanner.AtEnd)
        {
            statement.Report(scanner.Position, X8Messages.LineTooLong(SourceText.CountCharacters(scanner.Line), LongestLine));
        }
    }

    private Operation ReadFields(ref LineScanner scanner)
    {
        int start = scanner.Position;
        int earlierFaults = statement.FaultCount;
        bool hasLabel = !scanner.AtBlank && !scanner.AtEndOrComment && ReadLabel(ref scanner);
        bool labelIsFaulty = statement.FaultCount > earlierFaults;
        scanner.SkipBlanks();
        if (scanner.AtEndOrComment)
        {
            return EmptyStatement.Instance;
        }

        statement.OperatorPosition = scanner.Position;
        int operatorIndex = scanner.Index;
        X8Operator? found = TakeOperator(ref scanner);
        if (found is null)
        {
            // After a faulty label, the rest of the line is most likely the same mistake.
            scanner.Index = operatorIndex;
            return labelIsFaulty ? UnknownOperation.Instance : ReportUnknownOperator(ref scanner, hasLabel);
        }

        if (!labelIsFaulty && found.Label != LabelRule.Optional && hasLabel != (found.Label == LabelRule.Required))
        {
            statement.Report(
                hasLabel ? start : statement.OperatorPosition,
                hasLabel ? X8Messages.LabelNotAllowed(found.Name) : X8Messages.LabelNeeded(found.Name));
        }

        if (found.Syntax == OperandSyntax.InstructionName)
        {
            return ReadInstructionName(ref scanner, found, start);
        }

        return found.Read is null ? operands.Read(ref scanner, found) : found.Read(ref scanner, statement);
    }

    /// <summary>False if column 1 turns out to hold the line's operator.</summary>
    private bool ReadLabel(ref LineScanner scanner)
    {
        int start = scanner.Position;
        if (vocabulary.AtName(scanner))
        {
            ReadOnlySpan<byte> word = options.LabelDelimiter == '_'
                ? TakeNameBeforeUnderscore(ref scanner)
                : scanner.Take(X8Vocabulary.NameCharacters);
            X8Operator? reserved = vocabulary.FindOperator(word);
            if (reserved is not null)
            {
                ReportOperatorAsLabel(ref scanner, reserved, start);
                return true;
            }

            statement.Label = vocabulary.Global(word);
            int underscore = word.IndexOf((byte)'_');
            if (underscore >= 0 && !vocabulary.IsExtended)
            {
                statement.Report(start + underscore, X8Messages.BadLabelCharacter(new Rune('_')));
            }
        }
        else if (scanner.Current == '$')
        {
            Term local = terms.ReadLocal(ref scanner);
            if (local.Kind != TermKind.Symbol)
            {
                scanner.TakeField();
                return true;
            }

            statement.Label = local.Name;
        }
        else
        {
            X8Operator? pseudoOp = PeekOperator(scanner);
            if (pseudoOp is not null)
            {
                statement.Report(start, X8Messages.OperatorAsLabel(pseudoOp.Name, hasOperator: false));
                return false;
            }

            statement.Report(start, X8Messages.BadLabelStart(scanner.TakeCharacter()));
            scanner.TakeField();
            return true;
        }

        ReadEndOfLabel(ref scanner);
        return true;
    }

    private ReadOnlySpan<byte> TakeNameBeforeUnderscore(ref LineScanner scanner)
    {
        ReadOnlySpan<byte> word = scanner.Take(vocabulary.IsExtended ? X8Vocabulary.NameCharacters : X8Vocabulary.WordCharacters);
        int delimiters = word is [_, .., (byte)'_'] ? 1 : 0;
        scanner.Index -= delimiters;
        return word[..^delimiters];
    }

    private void ReportOperatorAsLabel(ref LineScanner scanner, X8Operator reserved, int start)
    {
        scanner.TakeField();
        LineScanner ahead = scanner;
        ahead.SkipBlanks();
        X8Operator? next = TakeOperator(ref ahead);
        ahead.SkipBlanks();

        if (reserved.MacroPosition is not null && next?.Name == X8Macros.MacroName)
        {
            statement.Report(start, ExtendMessages.MacroDefinedTwice(reserved.Name, reserved.MacroPosition.Value));
            return;
        }

        // Saying the same .DINST twice is like defining a symbol twice with one value.
        if (next?.Syntax != OperandSyntax.InstructionName || PeekOperator(ahead)?.Operation != reserved.Operation)
        {
            statement.Report(start, X8Messages.OperatorAsLabel(reserved.Name, hasOperator: next is not null));
        }
    }

    private void ReadEndOfLabel(ref LineScanner scanner)
    {
        if (scanner.Current == ':' && vocabulary.IsExtended)
        {
            scanner.Index++;
            return;
        }

        bool delimited = scanner.Accept(options.LabelDelimiter);
        if (scanner.AtBlank || scanner.AtEndOrComment)
        {
            return;
        }

        int position = scanner.Position;
        if (delimited)
        {
            statement.Report(position, X8Messages.LabelTouchesOperator());
            return;
        }

        Rune stray = scanner.TakeCharacter();
        if (stray.Value is ':' or ',')
        {
            statement.Report(position, X8Messages.WrongDelimiter((char)stray.Value, options.LabelDelimiter));
            return;
        }

        statement.Report(position, X8Messages.BadLabelCharacter(stray));
        if (stray.Value != '=')
        {
            // The letters before the stray character are not the name that was meant.
            statement.Label = default;
            scanner.TakeField();
        }
    }

    private X8Operator? PeekOperator(LineScanner scanner) => TakeOperator(ref scanner);

    /// <summary>An underscore is no part of a pseudo-op, since one may start the text of .TITLE.</summary>
    private void TakeOperatorName(ref LineScanner scanner)
    {
        bool isPseudoOp = scanner.Accept('.');
        scanner.Take(isPseudoOp || !vocabulary.IsExtended ? X8Vocabulary.WordCharacters : X8Vocabulary.NameCharacters);
    }

    private X8Operator? TakeOperator(ref LineScanner scanner)
    {
        int first = scanner.Index;
        TakeOperatorName(ref scanner);
        X8Operator? found = vocabulary.FindOperator(scanner.Line[first..scanner.Index]);
        return scanner.AtBlank || scanner.AtEndOrComment || found?.Syntax == OperandSyntax.Title ? found : null;
    }

    private Operation ReportUnknownOperator(ref LineScanner scanner, bool hasLabel)
    {
        LineScanner ahead = scanner;
        string field = Encoding.UTF8.GetString(scanner.TakeField());
        scanner.SkipBlanks();
        bool looksLikeLabel =
            !hasLabel && (field[^1] == ':' || field[^1] == options.LabelDelimiter || PeekOperator(scanner) is not null);
        bool mayBeLabel = vocabulary.AtName(ahead) && (looksLikeLabel || (!hasLabel && scanner.AtEndOrComment));
        statement.Report(statement.OperatorPosition, X8Messages.UnknownOperator(field, vocabulary.IsExtended, Hint));

        // Where there are macros, a word such as IF_ZERO is more likely one of them than a conditional.
        bool mayBeMacro = vocabulary.IsExtended && field.Contains('_');
        MisspeltOperator? pseudoOp = looksLikeLabel || mayBeMacro ? null : MisspeltOperator.PseudoOp(field, vocabulary);
        if (pseudoOp is not null)
        {
            return pseudoOp;
        }

        return mayBeLabel
            ? MisspeltOperator.Label(vocabulary.Global(ahead.Take(X8Vocabulary.NameCharacters)))
            : UnknownOperation.Instance;

        string? Hint() => (looksLikeLabel ? null : hints.ForOperator(field)) ?? (mayBeLabel ? X8Hints.IndentedLabel : null);
    }

    private NameInstruction ReadInstructionName(ref LineScanner scanner, X8Operator pseudoOp, int start)
    {
        if (statement.Label.Scope != NameScope.Global)
        {
            statement.Label = default;
            statement.Report(start, X8Messages.LocalInstructionName());
        }

        scanner.SkipBlanks();
        int position = scanner.Position;
        int first = scanner.Index;
        TakeOperatorName(ref scanner);
        string name = scanner.TextFrom(first);
        X8Operator? found = vocabulary.FindOperator(name);
        if (name.Length == 0 && scanner.AtEndOrComment)
        {
            statement.Report(position, OperandMessages.Missing(pseudoOp.Name, pseudoOp.Wanted()));
        }
        else if (found is null)
        {
            scanner.TakeField();
            string field = scanner.TextFrom(first);
            statement.Report(position, X8Messages.NotAnInstruction(field, () => hints.ForOperator(field)));
        }
        else if (found.IsPseudoOp)
        {
            statement.Report(position, X8Messages.PseudoOpRenamed(found.Name));
            found = null;
        }
        else
        {
            operands.RefuseMore(ref scanner, pseudoOp);
        }

        return new NameInstruction(vocabulary, found);
    }
}
