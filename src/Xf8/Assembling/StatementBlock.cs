using System.Diagnostics;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Assembling;

/// <summary>
/// The statements of one text. Each is parsed when it is first reached, since the lines above may change its syntax.
/// </summary>
internal sealed class StatementBlock
{
    private readonly SourceText text;
    private readonly Dialect dialect;
    private Statement[] statements = [];

    /// <summary>The syntax that each statement was parsed under, if the dialect asks for that to be checked.</summary>
    private int[]? syntaxes;
    private int parsed;
    private int nextOffset;

    public StatementBlock(SourceFile file, Dialect dialect)
    {
        File = file;
        text = dialect.Sources.Add(file);
        this.dialect = dialect;
        text.Code = dialect.Prepare(text);
        Debug.Assert(text.Code.Length == text.Bytes.Length, "a position names the same place in the code and in the text as written");
    }

    public SourceFile File { get; }

    public SourceText Text => text;

    /// <summary>A statement, or none past the end. Indexes must be asked for in order the first time.</summary>
    public ReadOnlySpan<Statement> Read(int index)
    {
        Debug.Assert(index <= parsed, "lines are parsed in order, since each may change the syntax of the next");
        bool exists = index < parsed || ParseNext();
        if (!exists)
        {
            return default;
        }

        if (syntaxes is not null && syntaxes[index] != dialect.Syntax)
        {
            int position = statements[index].Start;
            statements[index] = dialect.Parse(text.CodeOfLine(position).Span, position);
            syntaxes[index] = dialect.Syntax;
        }

        dialect.TextRun.Spend((index + 1 < parsed ? statements[index + 1].Start : text.Start + nextOffset) - statements[index].Start);
        return statements.AsSpan(index, 1);
    }

    private bool ParseNext()
    {
        if (nextOffset >= text.Bytes.Length)
        {
            return false;
        }

        if (parsed == statements.Length)
        {
            // Fresh memory is the dearest thing in a short run. Sizing the arrays once spares 2 MiB of 16 on 45,000 lines.
            ReadOnlySpan<byte> rest = text.Bytes.AsSpan(nextOffset);
            int lines = Math.Min(Math.Max(rest.Count((byte)'\n'), rest.Count((byte)'\r')) + 1, Limits.Statements + 1);
            Array.Resize(ref statements, parsed + lines);
            dialect.Terms.ExpectOperands(lines + (lines / 2));
            if (dialect.ParsesAgain)
            {
                Array.Resize(ref syntaxes, statements.Length);
            }
        }

        int position = text.Start + nextOffset;
        ReadOnlySpan<byte> line = text.CodeAt(nextOffset, out nextOffset);
        if (line.Length > Limits.LineBytes)
        {
            throw new FatalException(ProgramMessages.LimitExceeded(Limits.LineBytes, "bytes in one line")) { Position = position };
        }

        statements[parsed] = dialect.Parse(line, position);
        syntaxes?[parsed] = dialect.Syntax;
        parsed++;
        return true;
    }
}
