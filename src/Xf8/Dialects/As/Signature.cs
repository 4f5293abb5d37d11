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

    /// <summary>From {PUBLIC}: the section that the macro belongs to.</summary>
    public string? PublicIn { get; private set; }

    /// <summary>From {GLOBAL}: the section that gets a copy of the macro.</summary>
    public string? GlobalIn { get; private set; }

    public bool TakesLabel => Names[Label] is not null;

    /// <summary>Takes the arguments in braces, and gives the others. Options that are not known here tune the listing.</summary>
    public List<byte[]> TakeOptions(List<byte[]> arguments)
    {
        foreach (byte[] argument in arguments.Where(IsOption))
        {
            string text = Encoding.UTF8.GetString(argument.AsSpan(1..^1)).ToUpperInvariant();
            string[] option = text.Split(':', 2, StringSplitOptions.TrimEntries);
            string section = option.ElementAtOrDefault(1) ?? "";
            switch (option[0])
            {
                case "GLOBALSYMBOLS" or "NOGLOBALSYMBOLS":
                    HasGlobalLabels = option[0] == "GLOBALSYMBOLS";
                    break;
                case "INTLABEL":
                    Names[Label] = "__LABEL__";
                    break;
                case "PUBLIC":
                    PublicIn = section;
                    break;
                case "GLOBAL":
                    GlobalIn = section;
                    break;
            }
        }

        return arguments.FindAll(argument => !IsOption(argument));
    }

    /// <summary>Takes NAME or NAME=DEFAULT. False if it is neither.</summary>
    public bool TakeParameter(byte[] argument)
    {
        var scanner = new LineScanner(argument, 0);
        string name = Encoding.UTF8.GetString(AsText.TakeName(ref scanner)).ToUpperInvariant();
        scanner.SkipBlanks();
        bool isSound = name.Length > 0 && (scanner.AtEnd || scanner.Current == '=');
        scanner.Accept('=');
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
        if (scanner.Current != '=' || scanner.Peek(1) == '=')
        {
            return null;
        }

        int index = own.GetValueOrDefault(Encoding.UTF8.GetString(name).ToUpperInvariant(), -1);
        return index < 0 ? null : (index, scanner.Rest[1..].TrimStart(" \t"u8).ToArray());
    }

    /// <summary>
    /// A parameter counts within strings too. Backslashes around one go with it, but in a string only if it is in upper case, since
    /// they are most likely escapes.
    /// </summary>
    public void FindSlots(ReadOnlySpan<byte> line, List<Slot> slots)
    {
        for (int i = 0, endOfString = 0; i < line.Length && (i < endOfString || line[i] != ';'); i++)
        {
            if (i >= endOfString && line[i] is (byte)'"' or (byte)'\'')
            {
                endOfString = i + AsText.PieceLength(line[i..]);
            }

            int index = i > 0 && AsText.ParameterCharacters.Contains(line[i - 1]) ? -1 : IndexAt(line[i..]);
            if (index >= 0)
            {
                int length = Names[index]!.Length;
                bool isFramed = line[..i] is [.., (byte)'\\'] && line[(i + length)..] is [(byte)'\\', ..]
                    && (i >= endOfString || Ascii.Equals(line.Slice(i, length), Names[index]))
                    && (slots.Count == 0 || slots[^1].Offset + slots[^1].Length < i);
                slots.Add(isFramed ? new Slot(i - 1, length + 2, index) : new Slot(i, length, index));
                i += length - 1;
            }
        }
    }

    private static bool IsOption(byte[] argument) => argument is [(byte)'{', .., (byte)'}'];

    private int IndexAt(ReadOnlySpan<byte> text)
    {
        int found = -1;
        for (int i = 0; i < Names.Count; i++)
        {
            string? name = Names[i];
            if (name is not null && name.Length <= text.Length && (found < 0 || name.Length > Names[found]!.Length)
                && Ascii.EqualsIgnoreCase(text[..name.Length], name)
                && (name.Length == text.Length || !AsText.ParameterCharacters.Contains(text[name.Length])))
            {
                found = i;
            }
        }

        return found;
    }
}
