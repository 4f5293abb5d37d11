using System.Text;
using Xf8.Assembling.Macros;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>The parameters and options that the first line of a macro or a loop gives.</summary>
internal sealed class Signature
{
    /// <summary>Every macro has these before its own.</summary>
    public const int AllArguments = 0, ArgumentCount = 1, Label = 2, FirstOwn = 3;

    private readonly Dictionary<string, int> own = [];

    public List<string?> Names { get; } = [null, null, null];

    public List<byte[]> Defaults { get; } = [[], [], []];

    public bool HasGlobalLabels { get; private set; }

    public bool TakesLabel => Names[Label] is not null;

    /// <summary>Takes an argument in braces. Those that are not known here tune the listing or concern sections.</summary>
    public bool TakeOption(byte[] argument)
    {
        string option = Encoding.UTF8.GetString(argument).ToUpperInvariant();
        HasGlobalLabels |= option == "{GLOBALSYMBOLS}";
        Names[Label] ??= option == "{INTLABEL}" ? "__LABEL__" : null;
        return option is ['{', .., '}'];
    }

    /// <summary>Takes NAME or NAME=DEFAULT. False if it is neither.</summary>
    public bool TakeParameter(byte[] argument)
    {
        var scanner = new LineScanner(argument, 0);
        string name = Encoding.UTF8.GetString(scanner.AtDigit ? default : scanner.Take(AsText.NameCharacters)).ToUpperInvariant();
        scanner.SkipBlanks();
        bool isSound = name.Length > 0 && (scanner.AtEnd || scanner.Accept('='));
        scanner.SkipBlanks();
        if (isSound)
        {
            own.TryAdd(name, Names.Count);
        }

        Names.Add(isSound ? name : null);
        Defaults.Add(scanner.Rest.ToArray());
        return isSound;
    }

    /// <summary>The parameter that an argument of the form NAME=TEXT is for, with that text.</summary>
    public (int Index, byte[] Text)? Named(ReadOnlySpan<byte> argument)
    {
        var scanner = new LineScanner(argument, 0);
        ReadOnlySpan<byte> name = scanner.Take(AsText.NameCharacters);
        scanner.SkipBlanks();
        return scanner.Peek(1) != '=' && scanner.Accept('=')
            && own.TryGetValue(Encoding.UTF8.GetString(name).ToUpperInvariant(), out int index)
                ? (index, scanner.Rest.TrimStart(" \t"u8).ToArray())
                : null;
    }

    /// <summary>Within a string, a parameter counts only in upper case. Backslashes around one go with it.</summary>
    public void FindSlots(ReadOnlySpan<byte> line, List<Slot> slots)
    {
        for (int i = 0, endOfString = 0; i < line.Length && (i < endOfString || line[i] != ';'); i++)
        {
            if (i >= endOfString && line[i] is (byte)'"' or (byte)'\'')
            {
                endOfString = i + AsText.PieceLength(line[i..]);
            }

            int index = i > 0 && AsText.ParameterCharacters.Contains(line[i - 1]) ? -1 : IndexAt(line[i..], isQuoted: i < endOfString);
            if (index >= 0)
            {
                int length = Names[index]!.Length;
                bool isFramed = line[..i] is [.., (byte)'\\'] && line[(i + length)..] is [(byte)'\\', ..]
                    && (slots.Count == 0 || slots[^1].Offset + slots[^1].Length < i);
                slots.Add(isFramed ? new Slot(i - 1, length + 2, index) : new Slot(i, length, index));
                i += length - 1;
            }
        }
    }

    private int IndexAt(ReadOnlySpan<byte> text, bool isQuoted)
    {
        int found = -1;
        for (int i = 0; i < Names.Count; i++)
        {
            if (Names[i] is { } name && name.Length <= text.Length && (found < 0 || name.Length > Names[found]!.Length)
                && (isQuoted ? Ascii.Equals(text[..name.Length], name) : Ascii.EqualsIgnoreCase(text[..name.Length], name))
                && (name.Length == text.Length || !AsText.ParameterCharacters.Contains(text[name.Length])))
            {
                found = i;
            }
        }

        return found;
    }
}
