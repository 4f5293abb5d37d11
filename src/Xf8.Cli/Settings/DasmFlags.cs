using System.Globalization;
using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Diagnostics.Forms;
using Xf8.Dialects.Dasm;
using Xf8.Projects.Settings;

namespace Xf8.Cli.Settings;

/// <summary>dasm's command line: the source, then flags of one letter with their values attached.</summary>
internal sealed class DasmFlags
{
    private const int DefaultKilobytes = 640, MostKilobytes = 64 << 10;

    public string? Source { get; private set; }

    public string Output { get; private set; } = "a.out";

    public string? Listing { get; private set; }

    public bool ListsAllPasses { get; private set; }

    public string? SymbolFile { get; private set; }

    public bool SortsByValue { get; private set; }

    public DasmFormat Format { get; private set; } = DasmFormat.WithOrigin;

    public DasmStyle Style { get; private set; }

    public int Verbosity { get; private set; }

    public bool RemovesOldImage { get; private set; }

    public List<Definition> Definitions { get; } = [];

    public List<string> Folders { get; } = [];

    /// <summary>Our own long options, with their values.</summary>
    public List<string> LongOptions { get; } = [];

    /// <summary>The first fault in the flags, held until the form of messages is known.</summary>
    public FatalException? Fault { get; private set; }

    public DasmOptions Options => new()
    {
        IsStrict = IsStrict,
        MostPasses = MostPasses,
        AllowsOverlap = true,
        Memory = new MemoryRules { Capacity = Kilobytes << 10, Ascends = Format != DasmFormat.Hunks },
    };

    private bool IsStrict { get; set; }

    private int MostPasses { get; set; } = Limits.Passes;

    private int Kilobytes { get; set; } = DefaultKilobytes;

    public static DasmFlags Parse(string[] args, Predicate<string> takesValue)
    {
        var flags = new DasmFlags();
        for (int i = 0; i < args.Length; i++)
        {
            if (args[i] is ['-', '-', ..] or "-h" or "-w" or "-Werror")
            {
                flags.LongOptions.Add(args[i]);
                if (takesValue(args[i]) && i + 1 < args.Length)
                {
                    i++;
                    flags.LongOptions.Add(args[i]);
                }

                continue;
            }

            try
            {
                flags.Take(args[i]);
            }
            catch (FatalException fault)
            {
                flags.Fault ??= fault;
            }
        }

        return flags;
    }

    private static string Text(string flag, string value, string what) =>
        value.Length > 0 ? value : throw new FatalException(UsageMessages.ValueMissing(flag, $"{what}, with no space before it"));

    private static int Number(string flag, string value, int least, int most)
    {
        bool isNumber = int.TryParse(value.Length == 0 ? "0" : value, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        if (isNumber && number >= least && number <= most)
        {
            return number;
        }

        string expected = most == int.MaxValue ? $"a number, {least} or more" : $"a number from {least} to {most}";
        throw new FatalException(UsageMessages.BadValue(flag, value, expected));
    }

    private static Definition Define(string flag, string value)
    {
        string text = Text(flag, value, "NAME or NAME=VALUE");
        string withValue = !text.Contains('=') ? text + "=0" : text.EndsWith('=') ? text + "0" : text;
        bool isDefinition = Parsers.Definition(withValue, out Definition definition);
        return isDefinition
            ? definition with { IsFormula = flag[1] == 'M' }
            : throw new FatalException(UsageMessages.BadValue(flag, value, "NAME or NAME=VALUE"));
    }

    private void Take(string word)
    {
        if (word is ['-', _, ..] || (word is ['/', _, ..] && Source is not null))
        {
            Take(word[..2], word[2..]);
        }
        else
        {
            Source = Source is null ? word : throw new FatalException(UsageMessages.SecondSource(word));
        }
    }

    private void Take(string flag, string value)
    {
        switch (flag[1])
        {
            case 'f':
                Format = (DasmFormat)Number(flag, value, 1, 3);
                break;
            case 'o':
                Output = Text(flag, value, "a file name");
                break;
            case 'l' or 'L':
                Listing = Text(flag, value, "a file name");
                ListsAllPasses |= flag[1] == 'L';
                break;
            case 's':
                SymbolFile = Text(flag, value, "a file name");
                break;
            case 'v':
                Verbosity = Number(flag, value, 0, int.MaxValue);
                break;
            case 'D' or 'M':
                Definitions.Add(Define(flag, value));
                break;
            case 'I':
                Folders.Add(value);
                break;
            case 'p' or 'P':
                MostPasses = Math.Max(Number(flag, value, 0, int.MaxValue), 1);
                break;
            case 'T':
                SortsByValue = Number(flag, value, 0, 1) == 1;
                break;
            case 'E':
                Style = (DasmStyle)Number(flag, value, 0, 2);
                break;
            case 'S':
                IsStrict = true;
                break;
            case 'R':
                RemovesOldImage = true;
                break;
            case 'm':
                Kilobytes = Math.Min(Number(flag, value, 64, int.MaxValue), MostKilobytes);
                break;
            case 'd':
                // It turns on dasm's own debugging.
                break;
            default:
                throw new FatalException(UsageMessages.UnknownOption(flag, nearest: null));
        }
    }
}
