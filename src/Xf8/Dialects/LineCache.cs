using System.Runtime.InteropServices;
using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Text;

namespace Xf8.Dialects;

/// <summary>
/// Programs say the same few things again and again, such as "LR A,0". This spares a parser each fixed instruction with no label
/// that it has seen before, whatever the comment. It serves a dialect in which ';' outside quotes starts one.
/// </summary>
internal sealed class LineCache
{
    private const int MostLines = 1 << 14;

    private readonly NameTable texts = new(ignoreCase: false);
    private readonly List<Statement> statements = [default];

    /// <summary>The statement of the earlier line, or none.</summary>
    public ReadOnlySpan<Statement> Recall(ReadOnlySpan<byte> line) =>
        line is [(byte)' ' or (byte)'\t', ..] && texts.Find(WithoutComment(line)) is > 0 and var id
            ? CollectionsMarshal.AsSpan(statements).Slice(id, 1)
            : default;

    public Statement Note(ReadOnlySpan<byte> line, in Statement statement)
    {
        if (statement is { Operation: FixedInstruction, Label.Exists: false } && texts.Count < MostLines
            && WithoutComment(line) is var text && !text.ContainsAny((byte)'\'', (byte)'"') && texts.Add(text) == statements.Count)
        {
            statements.Add(statement);
        }

        return statement;
    }

    private static ReadOnlySpan<byte> WithoutComment(ReadOnlySpan<byte> line) =>
        line.IndexOf((byte)';') is >= 0 and var end ? line[..end] : line;
}
