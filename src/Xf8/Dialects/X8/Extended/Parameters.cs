using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Macros;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Dialects.X8.Extended;

/// <summary>The names that arguments replace in a macro, or the counter of a repeat.</summary>
internal sealed class Parameters(X8Lexer lexer)
{
    private readonly NameTable names = new(ignoreCase: true, firstSlots: 16);
    private readonly List<byte[]?> defaults = [];

    public int Count => defaults.Count;

    private string Wanted => Count == 0
        ? "none"
        : DisplayText.Brief(string.Join(',', Enumerable.Range(1, Math.Min(Count, 40)).Select(names.Text)));

    /// <summary>False if the name is there already.</summary>
    public bool Add(ReadOnlySpan<byte> name, byte[]? defaultText)
    {
        bool isNew = names.Add(name) > Count;
        if (isNew)
        {
            defaults.Add(defaultText);
        }

        return isNew;
    }

    /// <summary>Reads the operands of .MACRO, up to the first fault.</summary>
    public void Read(ref LineScanner scanner, StatementBuilder statement, X8Vocabulary vocabulary)
    {
        scanner.SkipBlanks();
        bool hasMore = !scanner.AtEndOrComment;
        while (hasMore)
        {
            scanner.SkipBlanks();
            int position = scanner.Position;
            ReadOnlySpan<byte> name = vocabulary.AtName(scanner) ? scanner.Take(X8Vocabulary.NameCharacters) : default;
            scanner.SkipBlanks();
            bool hasDefault = scanner.Accept('=');
            byte[]? defaultText = hasDefault ? scanner.Line[TakeArgument(ref scanner)].ToArray() : null;
            if (name.IsEmpty || !scanner.AtEndOfOperand)
            {
                statement.Report(position, ExtendMessages.NameExpected("a parameter"));
                return;
            }

            bool isNew = Add(name, defaultText);
            if (!isNew)
            {
                statement.Report(position, ExtendMessages.ParameterTwice(Encoding.UTF8.GetString(name)));
                return;
            }

            hasMore = scanner.Accept(',');
        }
    }

    /// <summary>Reads the operands of a call, with the offset of each in its line. Null after a fault.</summary>
    public (byte[][] Texts, int?[] Offsets)? ReadArguments(ref LineScanner scanner, StatementBuilder statement, string macro)
    {
        byte[][] texts = new byte[Count][];
        int?[] offsets = new int?[Count];
        for (int i = 0; i < Count; i++)
        {
            if (i > 0)
            {
                scanner.Accept(',');
            }

            Range range = TakeArgument(ref scanner);
            bool isGiven = !scanner.Line[range].IsEmpty;
            byte[]? text = isGiven ? scanner.Line[range].ToArray() : defaults[i];
            if (text is null)
            {
                statement.Report(scanner.Position, ExtendMessages.ArgumentMissing(macro, names.Text(i + 1)));
                return null;
            }

            texts[i] = text;
            offsets[i] = isGiven ? range.Start.Value : null;
        }

        scanner.SkipBlanks();
        if (!scanner.AtEndOrComment)
        {
            statement.Report(scanner.Position, OperandMessages.Extra(macro, Wanted, looksLikeComment: false));
            return null;
        }

        return (texts, offsets);
    }

    /// <summary>This also serves the conditions in comments, where a '^' that touches a term is C's operator.</summary>
    public void FindSlots(ReadOnlySpan<byte> line, List<Slot> slots)
    {
        var scanner = new LineScanner(line, 0);
        bool followsTerm = false;
        while (Count > 0 && !scanner.AtEndOrComment)
        {
            int first = scanner.Index;
            if (followsTerm && scanner.Current == '^')
            {
                scanner.Index++;
            }
            else
            {
                X8Lexer.Skip(ref scanner, lexer.AtString(scanner));
            }

            followsTerm = X8Vocabulary.NameCharacters.Contains(line[first]) || line[first] is (byte)']' or (byte)')';
            int id = names.Find(line[first..scanner.Index]);
            if (id > 0)
            {
                slots.Add(new Slot(first, scanner.Index - first, id - 1));
            }
        }
    }

    /// <summary>Takes the text up to a comma or a comment, and gives it without the blanks around it.</summary>
    private static Range TakeArgument(ref LineScanner scanner)
    {
        scanner.SkipBlanks();
        int first = scanner.Index;
        int end = first;
        while (!scanner.AtEndOfOperand)
        {
            X8Lexer.Skip(ref scanner, X8Lexer.AtClosedString(scanner));
            end = scanner.Index;
            scanner.SkipBlanks();
        }

        return first..end;
    }
}
