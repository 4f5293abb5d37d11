using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;

namespace Xf8.Dialects.Dasm;

internal enum ItemSize
{
    Byte,
    Word,
    SwappedWord,
    Long,
}

/// <summary>The directives that emit data.</summary>
internal sealed class DasmData
{
    private readonly Engine engine;
    private readonly TermPool terms;
    private readonly DasmFileNames fileNames;
    private readonly bool isStrict;
    private readonly List<Value> values = [];
    private readonly Operation?[] constants = new Operation?[4];
    private Value currentItem;

    // What the checksum has added up so far, so that asking for it on every line is not quadratic.
    private int summedPass;
    private int summedLength;
    private long sum;

    public DasmData(Engine engine, TermPool terms, DasmFileNames fileNames, bool isStrict)
    {
        this.engine = engine;
        this.terms = terms;
        this.fileNames = fileNames;
        this.isStrict = isStrict;
        CurrentItem = new Function(0, (_, _, _) => currentItem);
        Checksum = new Function(0, (_, _, _) => new Value(SumOfBytes()));
    }

    /// <summary>The symbol "..", for the item that DV is translating.</summary>
    public Function CurrentItem { get; }

    /// <summary>The symbol "...", for the sum of all bytes so far.</summary>
    public Function Checksum { get; }

    public Operation Constants(ItemSize size) =>
        constants[(int)size] ??= new Directive((in statement) => EmitList(engine.Operands(statement), size, translator: null));

    public Operation Translated(ItemSize size) => new Directive((in statement) =>
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        Symbol? symbol = operands[0].Kind == TermKind.Symbol ? engine.Symbols[operands[0].Name] : null;
        if (symbol is { Formula: null, IsDefined: true })
        {
            engine.Report(operands[0].Position, DasmMessages.NotAFormula(engine.Symbols.NameOf(symbol)));
        }

        EmitList(operands[1..], size, operands[0]);
    });

    public Operation Reserve(ItemSize size) => new Directive((in statement) =>
    {
        ItemSize item = size == ItemSize.SwappedWord ? ItemSize.Byte : size;
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        long count = engine.Evaluate(operands[0], Need.Layout).Fit("a count", 0, int.MaxValue, operands[0].Position, engine.Reporter);
        Fill(count, operands.Length > 1 ? Cut(operands[1], item) : 0, item, statement.OperatorPosition);
    });

    public void Fill(long count, long value, ItemSize size, int position)
    {
        int width = Width(size);
        Span<byte> code = engine.Emitter.EmitMany(count * width, position);
        code.Fill((byte)value);
        for (int i = 0; i < code.Length && width > 1; i += width)
        {
            Store(code.Slice(i, width), value, size);
        }

        engine.Outcome = (LineKind.Fill, value);
    }

    /// <summary>The value of an operand that dasm cuts to a size without a word.</summary>
    public long Cut(in Term operand, ItemSize size) => Cut(engine.Evaluate(operand), operand, size);

    public void Hex(in Statement statement) => EmitBytes(terms.String(engine.Operands(statement)[0].Data), statement, LineKind.Data);

    public void IncludeBinary(in Statement statement)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        byte[]? content = fileNames.FindBinary(operands)?.Content;
        if (content is not null)
        {
            long skip = operands.Length < 3
                ? 0
                : engine.Evaluate(operands[2], Need.Layout)
                    .Fit("the part of this file to skip", 0, content.Length, operands[2].Position, engine.Reporter);
            EmitBytes(content.AsSpan((int)skip), statement, LineKind.Binary);
        }
    }

    private static int Width(ItemSize size) => size switch { ItemSize.Byte => 1, ItemSize.Long => 4, _ => 2 };

    private static void Store(Span<byte> code, long value, ItemSize size)
    {
        for (int i = 0; i < code.Length; i++)
        {
            code[size == ItemSize.SwappedWord ? i : code.Length - 1 - i] = (byte)(value >> (8 * i));
        }
    }

    private void EmitBytes(ReadOnlySpan<byte> bytes, in Statement statement, LineKind kind)
    {
        engine.Emitter.Emit(bytes, statement.OperatorPosition);
        engine.Outcome = (kind, 1);
    }

    /// <summary>All items are evaluated first, so the location is the statement's for each of them.</summary>
    private void EmitList(ReadOnlySpan<Term> operands, ItemSize size, Term? translator)
    {
        values.Clear();
        foreach (ref readonly Term operand in operands)
        {
            values.Add(engine.Evaluate(operand));
        }

        for (int i = 0; i < operands.Length; i++)
        {
            if (!values[i].IsString)
            {
                EmitItem(values[i], operands[i], size, translator);
                continue;
            }

            foreach (byte character in terms.String(values[i].Text))
            {
                EmitItem(new Value(character), operands[i], size, translator);
            }
        }

        engine.Outcome = (LineKind.Data, Width(size));
    }

    private void EmitItem(Value value, in Term operand, ItemSize size, Term? translator)
    {
        if (translator is not null)
        {
            currentItem = value;
            value = engine.Evaluate(translator.Value);
        }

        // A byte out of range is an error even to dasm. So is a word, under -S.
        long highest = (1L << (8 * Width(size))) - 1;
        if (size == ItemSize.Byte || (isStrict && size != ItemSize.Long))
        {
            string place = size == ItemSize.Byte ? "a byte" : "a word";
            value = value with { Number = value.Fit(place, ~highest, highest, operand.Position, engine.Reporter) };
        }

        Store(engine.Emitter.Emit(Width(size), operand.Position), Cut(value, operand, size), size);
    }

    private long Cut(Value value, in Term operand, ItemSize size)
    {
        long highest = (1L << (8 * Width(size))) - 1;
        long number = value.Number;
        bool fits = number <= highest && (number >= ~(highest >> 1) || (number >= ~highest && IsComplemented(operand)));
        if (!fits && value.IsSound)
        {
            string place = size switch { ItemSize.Byte => "a byte", ItemSize.Long => "32 bits", _ => "a word" };
            engine.Report(operand.Position, ValueMessages.Cut(number, place, number & highest));
        }

        return number & highest;
    }

    /// <summary>The complement of a byte with its top bit set is below -128, and loses nothing.</summary>
    private bool IsComplemented(in Term operand)
    {
        foreach (Term term in operand.Kind == TermKind.Formula ? terms.Formula(operand) : [])
        {
            if (term.Kind is TermKind.Complement or TermKind.EndOfFormula)
            {
                return term.Kind == TermKind.Complement;
            }
        }

        return false;
    }

    private long SumOfBytes()
    {
        if (summedPass != engine.Pass)
        {
            summedPass = engine.Pass;
            summedLength = 0;
            sum = 0;
        }
        foreach (byte emitted in engine.Emitter.Code.Span[summedLength..])
        {
            sum += emitted;
        }

        summedLength = engine.Emitter.Length;
        return sum;
    }
}
