using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Dialects.Dasm;

/// <summary>Hides block comments from the parser, and reports the marks that have no partner.</summary>
internal sealed class DasmCommentMarks(Engine engine)
{
    private static readonly CharacterClass StartsValue = CharacterClass.AlphanumericAnd("_$%.'([{");

    private readonly Dictionary<SourceText, int> unclosed = [];
    private readonly Dictionary<SourceText, List<int>> straysByFile = [];

    /// <summary>The position of a stray mark, by that of its line.</summary>
    private readonly Dictionary<int, int> straysByLine = [];

    public byte[] Prepare(SourceText text)
    {
        byte[] code = DasmText.WithoutBlockComments(text.Bytes, out int opener);
        if (opener >= 0)
        {
            unclosed[text] = text.Start + opener;
        }

        if (code.AsSpan().IndexOf("*/"u8) < 0)
        {
            return code;
        }

        code = [.. code];
        List<int> strays = [];
        foreach (Range line in code.AsSpan().SplitAny("\r\n"u8))
        {
            int start = text.Start + line.Start.Value;
            int mark = TakeStray(code.AsSpan(line));
            if (mark >= 0 && strays.Count < Limits.Messages)
            {
                strays.Add(start + mark);
                straysByLine[start] = start + mark;
            }
        }

        straysByFile[text] = strays;
        return code;
    }

    /// <summary>Makes a line with a stray mark report it when it runs.</summary>
    public Statement Watch(in Statement statement, Operation? end)
    {
        // Few programs have a stray mark, and the look-up would add 0.6% to every build.
        int mark = straysByLine.Count == 0 ? -1 : straysByLine.GetValueOrDefault(statement.Start, -1);

        // END is told by its operation when it stands in a macro.
        if (mark < 0 || statement.Operation == end)
        {
            return statement;
        }

        Operation operation = statement.Operation;
        bool wasRefused = mark > statement.Start && operation switch
        {
            EmptyStatement => !statement.Label.Exists,
            Instruction or FixedInstruction => statement.OperatorPosition < mark,
            _ => false,
        };
        var watched = new Decorator(operation, (in line) =>
        {
            engine.Reporter.UsesLaterForms |= wasRefused;
            engine.Report(mark, DasmMessages.StrayCommentEnd());
            operation.Run(engine, line);
        });
        return statement with { Operation = watched };
    }

    /// <summary>A mark counts even in a line that did not run, unless an END stopped the reading above it.</summary>
    public void Leave(FileFrame file)
    {
        int opener = unclosed.GetValueOrDefault(file.Text, -1);
        if (opener >= 0 && !file.WasCut)
        {
            engine.Report(opener, DasmMessages.UnclosedComment());
        }

        List<int>? strays = straysByFile.GetValueOrDefault(file.Text);
        if (strays is null)
        {
            return;
        }

        int end = file.WasCut ? EndOfLastLine(file) : int.MaxValue;
        engine.Dialect.TextRun.Spend(strays.Count);
        for (int i = 0; i < strays.Count && strays[i] < end; i++)
        {
            engine.Report(strays[i], DasmMessages.StrayCommentEnd());
        }
    }

    private static int EndOfLastLine(FileFrame file)
    {
        int offset = 0;
        for (int line = 0; line < file.Next; line++)
        {
            file.Text.CodeAt(offset, out offset);
        }

        return file.Text.Start + offset;
    }

    /// <summary>The offset of a "*/" that closes nothing, or -1. One that stands apart from the fields is blanked out.</summary>
    private static int TakeStray(Span<byte> line)
    {
        for (int i = 0; i < line.Length && line[i] != ';'; i += DasmText.PieceLength(line[i..]))
        {
            if (!line[i..].StartsWith("*/"u8))
            {
                continue;
            }

            ReadOnlySpan<byte> before = line[..i];
            ReadOnlySpan<byte> after = line[(i + 2)..];
            ReadOnlySpan<byte> next = after.TrimStart(" \t"u8);
            bool isFirst = !before.ContainsAnyExcept(" \t\f"u8);
            bool isLast = next.IsEmpty || next[0] == ';';
            bool isInLabel = !before.ContainsAny(" \t="u8);
            if (!isFirst && !isLast && !isInLabel && StartsValue.Contains(next[0]))
            {
                // The address of the line, divided by something.
                continue;
            }

            bool standsApart = isFirst ? isLast || next.Length < after.Length : isLast && !isInLabel;
            if (standsApart)
            {
                line.Slice(i, 2).Fill((byte)' ');
            }

            return i;
        }

        return -1;
    }
}
