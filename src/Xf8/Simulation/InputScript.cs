using System.Globalization;
using System.Text;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Platforms;
using Xf8.Text;

namespace Xf8.Simulation;

/// <summary>From a moment on, these controls are held and no others, and these ports have new pins.</summary>
internal sealed record InputEvent(decimal Seconds, Controls Held, IReadOnlyList<(int Port, byte Pins)> Pins);

/// <summary>Reads and writes timed input: on each line a time in seconds, then what is held from then on.</summary>
internal static class InputScript
{
    private static readonly string[] Moves = ["right", "left", "back", "forward", "anticlockwise", "clockwise", "pull", "push"];

    /// <summary>In the order of the bits of <see cref="Controls"/>.</summary>
    private static readonly string[] Names =
    [
        .. Moves.Select(move => "right." + move),
        .. Moves.Select(move => "left." + move),
        "button1", "button2", "button3", "button4", "interrupt",
    ];

    public static List<InputEvent> Read(SourceFile file)
    {
        SourceText text = new SourceSet().Add(file);
        List<InputEvent> events = [];
        for (int offset = 0, next; offset < text.Bytes.Length; offset = next)
        {
            ReadOnlySpan<byte> line = text.LineAt(offset, out next);
            var scanner = new LineScanner(line.IndexOf((byte)'#') is >= 0 and var comment ? line[..comment] : line, offset);
            scanner.SkipBlanks();
            if (!scanner.AtEndOrComment)
            {
                events.Add(ReadLine(ref scanner, text, events.LastOrDefault()?.Seconds ?? 0));
            }
        }

        return events;
    }

    public static string Write(IEnumerable<InputEvent> events) => string.Concat(events.Select(input =>
    {
        IEnumerable<string> held = Names.Where((_, bit) => input.Held.HasFlag((Controls)(1 << bit))).DefaultIfEmpty("none");
        IEnumerable<string> pins = input.Pins.Select(setting => $"{setting.Port:X2}={setting.Pins:X2}");
        return $"{input.Seconds.ToString(CultureInfo.InvariantCulture)} {string.Join(' ', held.Concat(pins))}\n";
    }));

    private static InputEvent ReadLine(ref LineScanner scanner, SourceText text, decimal earlier)
    {
        int position = scanner.Position;
        string word = Encoding.UTF8.GetString(scanner.TakeField());
        if (!InputText.TryParseSeconds(word, out decimal seconds) || seconds < earlier)
        {
            throw new FatalException(RunMessages.BadTime(word, earlier)) { Location = text.Locate(position) };
        }

        Controls held = Controls.None;
        List<(int, byte)> pins = [];
        for (scanner.SkipBlanks(); !scanner.AtEndOrComment; scanner.SkipBlanks())
        {
            position = scanner.Position;
            word = Encoding.UTF8.GetString(scanner.TakeField()).ToLowerInvariant();
            int bit = Array.IndexOf(Names, word);
            if (bit >= 0)
            {
                held |= (Controls)(1 << bit);
            }
            else if (InputText.TryParsePins(word, out (int, byte) setting))
            {
                pins.Add(setting);
            }
            else if (word != "none")
            {
                string? nearest = Moves.Contains(word) ? "right." + word : new SpellChecker(Names).Nearest(word);
                throw new FatalException(RunMessages.UnknownControl(word, nearest)) { Location = text.Locate(position) };
            }
        }

        return new InputEvent(seconds, held, pins);
    }
}
