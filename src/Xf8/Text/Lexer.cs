namespace Xf8.Text;

/// <summary>
/// Knows where the tokens of a language end. Parsers keep only where each starts, and the end is found here when somebody asks,
/// so spans cost a build nothing.
/// </summary>
internal abstract class Lexer
{
    /// <summary>How far into a line its operator is looked for.</summary>
    private const int LongestFields = 256;

    /// <summary>The index at which a span ends that starts at the scanner. Blanks before its first token belong to it.</summary>
    public int EndOf(LineScanner scanner, Extent extent)
    {
        if (extent == Extent.Character)
        {
            scanner.TakeCharacter();
            return scanner.Index;
        }

        if (extent == Extent.Line)
        {
            return scanner.Line.TrimEnd(" \t"u8).Length;
        }

        SkipSpace(ref scanner);
        Range operatorField = OperatorIn(scanner);
        if (scanner.Index == operatorField.Start.Value && scanner.Index < operatorField.End.Value)
        {
            return operatorField.End.Value;
        }

        if (extent != Extent.Token)
        {
            return EndOfTokens(scanner, extent);
        }

        Advance(ref scanner);
        return scanner.Index;
    }

    /// <summary>Takes the token at the scanner. It may take nothing, and then the token is one character.</summary>
    protected abstract void TakeToken(ref LineScanner scanner);

    /// <summary>Takes the fields before the operands, and gives the operator's. The range is empty if there is none.</summary>
    protected virtual Range TakeOperator(ref LineScanner scanner)
    {
        scanner.TakeField();
        scanner.SkipBlanks();
        int first = scanner.Index;
        scanner.TakeField();
        return first..scanner.Index;
    }

    /// <summary>Whether the operands end before this token, which is not their first.</summary>
    protected virtual bool EndsOperands(in LineScanner scanner, bool followsBlank) => false;

    /// <summary>The same for an expression, outside its brackets.</summary>
    protected virtual bool EndsExpression(in LineScanner scanner) => false;

    protected Range OperatorIn(LineScanner scanner)
    {
        LineScanner fields = scanner.UpTo(Math.Min(scanner.Line.Length, LongestFields));
        fields.Index = 0;
        return TakeOperator(ref fields);
    }

    /// <summary>Takes one of the operators of two characters that a list holds, with blanks between them.</summary>
    protected static void TakePair(ref LineScanner scanner, ReadOnlySpan<byte> pairs)
    {
        for (int i = 0; i < pairs.Length; i += 3)
        {
            if (scanner.Rest.StartsWith(pairs.Slice(i, 2)))
            {
                scanner.Index += 2;
                return;
            }
        }
    }

    /// <summary>A form feed stands where a block comment has been blanked out.</summary>
    private static void SkipSpace(ref LineScanner scanner)
    {
        scanner.SkipBlanks();
        while (scanner.Current == '\f')
        {
            scanner.Index++;
            scanner.SkipBlanks();
        }
    }

    /// <summary>Takes one token, or one character that starts none.</summary>
    public void Advance(ref LineScanner scanner)
    {
        int first = scanner.Index;
        TakeToken(ref scanner);
        if (scanner.Index == first)
        {
            scanner.TakeCharacter();
        }
    }

    private int EndOfTokens(LineScanner scanner, Extent extent)
    {
        int depth = 0;
        while (true)
        {
            depth += BracketStep(scanner.Current);
            Advance(ref scanner);
            int end = scanner.Index;
            SkipSpace(ref scanner);
            bool endsOperand = depth <= 0 && extent != Extent.Operands && scanner.Current == ',';
            bool endsExpression = depth <= 0 && extent == Extent.Expression
                && (BracketStep(scanner.Current) < 0 || EndsExpression(scanner));
            if (scanner.AtEndOrComment || endsOperand || endsExpression || EndsOperands(scanner, followsBlank: scanner.Index > end))
            {
                return end;
            }
        }
    }

    private static int BracketStep(byte character) => (char)character switch
    {
        '(' or '[' or '{' => 1,
        ')' or ']' or '}' => -1,
        _ => 0,
    };
}
