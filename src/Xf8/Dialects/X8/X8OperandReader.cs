using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Dialects.X8;

/// <summary>Reads the operand field. An operator always gets the operands that it needs, invalid ones if they are missing.</summary>
internal sealed class X8OperandReader(
    StatementBuilder statement, X8Vocabulary vocabulary, X8TermReader terms, X8ExpressionReader expressions)
{
    /// <summary>An operand of the line in hand may have the value of S, I or D, and is not just that name.</summary>
    private bool mayBeIndirect;

    public Operation Read(ref LineScanner scanner, X8Operator found)
    {
        mayBeIndirect = false;
        ReadOperands(ref scanner, found);
        return mayBeIndirect && found.Watched is not null ? found.Watched : found.Operation;
    }

    private void ReadOperands(ref LineScanner scanner, X8Operator found)
    {
        if (found.Syntax == OperandSyntax.Title)
        {
            statement.AddOperand(new Term(TermKind.Invalid, scanner.Position));
            return;
        }

        scanner.SkipBlanks();
        if (found.Syntax == OperandSyntax.Ignored || (scanner.AtEndOrComment && found.FewestOperands == 0))
        {
            return;
        }

        expressions.QuotesMakeStrings = found.Syntax is OperandSyntax.Bytes or OperandSyntax.OneString;
        int earlierFaults = statement.FaultCount;
        while (statement.OperandCount < found.MostOperands)
        {
            statement.AddOperand(ReadOperand(ref scanner, found));
            if (statement.OperandCount == found.MostOperands || !scanner.Accept(','))
            {
                break;
            }

            scanner.SkipBlanks();
        }

        // A fault in one operand may well be what hides the next, or what seems to add one.
        bool isSound = statement.FaultCount == earlierFaults;
        if (isSound && statement.OperandCount < found.FewestOperands)
        {
            statement.Report(scanner.Position, OperandMessages.Missing(found.Name, found.Wanted()));
        }
        else if (isSound)
        {
            RefuseMore(ref scanner, found);
        }

        while (statement.OperandCount < found.FewestOperands)
        {
            statement.AddOperand(new Term(TermKind.Invalid, scanner.Position));
        }
    }

    public void RefuseMore(ref LineScanner scanner, X8Operator found)
    {
        scanner.SkipBlanks();
        if (!scanner.AtEndOrComment)
        {
            bool looksLikeComment = scanner.Current == '/' || (scanner.AtLetter && !found.IsPseudoOp);
            statement.Report(scanner.Position, OperandMessages.Extra(found.Name, found.Wanted(), looksLikeComment));
        }
    }

    /// <summary>Leaves the scanner at the comma, comment or end that follows.</summary>
    private Term ReadOperand(ref LineScanner scanner, X8Operator found)
    {
        if (scanner.AtEndOfOperand)
        {
            statement.Report(scanner.Position, OperandMessages.Missing(found.Name, found.Wanted()));
            return new Term(TermKind.Invalid, scanner.Position);
        }

        switch (found.Syntax)
        {
            case var _ when found.TakesScratchpad && scanner.AtLetter:
                LineScanner ahead = scanner;
                ReadOnlySpan<byte> word = ahead.Take(X8Vocabulary.WordCharacters);
                RegisterName? register = found.Syntax == OperandSyntax.Registers ? vocabulary.FindRegister(word) : null;
                RegisterName? known = register ?? vocabulary.FindPredefined(word);
                ahead.SkipBlanks();
                if (known is not null && ahead.AtEndOfOperand)
                {
                    var named = new Term(register is null ? TermKind.Number : TermKind.Register, scanner.Position, known.Number);
                    scanner = ahead;
                    return named;
                }

                break;
            case OperandSyntax.Bytes when scanner.Current == '"':
            case OperandSyntax.OneString when scanner.Current == '"' && statement.OperandCount == found.StringOperand:
                return ReadString(ref scanner, found);
            case OperandSyntax.OneString when scanner.Current == '"' || statement.OperandCount == found.StringOperand:
                var misplaced = new Term(TermKind.Invalid, scanner.Position);
                statement.Report(scanner.Position, ExtendMessages.WrongKindOfOperand(found.Name, found.Wanted()));
                expressions.SkipOperand(ref scanner);
                return misplaced;
            case OperandSyntax.CountAndName when statement.OperandCount == 1:
                return terms.ReadParameter(ref scanner);
            case OperandSyntax.Symbol:
                return ReadSymbol(ref scanner, found);
        }

        Term operand = expressions.Read(ref scanner);
        if (found.TakesScratchpad)
        {
            mayBeIndirect |= operand.Kind != TermKind.Number || vocabulary.Indirect.NameOf(operand.Data) is not null;
        }

        return operand;
    }

    private Term ReadString(ref LineScanner scanner, X8Operator found)
    {
        Term text = terms.ReadString(ref scanner);
        scanner.SkipBlanks();
        if (scanner.AtEndOfOperand)
        {
            return text;
        }

        statement.Report(scanner.Position, found.Name == ".BYTE"
            ? X8Messages.StringInExpression()
            : ExtendMessages.WrongKindOfOperand(found.Name, found.Wanted()));
        expressions.SkipOperand(ref scanner);
        return text with { Kind = TermKind.Invalid };
    }

    private Term ReadSymbol(ref LineScanner scanner, X8Operator found)
    {
        int position = scanner.Position;
        bool atName = vocabulary.AtName(scanner) || scanner.Current == '$'
            || (scanner.Current == '.' && char.IsAsciiLetter((char)scanner.Peek(1)));
        int first = scanner.Index;
        Term symbol = atName ? terms.ReadName(ref scanner) : default;
        scanner.SkipBlanks();
        if (!atName || (!vocabulary.IsExtended && scanner.Line[first..scanner.Index].Contains((byte)'_'))
            || (symbol.Kind == TermKind.Symbol && !scanner.AtEndOrComment))
        {
            statement.Report(position, X8Messages.SymbolExpected(found.Name));
            return new Term(TermKind.Invalid, position);
        }

        return symbol;
    }
}
