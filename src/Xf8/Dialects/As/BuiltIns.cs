using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;

namespace Xf8.Dialects.As;

/// <summary>AS's functions on integers and strings, and those that its manual gives for bitfuncs.inc. Names are upper case.</summary>
internal static class BuiltIns
{
    private delegate Value OfText(ReadOnlySpan<byte> text, ReadOnlySpan<Value> values);

    public static bool IsLeftOut(string name) => name is "SQRT" or "SIN" or "COS" or "TAN" or "COT" or "ASIN" or "ACOS" or "ATAN"
        or "ACOT" or "EXP" or "ALOG" or "ALD" or "SINH" or "COSH" or "TANH" or "COTH" or "LN" or "LOG" or "LD" or "ASINH" or "ACOSH"
        or "ATANH" or "ACOTH" or "SYMTYPE" or "ASSUMEDVAL";

    public static Function? Find(string name, TermPool terms) => name switch
    {
        "INT" => Of(x => x),
        "ABS" => Of(x => x < 0 ? -x : x),
        "SGN" => Of(x => Math.Sign(x)),
        "BITCNT" => Of(long.PopCount),
        "FIRSTBIT" => Of(x => x == 0 ? -1 : long.TrailingZeroCount(x)),
        "LASTBIT" => Of(x => 63 - long.LeadingZeroCount(x)),
        "BITPOS" => Function.Of(BitPosition),
        "TOUPPER" => Of(x => x is >= 'a' and <= 'z' ? x - 0x20 : x),
        "TOLOWER" => Of(x => x is >= 'A' and <= 'Z' ? x + 0x20 : x),
        "EXPRTYPE" => new Function(1, (values, _, _) => new Value(values[0].IsString ? 2 : 0)),
        "STRLEN" => OnText(name, 1, terms, (text, _) => new Value(text.Length)),
        "UPSTRING" => OnText(name, 1, terms, (text, _) => terms.StringValue(ChangeCase(text, 'a'))),
        "LOWSTRING" => OnText(name, 1, terms, (text, _) => terms.StringValue(ChangeCase(text, 'A'))),
        "CHARFROMSTR" => OnText(name, 2, terms, (text, values) =>
            new Value((ulong)values[1].Number < (ulong)text.Length ? text[(int)values[1].Number] : -1)),
        "STRSTR" => OnText(name, 2, terms, (text, values) =>
            new Value(text.IndexOf(values[1].IsString ? terms.String(values[1].Text) : [(byte)values[1].Number]))),
        "SUBSTR" => OnText(name, 3, terms, (text, values) =>
        {
            text = text[(int)Math.Clamp(values[1].Number, 0, text.Length)..];
            return terms.StringValue(values[2].Number == 0 ? text : text[..(int)Math.Clamp(values[2].Number, 0, text.Length)]);
        }),
        _ => null,
    };

    public static Function? FindBitFunction(string name) => name switch
    {
        "LO" => Of(x => (byte)x),
        "HI" => Of(x => (byte)(x >> 8)),
        "LOWORD" => Of(x => (ushort)x),
        "HIWORD" => Of(x => (ushort)(x >> 16)),
        "ODD" => Of(x => x & 1),
        "EVEN" => Of(x => ~x & 1),
        "GETBIT" => Of(2, (x, bit, _) => (x >>> (int)bit) & 1),
        "MASK" => Of(2, (start, bits, _) => Ones(bits) << (int)start),
        "INVMASK" => Of(2, (start, bits, _) => ~(Ones(bits) << (int)start)),
        "CUTOUT" => Of(3, (x, start, bits) => x & (Ones(bits) << (int)start)),
        "SHLN" => Of(3, (x, size, count) => (x << (int)count) & Ones(size)),
        "SHRN" => Of(3, (x, size, count) => (x & Ones(size)) >>> (int)count),
        "ROTLN" => Of(3, Rotate),
        "ROTRN" => Of(3, (x, size, count) => Rotate(x, size, size - count)),
        _ => null,
    };

    private static long Ones(long count) => count >= 64 ? -1 : (1L << (int)count) - 1;

    /// <summary>Rotates the low bits to the left, and keeps the others up to bit 31.</summary>
    private static long Rotate(long x, long size, long count)
    {
        long field = x & Ones(size);
        return (uint)(x - field) | (((field << (int)count) | (field >>> (int)(size - count))) & Ones(size));
    }

    private static long BitPosition(long x, out Message? fault)
    {
        fault = long.PopCount(x) == 1 ? null : AsMessages.NotOneBit(x);
        return long.TrailingZeroCount(x);
    }

    private static byte[] ChangeCase(ReadOnlySpan<byte> text, char from) =>
        Array.ConvertAll(text.ToArray(), character => (uint)(character - from) < 26 ? (byte)(character ^ 0x20) : character);

    private static Function Of(Func<long, long> compute) => new(1, (values, _, _) => new Value(compute(values[0].Number)));

    private static Function Of(int arity, Func<long, long, long, long> compute) =>
        new(arity, (values, _, _) => new Value(compute(values[0].Number, values[1].Number, values[^1].Number)));

    private static Function OnText(string name, int arity, TermPool terms, OfText compute) =>
        new(arity, (values, position, reporter) =>
    {
        if (!values[0].IsString)
        {
            reporter.Report(position, AsMessages.StringExpected(name));
        }

        return values[0].IsString ? compute(terms.String(values[0].Text), values) : Value.Unknown;
    });
}
