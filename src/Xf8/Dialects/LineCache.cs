using System.Runtime.InteropServices;
using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Text;

namespace Xf8.Dialects;

/// <summary>
/// Programs say the same few things again and again, such as "LR A,0". This spares a parser each fixed instruction with no label
/// that it has seen before, whatever the comment. It serves a dialect in which ';' outside quotes starts one.
/// Without it, the benchmark's 64 KB of plain lines take 45% more instructions.
/// </summary>
internal sealed class LineCache
{
    private const int MostLines = 1 << 14;

    private readonly NameTable texts = new(ignoreCase: false);
    private readonly List<Statement> statements = [default];

    /// <summary>The statement of the earlier line, or none.</summary>
    public ReadOnlySpan<Statement> Find(ReadOnlySpan<byte> line)
    {
        int id = line is [(byte)' ' or (byte)'\t', ..] ? texts.Find(line.Before((byte)';')) : 0;
        return id == 0 ? default : CollectionsMarshal.AsSpan(statements).Slice(id, 1);
    }

    /// <summary>Keeps the statement, if it is of the kind that can be used again.</summary>
    public void Add(ReadOnlySpan<byte> line, in Statement statement)
    {
        if (statement is not { Operation: FixedInstruction, Label.Exists: false } || texts.Count >= MostLines)
        {
            return;
        }

        ReadOnlySpan<byte> text = line.Before((byte)';');
        if (text.ContainsAny((byte)'\'', (byte)'"'))
        {
            return;
        }

        int id = texts.Add(text);
        if (id == statements.Count)
        {
            statements.Add(statement);
        }
    }
}
