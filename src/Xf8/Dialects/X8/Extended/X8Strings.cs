using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.X8.Extended;

/// <summary>.CHARMAP, and the .BYTE that obeys it. Under .EXTEND a string is kept as it was written, in UTF-8.</summary>
internal sealed class X8Strings(Engine engine, X8Options options)
{
    public const string MapOperands = "characters in double quotes and the code of the first, or nothing";

    private readonly Dictionary<Rune, byte> codes = [];
    private readonly int eighthBit = options.EightBitCharacters ? 0x80 : 0;

    public void ResetMap() => codes.Clear();

    public void Map(in Statement statement)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        if (operands.IsEmpty)
        {
            ResetMap();
            return;
        }

        string? characters = engine.TextOf(operands[0]);
        if (characters is null)
        {
            return;
        }

        if (operands.Length == 1)
        {
            engine.Report(operands[0].Position, OperandMessages.Missing(".CHARMAP", MapOperands));
            return;
        }

        Value first = engine.Evaluate(operands[1]);
        long code = first.Number;
        foreach (Rune character in characters.EnumerateRunes())
        {
            codes[character] = (byte)code;
            code++;
        }

        if (first.IsSound && code - 1 > byte.MaxValue)
        {
            engine.Report(operands[1].Position, ExtendMessages.CodeTooLarge(code - 1));
        }
    }

    public void EmitBytes(in Statement statement)
    {
        foreach (ref readonly Term operand in engine.Operands(statement))
        {
            if (operand.Kind == TermKind.String)
            {
                EmitString(operand);
                continue;
            }

            long item = engine.EvaluateSigned(operand).FitBytes(1, operand.Position, engine.Reporter);
            engine.Emitter.Emit(1, operand.Position)[0] = (byte)item;
        }

        engine.Outcome = (LineKind.Data, 1);
    }

    private void EmitString(in Term operand)
    {
        var scanner = new LineScanner(engine.Dialect.Terms.String(operand.Data), operand.Position + 1);
        bool hasReported = false;
        foreach (ref byte code in engine.Emitter.Emit(SourceText.CountCharacters(scanner.Line), operand.Position))
        {
            int position = scanner.Position;
            Rune character = scanner.TakeCharacter();
            bool isMapped = codes.TryGetValue(character, out code);
            if (!isMapped && character.IsAscii)
            {
                code = (byte)(character.Value | eighthBit);
            }
            else if (!isMapped && !hasReported)
            {
                engine.Report(position, ExtendMessages.WithoutCode(character));
                hasReported = true;
            }
        }
    }
}

internal static class StringOperands
{
    /// <summary>Null if the operand is no string.</summary>
    public static string? TextOf(this Engine engine, in Term operand) =>
        operand.Kind == TermKind.String ? Encoding.UTF8.GetString(engine.Dialect.Terms.String(operand.Data)) : null;
}
