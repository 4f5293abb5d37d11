using System.Globalization;
using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Text;

namespace Xf8.Debugging.Shell;

/// <summary>The debugger's language of commands, for a terminal, a script or an editor's console.</summary>
internal sealed class DebugShell
{
    public const int LongestLine = 4096;

    /// <summary>The clocks of PI.</summary>
    private const int LongestStep = 26;

    private static readonly string[] MachineWords = ["carry", "zero", "positive", "overflow", "clocks", "mem[", "port[", "pixel["];

    private readonly (string Title, ShellCommand[] Commands)[] groups;
    private readonly IShellHost host;
    private readonly InfoCommand info;

    public DebugShell(Debugger debugger, IShellHost host)
    {
        this.host = host;
        Debugger = debugger;
        Printer = new StopPrinter(this);
        info = new InfoCommand(this);
        groups =
        [
            ("Running", new RunCommands(this).All),
            ("Stopping", new BreakCommands(this).All),
            ("Looking and changing", [.. new DataCommands(this).All, .. new ViewCommands(this).All, info.Command]),
            ("Other", [
                new("help h", "[COMMAND]", "list the commands, or explain one", Help),
                new("echo", "TEXT", "print a line, as in a script", text => WriteLine(text.Replace("\\n", ""))),
                new("record", "[full]", "nothing; the history is always kept", _ => WriteLine("The history is always kept.")),
                new("quit q exit", "", "end the debugger", _ => HasQuit = true),
            ]),
        ];
    }

    public Debugger Debugger { get; }

    public StopPrinter Printer { get; }

    public IShellHost Host => host;

    public bool HasQuit { get; private set; }

    /// <summary>Pauses the command in hand.</summary>
    public CancellationToken Cancellation { get; private set; }

    /// <summary>The frame of the call stack that commands refer to. Each stop sets it back to the innermost.</summary>
    public int Frame
    {
        // An editor may move the debugger without a command.
        get => field == 0 ? 0 : Math.Min(field, Debugger.Position.Frames().Count - 1);
        set;
    }

    /// <summary>What an empty line stands for. A command that goes on from where it ended sets this.</summary>
    public string Repeated { get; set; } = "";

    public NameScope Names => Debugger.NamesIn(Frame);

    public IEnumerable<ShellCommand> Commands => groups.SelectMany(group => group.Commands);

    /// <summary>The one of some names that a word is, or is the start of.</summary>
    public static T Choose<T>(string word, IEnumerable<T> choices, Func<T, string> namesOf, string what)
    {
        List<T> fitting = [.. choices.Where(choice => namesOf(choice).Split(' ').Contains(word))];
        if (fitting.Count == 0)
        {
            fitting.AddRange(choices.Where(choice => namesOf(choice).StartsWith(word, StringComparison.Ordinal)));
        }

        string FirstName(T choice) => namesOf(choice).Split(' ')[0];
        return fitting switch
        {
            [var only] => only,
            [] => throw new FatalException(
                DebugMessages.Unknown(what, word, new SpellChecker(choices.Select(FirstName)).Nearest(word))),
            _ => throw new FatalException(DebugMessages.Ambiguous(word, fitting.ConvertAll(FirstName))),
        };
    }

    /// <summary>The first word of a text, and the rest without its blanks.</summary>
    public static (string Word, string Tail) Split(string text)
    {
        int end = text.AsSpan().IndexOfAny(" \t/");
        return end <= 0 ? (text, "") : (text[..end], text[end..].Trim());
    }

    /// <summary>A count or a number, or the usual one if the text is empty.</summary>
    public static int NumberOf(string text, int? usual = null)
    {
        if (text.Length == 0 && usual is not null)
        {
            return usual.Value;
        }

        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : throw new FatalException(DebugMessages.NotANumber(text));
    }

    /// <summary>Carries out a line. If it cannot, it gives the reason.</summary>
    /// <param name="line">A command, or a comment that starts with #.</param>
    /// <param name="repeatsIfEmpty">An empty line steps again, as a person expects and a script does not.</param>
    /// <param name="cancellation">Pauses a run.</param>
    public Message? Execute(string line, bool repeatsIfEmpty, CancellationToken cancellation)
    {
        if (line.Length > LongestLine)
        {
            return DebugMessages.LineTooLong(LongestLine);
        }

        line = line.Trim();
        line = line.Length == 0 && repeatsIfEmpty ? Repeated : line;
        if (line is "" or ['#', ..])
        {
            return null;
        }

        Cancellation = cancellation;
        Repeated = "";
        try
        {
            (string word, string rest) = Split(line);
            ShellCommand command = Choose(word, Commands, command => command.Names, "command");
            if (command.Operands.Length == 0 && rest.Length > 0)
            {
                return DebugMessages.TakesNothing(command.Name);
            }

            if (command.Operands is [not '[', ..] && rest.Length == 0)
            {
                return DebugMessages.Usage(command.Name, command.Operands);
            }

            command.Run(rest);
            Repeated = command.Repeats ? line : Repeated;
            return null;
        }
        catch (FatalException fatal)
        {
            return fatal.Fault;
        }
        catch (ConditionException fault)
        {
            return fault.Fault;
        }
    }

    /// <summary>The end of a line that <see cref="Complete"/> would finish.</summary>
    public static string LastWord(string line)
    {
        // A hyphen is part of a command's name, and an operator anywhere else.
        bool isCommand = Split(line.TrimStart()).Word is "help" or "h" || !line.TrimStart().Contains(' ');
        bool IsInWord(char letter) => char.IsLetterOrDigit(letter) || letter is '_' or '.' or '$' || (letter == '-' && isCommand);
        return line[^line.Reverse().TakeWhile(IsInWord).Count()..];
    }

    /// <summary>
    /// The words that could finish the last one of a line: commands, subjects, or the names that a value or a place has.
    /// </summary>
    public IEnumerable<string> Complete(string line)
    {
        string start = LastWord(line);
        IEnumerable<string> words = line[..^start.Length].Trim() switch
        {
            "" or "help" or "h" => Commands.Select(command => command.Name),
            "info" or "i" => info.SubjectNames,
            _ => Debugger.Sources.Names.Concat(MachineWords),
        };
        return words.Where(word => word.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            .Distinct()
            .Order(StringComparer.Ordinal);
    }

    /// <summary>Changes the machine, and says so if that has cost the future.</summary>
    public void Change(Action change)
    {
        // At a fault the debugger has looked one step ahead, which is no future that the user knows of.
        History history = Debugger.History;
        bool hasFuture = history.Latest - history.Now > (Debugger.LastStop.Kind == StopKind.Fault ? LongestStep : 0);
        change();
        if (hasFuture)
        {
            WriteLine("What came after this moment has been dropped.");
        }
    }

    public void WriteLine(string line) => host.WriteLine(DisplayText.Safe(line.TrimEnd()));

    public Expression Parse(string text) => ConditionParser.ParseWhole(text, Names);

    public long Evaluate(string text) => Parse(text).Evaluate(Debugger.Target.Context);

    public Expression ParseValue(string text) => Debugger.ParseValue(text, Names);

    public Storable ParsePart(string text) => Debugger.ParsePart(text, Names);

    /// <summary>A PLACE; or *CONDITION for an address; or :LINE in the present file; or nothing for where the frame is.</summary>
    public CodeBreakpoint ParsePlace(string place, string command)
    {
        StackFrame frame = Debugger.Position.Frames()[Frame];
        if (place is "" or ['*', ..])
        {
            long address = place.Length == 0 ? frame.Address : Evaluate(place[1..]);
            return address is >= 0 and <= ushort.MaxValue
                ? new($"{address:X4}", [(int)address]) { Line = place.Length == 0 ? frame.FileAndLine : null }
                : throw new FatalException(DebugMessages.NoSuchAddress(address));
        }

        place = place is [':', ..] ? frame.Location?.File + place : place;
        return new(place, Debugger.Sources.Resolve(place, command, frame.Line)) { Line = Debugger.Sources.LineOf(place) };
    }

    private void Help(string topic)
    {
        if (topic.Length > 0)
        {
            ShellCommand command = Choose(Split(topic).Word, Commands, command => command.Names, "command");
            WriteLine($"{command.Names.Replace(" ", ", ")} {command.Operands}");
            Array.ForEach(command.Help.Split('\n'), line => WriteLine($"  {line}"));
            return;
        }

        foreach ((string title, ShellCommand[] commands) in groups)
        {
            WriteLine($"{title}:");
            foreach (ShellCommand command in commands)
            {
                string names = string.Join(", ", command.Names.Split(' ').Take(2));
                WriteLine($"  {$"{names} {command.Operands}",-34} {command.Help.Split('\n')[0]}");
            }
        }

        WriteLine("A PLACE is a label, LABEL+N, FILE:LINE, :LINE or a hexadecimal address.");
        WriteLine("An EXPR has C's operators, decimal or 0x numbers, the program's symbols, a w is dc dc1 p pc k q h, r0 to r63,");
        WriteLine("carry zero positive overflow, clocks, r[N], mem[ADDRESS], port[N] and pixel[X,Y].");
    }
}
