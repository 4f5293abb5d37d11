using System.Runtime.InteropServices;
using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>DB and its wider kin: lists of values, strings, '?' and DUP.</summary>
internal sealed class AsData(AsDialect dialect, Engine engine, StatementBuilder statement, AsExpressionReader expressions)
{
    private const int DeepestDup = 50;

    private readonly List<byte> bytes = [];
    private long reserved;

    public OperandParser Parser(string directive, int size)
    {
        var operation = new Directive((in line) => Emit(line, new ItemForm(directive, size)));
        return (ref scanner, keyword) =>
        {
            ReadOperands(ref scanner, keyword);
            return operation;
        };
    }

    public void Reserve(in Statement line)
    {
        Term operand = engine.Operands(line)[0];
        long count = engine.Evaluate(operand, Need.Layout)
            .Fit("a count of bytes", 0, MemoryImage.Size, operand.Position, engine.Reporter);
        dialect.Structures.Reserve(count, line.OperatorPosition);
        engine.Outcome = (LineKind.Label, 0);
    }

    private void ReadOperands(ref LineScanner scanner, Keyword keyword)
    {
        expressions.IsInData = true;
        bool isSound = ReadList(ref scanner, keyword, 0);
        expressions.IsInData = false;
        if (isSound)
        {
            expressions.SkipUnmarkedComment(ref scanner);
        }

        if (isSound && !scanner.AtEndOrComment)
        {
            statement.Report(scanner.Position, scanner.Current == ')'
                ? OperandMessages.UnopenedBracket('(', ')')
                : OperandMessages.OperatorExpected(scanner.TakeCharacter(), hint: null));
        }
    }

    private bool ReadList(ref LineScanner scanner, Keyword keyword, int depth)
    {
        int earlierFaults = statement.FaultCount;
        do
        {
            ReadItem(ref scanner, keyword, depth);
        }
        while (statement.FaultCount == earlierFaults && scanner.Accept(','));

        return statement.FaultCount == earlierFaults;
    }

    /// <summary>A DUP becomes a mark, its count, its items and an end mark.</summary>
    private void ReadItem(ref LineScanner scanner, Keyword keyword, int depth)
    {
        scanner.SkipBlanks();
        int position = scanner.Position;
        if (scanner.AtEndOfOperand || depth > DeepestDup)
        {
            statement.Report(position, depth > DeepestDup
                ? OperandMessages.BracketsTooDeep(DeepestDup)
                : OperandMessages.Missing(keyword.Name, "values with commas between them"));
            return;
        }

        Term item = scanner.Accept('?') ? new Term(TermKind.Gap, position) : expressions.Read(ref scanner);
        scanner.SkipBlanks();
        if (!AsExpressionReader.AtDup(scanner))
        {
            statement.AddOperand(item);
            return;
        }

        statement.AddOperand(new Term(TermKind.Repeat, position));
        statement.AddOperand(item);
        scanner.Index += "DUP".Length;
        scanner.SkipBlanks();
        int bracket = scanner.Position;
        if (!scanner.Accept('('))
        {
            ReadItem(ref scanner, keyword, depth + 1);
        }
        else
        {
            bool isSound = ReadList(ref scanner, keyword, depth + 1);
            bool isClosed = scanner.Accept(')');
            if (isSound && !isClosed)
            {
                statement.Report(bracket, OperandMessages.UnclosedBracket('(', ')'));
            }
        }

        scanner.SkipBlanks();
        statement.AddOperand(new Term(TermKind.EndOfRepeat, position));
    }

    private void Emit(in Statement line, ItemForm form)
    {
        bytes.Clear();
        reserved = 0;
        int next = 0;
        Gather(engine.Operands(line), ref next, form);
        if (bytes.Count > 0 && reserved > 0)
        {
            engine.Report(line.OperatorPosition, AsMessages.MixedData());
        }
        else if (bytes.Count > 0 && engine.Emitter.Placement.StoresNothing)
        {
            engine.Report(line.OperatorPosition, dialect.Structures.IsOpen ? AsMessages.CodeInStructure() : AsMessages.NotStored());
        }

        engine.Emitter.Emit(CollectionsMarshal.AsSpan(bytes), line.OperatorPosition);
        dialect.Structures.Reserve(reserved, line.OperatorPosition);
        engine.Outcome = (LineKind.Data, form.Size);
    }

    private void Gather(ReadOnlySpan<Term> items, ref int next, ItemForm form)
    {
        while (next < items.Length)
        {
            Term item = items[next];
            next++;
            switch (item.Kind)
            {
                case TermKind.EndOfRepeat:
                    return;
                case TermKind.Gap:
                    reserved += form.Size;
                    break;
                case TermKind.Repeat:
                    Term count = items[next];
                    next++;
                    long times = CountOf(count);
                    int first = bytes.Count;
                    long reservedBefore = reserved;
                    Gather(items, ref next, form);
                    Repeat(first, reservedBefore, times, count.Position);
                    break;
                default:
                    AddItem(item, form);
                    break;
            }
        }
    }

    private long CountOf(in Term operand)
    {
        Value count = engine.Evaluate(operand, Need.Layout);
        if (count is { Number: < 0, IsSound: true } && dialect.HasProcessorLine)
        {
            engine.Report(operand.Position, AsMessages.NegativeCount(count.Number));
            return 0;
        }

        return count.Fit("a count", 0, MemoryImage.Size, operand.Position, engine.Reporter);
    }

    private void Repeat(int first, long reservedBefore, long times, int position)
    {
        byte[] once = [.. CollectionsMarshal.AsSpan(bytes)[first..]];
        if (reservedBefore + first + ((reserved - reservedBefore + once.Length) * times) > MemoryImage.Size)
        {
            engine.Report(position, AsMessages.TooMuchData());
            times = 0;
        }

        reserved = reservedBefore + ((reserved - reservedBefore) * times);
        CollectionsMarshal.SetCount(bytes, first);
        for (int i = 0; i < times && once.Length > 0; i++)
        {
            bytes.AddRange(once);
        }
    }

    /// <summary>Each character of a string is an item, unless it is in single quotes and all of it fits in one.</summary>
    private void AddItem(in Term item, ItemForm form)
    {
        Value value = engine.Evaluate(item);
        ReadOnlySpan<byte> text = value.IsString ? dialect.Terms.String(value.Text) : default;

        // DA is libasm's alone, and there a sum such as table+'0' is a number.
        bool mayBeNumber = value.IsSingleQuoted || (form.Directive == "DA" && item.Kind == TermKind.Formula);
        if (!value.IsString || (mayBeNumber && text.Length > 0 && text.Length <= form.Size))
        {
            int size = SizeOf(value, form);
            Add(value.FitBytes(size, item.Position, engine.Reporter), size);
            return;
        }

        for (int i = 0; i < text.Length && bytes.Count <= MemoryImage.Size; i++)
        {
            Add(dialect.CharacterSets.Translate(text[i], item.Position).Number, form.Size);
        }
    }

    /// <summary>libasm's DC stores a word where a byte is too small.</summary>
    private int SizeOf(Value value, ItemForm form)
    {
        if (form.Directive != "DC" || !dialect.HasProcessorLine || value.Number is >= sbyte.MinValue and <= byte.MaxValue)
        {
            return form.Size;
        }

        dialect.NoteLaterForm();
        return 2;
    }

    private void Add(long item, int size)
    {
        for (int i = size - 1; i >= 0; i--)
        {
            bytes.Add((byte)(item >> (8 * i)));
        }
    }

    private readonly record struct ItemForm(string Directive, int Size);
}
