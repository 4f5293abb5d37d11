using System.Diagnostics;
using System.Text;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Text;

namespace Xf8.Assembling.Macros;

/// <summary>
/// Puts arguments into the lines of macros. Each distinct line that comes of it is parsed once;
/// without that, the benchmark of macros takes 34% more instructions.
/// </summary>
internal sealed class Expander(Dialect dialect)
{
    private const int KeyHeader = 2 * sizeof(int);

    private readonly ByteBuffer key = new();
    private readonly NameTable texts = new(ignoreCase: false);
    private readonly List<ExpandedLine> distinct = [];
    private readonly Budget textRun = dialect.TextRun;

    /// <summary>A call may end at its first line, so the limit on lines that run does not bound this room.</summary>
    private int cacheRoom = Limits.Statements;

    /// <summary>
    /// A call whose arguments and syntax never change, so that each of its lines need be expanded only once.
    /// Without that, the benchmark of macros takes 25% more instructions.
    /// </summary>
    public MacroCall FixedCall(Macro macro, byte[][] arguments)
    {
        int room = Math.Min(macro.Lines.Length, cacheRoom);
        cacheRoom -= room;
        return new MacroCall(macro, arguments, this) { Cache = new ExpandedLine?[room] };
    }

    public ReadOnlySpan<Statement> Expand(int index, MacroFrame frame)
    {
        MacroCall call = frame.Call;
        MacroLine line = call.Macro.Lines[index];
        Slot? unfilled = null;
        ExpandedLine expanded = line.Slots.Length == 0 ? ParseAsWritten(line) : Substitute(line, frame, out unfilled);
        if (unfilled is not null)
        {
            return new[] { WithMissingArgument(unfilled.Value, Take(expanded)[0], line, call) };
        }

        if (index < call.Cache.Length)
        {
            call.Cache[index] = expanded;
        }

        return Take(expanded);
    }

    public ReadOnlySpan<Statement> Take(ExpandedLine line)
    {
        textRun.Spend(line.Length);
        return line.Statement;
    }

    private static Statement WithMissingArgument(Slot missing, Statement statement, MacroLine line, MacroCall call)
    {
        Message message = MacroMessages.ArgumentMissing(call.Macro.Name, missing.Argument, call.Arguments.Length - 1);
        var fault = new Fault(line.Position + missing.Offset, message with { KnownLength = missing.Length });
        return statement with { Operation = new ErrorStatement(statement.Operation, [fault]) };
    }

    /// <summary>All calls share a line with no slots. Otherwise, calls of a macro with mostly such lines cost 25% more.</summary>
    private ExpandedLine ParseAsWritten(MacroLine line)
    {
        if (line.Parsed is null || line.ParsedSyntax != dialect.Syntax)
        {
            line.Parsed = new ExpandedLine(dialect.Parse(line.Code, line.Position), line.Code.Length);
            line.ParsedSyntax = dialect.Syntax;
        }

        return line.Parsed;
    }

    private ExpandedLine Substitute(MacroLine line, MacroFrame frame, out Slot? unfilled)
    {
        key.Clear();
        BitConverter.TryWriteBytes(key.Take(KeyHeader), ((long)dialect.Syntax << 32) + line.Position);
        ReadOnlySpan<byte> code = line.Code;
        byte[][] arguments = frame.Call.Arguments;
        unfilled = null;
        int done = 0;
        foreach (Slot slot in line.Slots)
        {
            // With a stand-in for a missing argument, the line holds just that one mistake.
            bool isGiven = slot.Argument < arguments.Length;
            unfilled ??= isGiven ? null : slot;
            Append(code[done..slot.Offset], line);
            Append(isGiven ? arguments[slot.Argument] : "0"u8, line);
            done = slot.Offset + slot.Length;
        }

        Append(code[done..], line);
        int index = texts.Add(key.Written) - 1;
        Debug.Assert(index <= distinct.Count, "the table of texts and the list of lines are numbered alike");
        if (index == distinct.Count)
        {
            distinct.Add(new ExpandedLine(Parse(key.Written[KeyHeader..].ToArray(), line, frame), Math.Max(key.Length, code.Length)));
        }

        return distinct[index];
    }

    private void Append(ReadOnlySpan<byte> text, MacroLine line)
    {
        int length = key.Length + text.Length;
        if (length > Limits.LineBytes || dialect.Sources.Size + length > Limits.SourceBytes)
        {
            Message excess = length > Limits.LineBytes
                ? ProgramMessages.LimitExceeded(Limits.LineBytes, "bytes in one line")
                : ProgramMessages.LimitExceeded(Limits.SourceBytes, "bytes of source and distinct expanded lines");
            throw new FatalException(excess) { Position = line.Position };
        }

        key.Write(text);
    }

    private Statement Parse(byte[] expanded, MacroLine line, MacroFrame frame)
    {
        bool isSingleByte = line.Text.IsSingleByte
            || (!Ascii.IsValid(expanded) && dialect.Sources.TextAt(frame.CallPosition).IsSingleByte);
        return dialect.Parse(expanded, dialect.Sources.AddExpansion(expanded, line.Text, line.Position, isSingleByte).Start);
    }
}
