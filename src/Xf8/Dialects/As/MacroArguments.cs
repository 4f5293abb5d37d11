using System.Text;
using Xf8.Images;

namespace Xf8.Dialects.As;

/// <summary>The arguments of one call of a macro, as they stand in its slots.</summary>
internal sealed class MacroArguments
{
    private readonly AsDialect dialect;

    /// <summary>What each parameter holds, whether that came by place, by name or by default; then any further arguments.</summary>
    private readonly List<byte[]> values;
    private int shifts;

    public MacroArguments(AsDialect dialect, Signature signature, List<byte[]> given)
    {
        this.dialect = dialect;
        Slots = [.. signature.Defaults];
        values = signature.Defaults[Signature.FirstOwn..];
        List<(int Index, byte[] Text)> byName = [];
        for (int i = 0; i < given.Count; i++)
        {
            byte[] argument = AsText.UpperCaseOutsideStrings(given[i]);
            (int Index, byte[] Text)? named = signature.Named(argument);
            if (named is not null)
            {
                byName.Add(named.Value);
            }
            else if (i >= ParameterCount)
            {
                values.Add(argument);
            }
            else if (argument.Length > 0)
            {
                values[i] = argument;
            }
        }

        foreach ((int index, byte[] text) in byName)
        {
            values[index - Signature.FirstOwn] = text;
        }

        Fill(given, given.Count);
    }

    public byte[][] Slots { get; }

    private int ParameterCount => Slots.Length - Signature.FirstOwn;

    /// <summary>Drops the first value. As in AS, ARGCOUNT then counts down from the parameters, not from the arguments.</summary>
    public void Shift()
    {
        if (values.Count > 0)
        {
            values.RemoveAt(0);
            shifts++;
            Fill([.. values.SkipWhile(value => value.Length == 0)], ParameterCount - shifts);
        }
    }

    private void Fill(List<byte[]> all, int count)
    {
        var joined = new ByteBuffer();
        for (int i = 0; i < all.Count; i++)
        {
            joined.Write(i == 0 ? default : ","u8);
            joined.Write(all[i]);
        }

        dialect.Arguments.Spend(Math.Max(values.Count, ParameterCount));
        dialect.TextRun.Spend(joined.Length);
        Slots[Signature.AllArguments] = joined.Written.ToArray();
        Slots[Signature.ArgumentCount] = Encoding.ASCII.GetBytes(FormattableString.Invariant($"{count}"));
        for (int i = 0; i < ParameterCount; i++)
        {
            Slots[Signature.FirstOwn + i] = values.ElementAtOrDefault(i) ?? [];
        }
    }
}
