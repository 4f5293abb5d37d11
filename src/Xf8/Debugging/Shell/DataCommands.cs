using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Simulation;

namespace Xf8.Debugging.Shell;

/// <summary>The commands that show and change values.</summary>
internal sealed class DataCommands(DebugShell shell)
{
    private const string Formats = "xdutoc";
    private const int BytesInRow = 8, LongestString = 200;

    private int displaysNumbered;

    public ShellCommand[] All =>
    [
        new("print p output", "EXPR",
            "show a value\nprint/x, /d, /t, /o and /c show it in hexadecimal, decimal, binary, octal or as a character.", Print),
        new("set", "PART = EXPR", "change a register, flag, byte, port or pixel\nIn the past, that drops the future.", Set),
        new("x", "ADDRESS", "show memory, as in x/16x dc\n"
            + "After the / come a count and x, d, t, o, c, s for a string or i for instructions.\n"
            + "With h as well, it shows words. ADDRESS is an EXPR, so a hexadecimal one starts with 0x.", Examine),
        new("display disp", "[EXPR]", "show a value at every stop", Display),
        new("undisplay", "[N]", "stop showing one of them, or all", Undisplay),
    ];

    private EvaluationContext Context => shell.Debugger.Target.Context;

    /// <summary>Takes a count and letters after a slash.</summary>
    private static (int? Count, string Letters, string Tail) SplitFormat(string text, string allowed)
    {
        if (text is not ['/', ..])
        {
            return (null, "", text);
        }

        string format = string.Concat(text.Skip(1).TakeWhile(char.IsAsciiLetterOrDigit));
        string digits = string.Concat(format.TakeWhile(char.IsAsciiDigit));
        string letters = format[digits.Length..];
        return letters.All(allowed.Contains)
            ? (digits.Length == 0 ? null : DebugShell.NumberOf(digits), letters, text[(format.Length + 1)..].Trim())
            : throw new FatalException(DebugMessages.BadFormat(format, allowed));
    }

    /// <summary>Where a single equals sign stands, or -1.</summary>
    private static int AssignmentIn(string text) => Enumerable.Range(1, Math.Max(text.Length - 1, 0)).FirstOrDefault(
        i => text[i] == '=' && !"=!<>'".Contains(text[i - 1]) && text.ElementAtOrDefault(i + 1) != '=', -1);

    private void Print(string text)
    {
        (_, string letters, string rest) = SplitFormat(text, Formats);
        if (AssignmentIn(rest) >= 0)
        {
            Set(rest);
            return;
        }

        char? format = letters.Length == 0 ? null : letters[0];
        Expression value = shell.Parse(rest);
        Expression content = shell.Debugger.Dereference(value, shell.Names);
        string Shown(Expression part) => $"{part.Text} = {StopPrinter.Format(part.Evaluate(Context), format)}";
        shell.WriteLine(ReferenceEquals(content, value) ? Shown(value) : $"{Shown(value)}; {Shown(content)}");
    }

    private void Set(string text)
    {
        (string word, string rest) = DebugShell.Split(text);
        text = word is "var" or "variable" && rest is not ['=', ..] ? rest : text;
        int sign = AssignmentIn(text);
        if (sign < 0)
        {
            throw new FatalException(DebugMessages.Usage("set", "PART = EXPR"));
        }

        // As in C, r0 += 1 stands for r0 = r0 + (1).
        bool isCompound = "+-*/%&|^".Contains(text[sign - 1]);
        Storable part = shell.ParsePart(text[..(isCompound ? sign - 1 : sign)]);
        string right = text[(sign + 1)..];
        long value = shell.Evaluate(isCompound ? $"{part.Text} {text[sign - 1]} ({right})" : right);
        shell.Change(() => shell.Debugger.Assign(part, value));
        shell.Frame = 0;
        shell.Printer.PrintValue(part, format: null);
    }

    private void Display(string text)
    {
        if (text.Length == 0)
        {
            shell.Printer.Displays.ForEach(shell.Printer.Print);
            return;
        }

        (_, string letters, string rest) = SplitFormat(text, Formats);
        Expression value = shell.ParseValue(rest);
        displaysNumbered++;
        shell.Printer.Displays.Add(new Display(displaysNumbered, value, letters.Length == 0 ? null : letters[0]));
        shell.Printer.Print(shell.Printer.Displays[^1]);
    }

    private void Undisplay(string text)
    {
        int? number = text.Length == 0 ? null : DebugShell.NumberOf(text);
        int removed = shell.Printer.Displays.RemoveAll(display => number is null || display.Number == number);
        if (removed == 0 && number is not null)
        {
            throw new FatalException(DebugMessages.NoDisplay(number.Value));
        }
    }

    private void Examine(string text)
    {
        (int? given, string letters, string rest) = SplitFormat(text, Formats + "sibh");
        long start = shell.Evaluate(rest);
        int address = start is >= 0 and < MemoryImage.Size ? (int)start : throw new FatalException(DebugMessages.NoSuchAddress(start));
        char format = letters.FirstOrDefault(letter => letter is not ('b' or 'h'), 'x');
        int count = Math.Min(given ?? (format is 's' or 'i' ? 1 : BytesInRow), MemoryImage.Size);
        if (format == 'i')
        {
            shell.Repeated = $"x/{count}i {ViewCommands.PrintInstructions(shell, address, count)}";
            return;
        }

        AddressSpace memory = shell.Debugger.Session.Machine.Memory;
        if (format == 's')
        {
            IEnumerable<byte> bytes = memory.Bytes[address..].ToArray().TakeWhile(character => character != 0).Take(LongestString);
            shell.WriteLine($"{Heading(address)} \"{string.Concat(bytes.Select(character => (char)character))}\"");
            return;
        }

        int size = letters.Contains('h') ? 2 : 1;
        shell.Repeated = $"x/{count}{letters} {address + (count * size)}";
        count = Math.Min(count, (MemoryImage.Size - address) / size);
        IEnumerable<int> addresses = Enumerable.Range(0, count).Select(i => address + (i * size));
        foreach (int[] row in addresses.Chunk(BytesInRow))
        {
            IEnumerable<int> values = row.Select(at => size == 1 ? memory[at] : (memory[at] << 8) | memory[at + 1]);
            shell.WriteLine($"{Heading(row[0])} {string.Join(' ', values.Select(value => StopPrinter.Format(value, format)))}");
        }
    }

    private string Heading(int address)
    {
        string? label = shell.Debugger.Sources.DataLabelAt(address);
        return label is null ? $"{address:X4}:" : $"{address:X4} <{label}>:";
    }
}
