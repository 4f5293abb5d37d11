using System.Globalization;
using System.Text;
using Xf8.Simulation;
using Xf8.Simulation.Machines;

namespace Xf8.Cli.Running;

/// <summary>The Channel F on a terminal: two pixels to a character, and keys for the controllers.</summary>
internal sealed class LiveView : IDisposable
{
    public const string Keys = "arrows , . / space | WASD Q E R F | 1-4 | Esc ends";

    /// <summary>A terminal tells of no release, so a key counts as held until its repeat would have come.</summary>
    private static readonly TimeSpan FirstHold = TimeSpan.FromMilliseconds(250), RepeatedHold = TimeSpan.FromMilliseconds(120);

    private readonly Dictionary<Controls, TimeSpan> heldUntil = [];
    private readonly Host host;
    private readonly Terminal terminal;
    private readonly HalfBlocks picture;
    private string[] shown = [];
    private int shownColumns;

    public LiveView(Host host, Terminal terminal, Screen screen)
    {
        this.host = host;
        this.terminal = terminal;
        picture = new HalfBlocks(host, screen);
        host.Print("\e[?25l");
    }

    public bool WasEnded { get; private set; }

    public Controls Held(TimeSpan now)
    {
        for (ConsoleKeyInfo? next = terminal.NextKey(); next is not null; next = terminal.NextKey())
        {
            ConsoleKeyInfo key = next.Value;
            WasEnded |= key.Key == ConsoleKey.Escape || key.KeyChar == '\x03';
            Controls control = ControlOf(key);
            heldUntil[control] = now + (heldUntil.GetValueOrDefault(control) > now ? RepeatedHold : FirstHold);
            heldUntil.Remove(Opposite(control));
        }

        Controls held = Controls.None;
        foreach ((Controls control, TimeSpan until) in heldUntil)
        {
            held |= until > now ? control : Controls.None;
        }

        return held;
    }

    /// <summary>Draws the rows that have changed. Between frames the cursor rests below the picture.</summary>
    public void Draw()
    {
        (int Columns, int Rows) size = Terminal.Size;
        (int width, int height) = HalfBlocks.SizeOn(size);
        var text = new StringBuilder();
        if (shown.Length != height || shownColumns != width)
        {
            text.Append(shown.Length == 0 ? "" : "\e[2J\e[H").Append('\n', height);
            text.Append(Keys[..Math.Min(Keys.Length, size.Columns - 1)]).Append('\n');
            shown = new string[height];
            shownColumns = width;
        }

        for (int y = 0; y < height; y++)
        {
            string row = picture.Row(y, width, height);
            if (row != shown[y])
            {
                shown[y] = row;
                int up = height + 1 - y;
                text.Append(CultureInfo.InvariantCulture, $"\e[{up}A\r{row}\e[0m\r\e[{up}B");
            }
        }

        host.Print(text.ToString());
    }

    public void Dispose() => host.Print("\e[0m\e[?25h");

    private static Controls ControlOf(ConsoleKeyInfo key) => key.Key switch
    {
        ConsoleKey.RightArrow => Controls.Right,
        ConsoleKey.LeftArrow => Controls.Left,
        ConsoleKey.DownArrow => Controls.Back,
        ConsoleKey.UpArrow => Controls.Forward,
        _ => ControlOf(key.KeyChar),
    };

    private static Controls ControlOf(char key)
    {
        // In the order of the bits, from the right controller's twist on.
        int bit = ",./ daswqerf1234".IndexOf(char.ToLowerInvariant(key));
        return bit < 0 ? Controls.None : (Controls)((int)Controls.Anticlockwise << bit);
    }

    /// <summary>The moves of a controller come in pairs that exclude each other.</summary>
    private static Controls Opposite(Controls control) => (Controls)((((int)control & 0x5555) << 1) | (((int)control & 0xAAAA) >> 1));
}
