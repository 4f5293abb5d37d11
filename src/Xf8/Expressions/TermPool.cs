using System.Runtime.InteropServices;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Expressions;

/// <summary>Holds the operands of all statements, so that a statement needs no list of its own.</summary>
internal sealed class TermPool
{
    private readonly List<Term> operands = [];
    private readonly List<Term> formulas = [];
    private readonly List<long> wideNumbers = [];
    private readonly List<Function> functions = [];
    private NameTable? strings;
    private long stringBytes;

    public int OperandCount => operands.Count;

    /// <summary>If there is one, it gives the codes that make up the number of a string.</summary>
    public CharacterMap? Characters { get; set; }

    public void ExpectOperands(int count) => operands.EnsureCapacity(operands.Count + count);

    public void AddOperand(Term operand)
    {
        CheckSize(operands.Count + formulas.Count);
        operands.Add(operand);
    }

    public void DropOperands(int first) => CollectionsMarshal.SetCount(operands, first);

    public ReadOnlySpan<Term> Operands(int first, int count) => CollectionsMarshal.AsSpan(operands).Slice(first, count);

    public Term AddFormula(ReadOnlySpan<Term> postfix, int position)
    {
        var formula = new Term(TermKind.Formula, position, formulas.Count);
        formulas.AddRange(postfix);
        formulas.Add(new Term(TermKind.EndOfFormula, position));
        return formula;
    }

    /// <summary>The formula's terms up to <see cref="TermKind.EndOfFormula"/>, and whatever follows them.</summary>
    public ReadOnlySpan<Term> Formula(Term formula) => CollectionsMarshal.AsSpan(formulas)[formula.Data..];

    public Term AddNumber(long number, int position)
    {
        if (number == (int)number)
        {
            return new Term(TermKind.Number, position, (int)number);
        }

        wideNumbers.Add(number);
        return new Term(TermKind.WideNumber, position, wideNumbers.Count - 1);
    }

    public long WideNumber(Term number) => wideNumbers[number.Data];

    public Term AddString(ReadOnlySpan<byte> text, int position) => new(TermKind.String, position, Intern(text));

    public Value StringValue(ReadOnlySpan<byte> text) => StringValue(Intern(text));

    public Value StringValue(int text)
    {
        ReadOnlySpan<byte> bytes = String(text);
        long number = 0;
        foreach (byte character in bytes[Math.Max(bytes.Length - sizeof(long), 0)..])
        {
            int code = Characters?[character] ?? character;
            if (code == CharacterMap.Unmapped)
            {
                return new Value(Value.UnmappedText) { Text = text };
            }

            number = (number << 8) | (byte)code;
        }

        return new Value(number) { Text = text };
    }

    public ReadOnlySpan<byte> String(int text) => strings!.Spelling(text);

    public Term AddCall(Function function, int position)
    {
        functions.Add(function);
        return new Term(TermKind.Call, position, functions.Count - 1);
    }

    public Function Function(Term call) => functions[call.Data];

    public static void CheckSize(int terms)
    {
        if (terms >= Limits.Terms)
        {
            throw new FatalException(ProgramMessages.LimitExceeded(Limits.Terms, "terms in expressions"));
        }
    }

    /// <summary>For a string in the making, before it can grow any further.</summary>
    public void CheckStringSize(long length)
    {
        if (stringBytes + length > Limits.StringBytes)
        {
            throw new FatalException(ProgramMessages.LimitExceeded(Limits.StringBytes, "bytes in strings"));
        }
    }

    /// <summary>Equal strings get one number, so that values compare alike from pass to pass.</summary>
    private int Intern(ReadOnlySpan<byte> text)
    {
        CheckStringSize(text.Length);
        stringBytes += text.Length;
        strings ??= new NameTable(ignoreCase: false);
        return strings.Add(text);
    }
}
