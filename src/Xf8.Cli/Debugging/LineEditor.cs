using Xf8.Debugging.Shell;
using Xf8.Text;

namespace Xf8.Cli.Debugging;

/// <summary>
/// Edits a line with the commonest of readline's keys. It draws one row only, which scrolls sideways, so it need never ask where
/// the cursor is.
/// </summary>
/// <param name="prompt">Stands before the line.</param>
/// <param name="print">Writes to the terminal.</param>
/// <param name="columns">The terminal's width at the moment.</param>
/// <param name="complete">The words that could finish a line's last one.</param>
internal sealed class LineEditor(string prompt, Action<string> print, Func<int> columns, Func<string, IEnumerable<string>> complete)
{
    private const int MostChoices = 100;

    private readonly List<string> history = [];

    // The line is what stands left of the cursor, and what stands under it and to its right.
    private string left = "";
    private string right = "";
    private string killed = "";

    /// <summary>The line of the history that is shown; one past the last is the draft.</summary>
    private int recalled;
    private string draft = "";

    public bool IsEditing { get; private set; }

    /// <summary>The line that was entered, or null for the end of input.</summary>
    public string? Result { get; private set; }

    private int CharacterBefore => left.Length == 0 ? 0 : char.IsLowSurrogate(left[^1]) && left.Length > 1 ? 2 : 1;

    private int CharacterAfter => right.Length == 0 ? 0 : char.IsHighSurrogate(right[0]) && right.Length > 1 ? 2 : 1;

    private int WordBefore => left.Length - (left.TrimEnd().LastIndexOf(' ') + 1);

    private int WordAfter => (right + " ").IndexOf(' ', right.Length - right.TrimStart().Length);

    public void Begin()
    {
        IsEditing = true;
        Result = null;
        recalled = history.Count;
        left = "";
        right = "";
        Draw();
    }

    /// <summary>For Ctrl-C, which comes as a signal.</summary>
    public void Abandon()
    {
        if (IsEditing)
        {
            MoveRight(right.Length);
            Draw();
            print("^C\n");
            Begin();
        }
    }

    public void Press(ConsoleKeyInfo key)
    {
        if (key.Key == ConsoleKey.Enter || key.KeyChar is '\r' or '\n')
        {
            Enter();
        }
        else if (ControlLetterOf(key) == 'd' && left + right == "")
        {
            IsEditing = false;
        }
        else
        {
            Edit(key);
            Draw();
        }
    }

    /// <summary>The letter that does the same with Ctrl, in upper case if it goes by words. NUL if there is none.</summary>
    private static char ControlLetterOf(ConsoleKeyInfo key) => (key.Key, key.Modifiers) switch
    {
        (ConsoleKey.LeftArrow, ConsoleModifiers.Control or ConsoleModifiers.Alt) or (ConsoleKey.B, ConsoleModifiers.Alt) => 'B',
        (ConsoleKey.RightArrow, ConsoleModifiers.Control or ConsoleModifiers.Alt) or (ConsoleKey.F, ConsoleModifiers.Alt) => 'F',
        (ConsoleKey.LeftArrow, _) => 'b',
        (ConsoleKey.RightArrow, _) => 'f',
        (ConsoleKey.UpArrow, _) => 'p',
        (ConsoleKey.DownArrow, _) => 'n',
        (ConsoleKey.Home, _) => 'a',
        (ConsoleKey.End, _) => 'e',
        (ConsoleKey.Backspace, _) => 'h',
        _ => key.KeyChar is >= '\x01' and <= '\x1A' ? (char)(key.KeyChar - 1 + 'a') : '\0',
    };

    private void Edit(ConsoleKeyInfo key)
    {
        switch (key.Key == ConsoleKey.Delete ? 'd' : ControlLetterOf(key))
        {
            case 'a':
                MoveLeft(left.Length);
                break;
            case 'b':
                MoveLeft(CharacterBefore);
                break;
            case 'B':
                MoveLeft(WordBefore);
                break;
            case 'e':
                MoveRight(right.Length);
                break;
            case 'f':
                MoveRight(CharacterAfter);
                break;
            case 'F':
                MoveRight(WordAfter);
                break;
            case 'h':
                left = left[..^CharacterBefore];
                break;
            case 'd':
                right = right[CharacterAfter..];
                break;
            case 'u':
                KillLeft(left.Length);
                break;
            case 'w':
                KillLeft(WordBefore);
                break;
            case 'k':
                killed = right;
                right = "";
                break;
            case 'y':
                left += killed;
                break;
            case 'p':
                Recall(recalled - 1);
                break;
            case 'n':
                Recall(recalled + 1);
                break;
            case 'r':
                Search();
                break;
            case 'i':
                Complete();
                break;
            case 'l':
                print("\e[H\e[2J");
                break;
            case '\0' when !char.IsControl(key.KeyChar):
                left += key.KeyChar;
                break;
        }
    }

    private void Enter()
    {
        Result = left + right;
        IsEditing = false;
        print($"\r{prompt}{DisplayText.Safe(Result)}\e[K\n");
        if (Result.Trim() != "" && Result != history.LastOrDefault())
        {
            history.Add(Result);
        }
    }

    private void MoveLeft(int count)
    {
        right = left[^count..] + right;
        left = left[..^count];
    }

    private void MoveRight(int count)
    {
        left += right[..count];
        right = right[count..];
    }

    private void KillLeft(int count)
    {
        killed = left[^count..];
        left = left[..^count];
    }

    private void Recall(int index)
    {
        if (index < 0 || index > history.Count)
        {
            return;
        }

        draft = recalled == history.Count ? left + right : draft;
        recalled = index;
        left = index == history.Count ? draft : history[index];
        right = "";
    }

    /// <summary>Goes to the next earlier line that holds what was typed.</summary>
    private void Search()
    {
        string wanted = recalled == history.Count ? left + right : draft;
        Recall(history[..recalled].FindLastIndex(line => line.Contains(wanted, StringComparison.OrdinalIgnoreCase)));
    }

    /// <summary>Adds what all the choices share, and lists them if that is nothing.</summary>
    private void Complete()
    {
        string start = DebugShell.LastWord(left);
        List<string> choices = [.. complete(left)];
        if (choices.Count == 0)
        {
            return;
        }

        string shared = choices[0][..choices.Min(choice => choice.AsSpan().CommonPrefixLength(choices[0]))];
        if (choices.Count == 1 || shared.Length > start.Length)
        {
            bool isWholeCommand = choices.Count == 1 && left.TrimStart() == start;
            left = left[..^start.Length] + shared + (isWholeCommand ? " " : "");
            return;
        }

        int width = choices.Take(MostChoices).Max(choice => choice.Length) + 2;
        foreach (string[] row in choices.Take(MostChoices).Chunk(Math.Max(columns() / width, 1)))
        {
            print("\n" + DisplayText.Safe(string.Concat(row.Select(choice => choice.PadRight(width))).TrimEnd()));
        }

        print(choices.Count > MostChoices ? $"\nand {choices.Count - MostChoices} more\n" : "\n");
    }

    private void Draw()
    {
        int room = Math.Max(columns() - prompt.Length - 1, 2);
        string before = DisplayText.Safe(left);
        while (DisplayText.Width(before) > room)
        {
            before = before[DisplayText.Fit(before, room / 2)..];
        }

        string shown = before + DisplayText.Safe(right);
        print($"\r{prompt}{shown[..DisplayText.Fit(shown, room)]}\e[K\r\e[{prompt.Length + DisplayText.Width(before)}C");
    }
}
