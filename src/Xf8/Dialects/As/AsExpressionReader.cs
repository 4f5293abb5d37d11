using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>Reads AS's expressions, in which shifts and bit operators bind more tightly than multiplication.</summary>
internal sealed class AsExpressionReader(AsDialect dialect, StatementBuilder statement) : ExpressionReader(dialect.Terms, statement)
{
    private const int Additive = 5;

    private readonly List<OpenCall> calls = [];

    /// <summary>The precedence of the operator whose right side comes next, or 0.</summary>
    private int pending;

    /// <summary>The parameters of the function whose formula is being read, as numbers in the name table.</summary>
    public List<int> Parameters { get; } = [];

    /// <summary>In a list of data, DUP and a closing bracket end an item.</summary>
    public bool IsInData { get; set; }

    /// <summary>The expression stands within a string or another expression, where no comment can follow it.</summary>
    public bool IsNested { get; init; }

    public static bool AtDup(LineScanner scanner) =>
        scanner.Current is (byte)'d' or (byte)'D' && Ascii.EqualsIgnoreCase(scanner.Take(AsText.NameCharacters), "dup"u8);

    public override void SkipOperand(ref LineScanner scanner)
    {
        calls.Clear();
        do
        {
            AsText.TakeArgument(ref scanner);
        }
        while (scanner.Accept(','));
    }

    /// <summary>libasm needs no semicolon. Only a letter starts such a comment here, so that db 1 2 stays an error.</summary>
    public override bool AtUnmarkedComment(in LineScanner scanner) =>
        scanner.AtLetter && dialect.HasProcessorLine && !IsNested && scanner.Line[..scanner.Index] is [.., (byte)' ' or (byte)'\t'];

    protected override bool AtEnd(in LineScanner scanner)
    {
        if (scanner.AtEndOfOperand)
        {
            return !(scanner.Current == ',' && IsInCall);
        }

        bool endsItem = IsInData && (scanner.Current == ')' || AtDup(scanner));
        return Expression.OpenBrackets == 0 && (endsItem || AtUnmarkedComment(scanner));
    }

    protected override bool ReadValue(ref LineScanner scanner)
    {
        // A minus sign ranks as a subtraction, but takes no more than the operator before it would: 8/-2*2 is -8.
        int sign = Math.Max(pending, Additive);
        pending = 0;
        while (true)
        {
            scanner.SkipBlanks();
            int position = scanner.Position;
            LineScanner ahead = scanner;
            switch ((char)scanner.Current)
            {
                case '+' or '-' when NamelessLength(scanner) > 0:
                    return ReadNameless(ref scanner);
                case '(':
                    Expression.Open(position);
                    sign = Additive;
                    break;
                case '-':
                    Expression.Unary(new Term(TermKind.Negate, position), sign);
                    break;
                case '~' when scanner.Peek(1) != '~':
                    Expression.Unary(new Term(TermKind.Complement, position));
                    break;
                case '~' or '!':
                    Expression.Unary(new Term(TermKind.Not, position));
                    scanner.Index += scanner.Current == '~' ? 1 : 0;
                    break;
                case '+':
                    break;
                default:
                    ReadOnlySpan<byte> word = AsText.TakeName(ref ahead);
                    ahead.SkipBlanks();
                    if (word.IsEmpty || ahead.Current != '(')
                    {
                        return ReadTerm(ref scanner);
                    }

                    scanner = ahead;
                    if (Ascii.EqualsIgnoreCase(word, "defined"u8))
                    {
                        return ReadDefined(ref scanner, position);
                    }

                    Expression.Open(scanner.Position);
                    sign = Additive;
                    calls.Add(new OpenCall(Expression.OpenBrackets, dialect.Names.Add(word), position, Arguments: 1));
                    break;
            }

            scanner.Index++;
        }
    }

    protected override bool ReadClosers(ref LineScanner scanner)
    {
        for (scanner.SkipBlanks(); scanner.Current == ')' && Expression.OpenBrackets > 0; scanner.SkipBlanks())
        {
            bool endsCall = IsInCall;
            Expression.Close();
            scanner.Index++;
            if (endsCall)
            {
                OpenCall call = calls[^1];
                calls.RemoveAt(calls.Count - 1);
                Expression.Value(Pool.AddCall(dialect.Functions.CallOf(call.Name, call.Arguments), call.Position));
            }
        }

        return scanner.Current != ')' || IsInData || Fail(scanner.Position, OperandMessages.UnopenedBracket('(', ')'));
    }

    protected override bool ReadBinary(ref LineScanner scanner)
    {
        if (scanner.Accept(','))
        {
            Expression.EndArgument();
            calls[^1] = calls[^1] with { Arguments = calls[^1].Arguments + 1 };
            return true;
        }

        AsOperators operators = dialect.Operators;
        (TermKind kind, Function? function, int precedence, int length) = ((char)scanner.Current, (char)scanner.Peek(1)) switch
        {
            ('<', '<') => (TermKind.ShiftLeft, null, 12, 2),
            ('>', '>') => (TermKind.ShiftRight, null, 12, 2),
            ('>', '<') => (TermKind.Call, AsOperators.Mirror, 11, 2),
            ('&', '&') => (TermKind.Call, Arithmetic.Both, 4, 2),
            ('|', '|') => (TermKind.Call, Arithmetic.Either, 3, 2),
            ('!', '!') => (TermKind.Call, AsOperators.OneOf, 2, 2),
            ('!', '=') or ('<', '>') => (TermKind.Call, operators.Comparison(order => order != 0), 1, 2),
            ('<', '=') => (TermKind.Call, operators.Comparison(order => order <= 0), 1, 2),
            ('>', '=') => (TermKind.Call, operators.Comparison(order => order >= 0), 1, 2),
            ('<', _) => (TermKind.Call, operators.Comparison(order => order < 0), 1, 1),
            ('>', _) => (TermKind.Call, operators.Comparison(order => order > 0), 1, 1),
            ('=', var second) => (TermKind.Call, operators.Comparison(order => order == 0), 1, second == '=' ? 2 : 1),
            ('&', _) => (TermKind.And, null, 10, 1),
            ('|', _) => (TermKind.Or, null, 9, 1),
            ('!', _) => (TermKind.Xor, null, 8, 1),
            ('^', _) => (TermKind.Call, operators.Power, 7, 1),
            ('*', _) => (TermKind.Multiply, null, 6, 1),
            ('/', _) => (TermKind.Divide, null, 6, 1),
            ('#' or '%', _) => (TermKind.Remainder, null, 6, 1),
            ('+', _) => (TermKind.Call, operators.Sum, Additive, 1),
            ('-', _) => (TermKind.Subtract, null, Additive, 1),
            _ => (TermKind.Invalid, (Function?)null, 0, 0),
        };
        pending = precedence;
        if (function == Arithmetic.Both || function == Arithmetic.Either)
        {
            TermKind skip = function == Arithmetic.Both ? TermKind.SkipIfFalse : TermKind.SkipIfTrue;
            Expression.ShortCircuit(skip, Pool.AddCall(function, scanner.Position), precedence);
            scanner.Index += length;
            return true;
        }

        return kind == TermKind.Invalid
            ? FailForOperator(scanner, HintForInfix)
            : TakeBinary(ref scanner, kind, function, precedence, length);
    }

    private bool IsInCall => calls.Count > 0 && calls[^1].Depth == Expression.OpenBrackets;

    /// <summary>An operand of nothing but signs names a label of one sign, so many ahead or back. 0 if this is none.</summary>
    private int NamelessLength(LineScanner scanner)
    {
        int other = scanner.Rest[..Math.Min(scanner.Rest.Length, 4)].IndexOfAnyExcept(scanner.Current);
        int length = other >= 0 ? other : scanner.Rest.Length;
        scanner.Index += length;
        scanner.SkipBlanks();
        return length <= 3 && scanner.AtEndOfOperand && Expression.IsEmpty ? length : 0;
    }

    private bool ReadNameless(ref LineScanner scanner)
    {
        int length = NamelessLength(scanner);
        var label = Term.Symbol(dialect.NameOf(scanner.Rest[..length]), scanner.Position);
        scanner.Index += length;
        return Take(label);
    }

    private bool ReadDefined(ref LineScanner scanner, int position)
    {
        int bracket = scanner.Position;
        scanner.Index++;
        Term argument = dialect.ReadNested(ref scanner, endsAtBracket: true);
        if (argument.Kind == TermKind.Invalid)
        {
            return false;
        }

        if (scanner.Current != ')')
        {
            return scanner.Current == ','
                ? Fail(position, AsMessages.BadWord("DEFINED", "one symbol or expression").Over(Extent.Expression))
                : Fail(bracket, OperandMessages.UnclosedBracket('(', ')'));
        }

        scanner.Index++;
        return Take(Pool.AddCall(dialect.Functions.TestOf(argument), position));
    }

    /// <summary>libasm's #A. What goes on, as #10 does, is an immediate operand from another processor's language.</summary>
    private bool AtCharacter(in LineScanner scanner) => scanner.Current == '#' && dialect.HasProcessorLine
        && scanner.Peek(1) is > (byte)' ' and < 0x7F && !AsText.NameCharacters.Contains(scanner.Peek(2));

    private bool ReadTerm(ref LineScanner scanner)
    {
        int position = scanner.Position;
        int first = scanner.Index;
        char start = (char)scanner.Current;
        char next = (char)scanner.Peek(1);
        if (AtCharacter(scanner))
        {
            scanner.Index += 2;
            dialect.NoteLaterForm();
            return Take(dialect.Strings.Character((byte)next, position));
        }

        if (start is '"' or '\'' || (next == '\'' && start is 'A' or 'a' or 'C' or 'c'))
        {
            Term text = dialect.Strings.Read(ref scanner);
            return text.Kind != TermKind.Invalid && Take(text);
        }

        int quotedRadix = next == '\'' ? QuotedText.RadixOf((byte)start) : 0;
        if (quotedRadix > 0)
        {
            Notations notation = (start | 0x20) switch
            {
                'x' => Notations.QuotedX,
                'h' => Notations.QuotedH,
                'b' => Notations.QuotedB,
                'o' => Notations.QuotedO,
                _ => Notations.None,
            };
            return TakeQuotedNumber(ref scanner, quotedRadix) && Allow(notation, scanner, first);
        }

        if (start == '*' || (start == '$' && next != '$' && !char.IsAsciiHexDigit(next)))
        {
            scanner.Index++;
            return Take(new Term(TermKind.Location, position));
        }

        if (start is '$' or '%' or '@' && char.IsAsciiHexDigit(next))
        {
            scanner.Index++;
            scanner.Take(AsText.NameCharacters);
            (Notations notation, int radix) = start switch
            {
                '$' => (Notations.Dollar, 16),
                '%' => (Notations.Percent, 2),
                _ => (Notations.AtSign, 8),
            };
            return TakeNumber(scanner, first, (first + 1)..scanner.Index, radix, _ => null) && Allow(notation, scanner, first);
        }

        scanner.Index += start == '$' ? 2 : 0;
        AsText.TakeSymbol(ref scanner);
        ReadOnlySpan<byte> word = scanner.Line[first..scanner.Index];
        return word.IsEmpty ? FailForValue(ref scanner, found => found.Value == '#' ? "an immediate operand needs no '#'" : null)
            : char.IsAsciiDigit(start) ? ReadNumber(scanner, first)
            : Take(TermFor(word, position));
    }

    private bool ReadNumber(in LineScanner scanner, int first)
    {
        ReadOnlySpan<byte> word = scanner.Line[first..scanner.Index];
        if (word.Contains((byte)'.'))
        {
            return Fail(scanner.Position - word.Length, AsMessages.FloatingPoint(scanner.TextFrom(first)));
        }

        (Notations notation, int radix, Range digits) = dialect.Numbers.Classify(word);
        Range inLine = (first + digits.Start.Value)..(first + digits.End.Value);
        return TakeNumber(scanner, first, inLine, radix, Hint) && Allow(notation, scanner, first);

        string? Hint(string constant) =>
            notation == Notations.None && constant.All(char.IsAsciiHexDigit) ? $"a hexadecimal number is written {constant}H" : null;
    }

    private bool Allow(Notations notation, in LineScanner scanner, int first) =>
        dialect.Numbers.Enabled.HasFlag(notation)
        || Fail(scanner.Position - scanner.Index + first, AsMessages.NotationOff(scanner.TextFrom(first), Numbers.NameOf(notation)));

    private Term TermFor(ReadOnlySpan<byte> word, int position)
    {
        Name name = dialect.NameOf(word);
        int parameter = Parameters.IndexOf(name.Id);
        if (parameter >= 0)
        {
            return Pool.AddCall(dialect.Functions.ArgumentAt(parameter), position);
        }

        if (Ascii.EqualsIgnoreCase(word, "momline"u8))
        {
            return Pool.AddCall(new Function(0, (_, _, _) => new Value(LocationOf(position).Line)), position);
        }

        return Ascii.EqualsIgnoreCase(word, "momfile"u8)
            ? Pool.AddString(Encoding.UTF8.GetBytes(dialect.Sources.TextAt(position).Name), position)
            : Term.Symbol(name, position);
    }

    private SourceLocation LocationOf(int position) => dialect.Sources.Locate(dialect.Macros.PlaceInFile(position));

    /// <summary>A call whose closing bracket is still to come, with the count of brackets that are open at its own.</summary>
    private readonly record struct OpenCall(int Depth, int Name, int Position, int Arguments);
}
