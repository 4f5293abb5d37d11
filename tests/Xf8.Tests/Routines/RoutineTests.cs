using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Xf8.Text;

namespace Xf8.Tests.Routines;

/// <summary>What the tests in the comments of lib/ cannot see: whole pictures, the time between writes, and other settings.</summary>
public sealed class RoutineTests : CommandTest
{
    private const int Columns = 128, Rows = 64, Margin = 4, RestClocks = 128;

    private readonly StringBuilder code = new();
    private readonly int[,] expected = new int[Columns, Rows];

    [Fact]
    public void DrawingGivesThePictureAndIsSafeOnAConsole()
    {
        var random = new Random(8);
        Call("set_tone", 0x80);
        Call("clear_screen", 0, 0, 0);
        for (int i = 0; i < 48; i++)
        {
            string[] routines = ["plot", "box", "blit", "blit_over", "blit_mask", "draw_text"];
            Draw(routines[i % routines.Length], random);
        }

        Call("set_palette", 0, 3, 1, 0, 2);
        Array.ForEach([3, 4], y => SetPalette(y, 1));
        Data([2, 3]);
        Call("blit_palettes", 0, 59, 0, 0, 2);
        SetPalette(59, 2);
        SetPalette(60, 3);
        Call("draw_number", 0, 0, 2, 60_789 >> 8, 60_789 & 0xFF, 4);
        Write(0, 0, 2, "0789");
        Box.Write("a.ms", Program("channel-f", $"\tcartridge_header\n{code}\tBR .", "tone clear plot box blit mask text palette"));

        Box.Xf8("run", "a.ms", "--check", "--state", "state.json", "--trace", "trace.txt").Succeeded();

        using var state = JsonDocument.Parse(Box.Text("state.json"));
        Assert.Equal(
            Enumerable.Range(0, Rows).Select(y => string.Concat(Enumerable.Range(0, Columns).Select(x => Visible(x, expected[x, y])))),
            state.RootElement.GetProperty("vram").EnumerateArray()
                .Select(row => string.Concat(row.GetString()!.Select((digit, x) => Visible(x, digit - '0')))));
        CheckWrites(Box.Text("trace.txt"));
    }

    [Fact]
    public void DelaysAreExactAndShort()
    {
        int[] counts = [0, 4, .. Enumerable.Range(4, 60).Select(half => half * 2), 4538, 4540, 4542, 4544, 9048, 9050, 65_534];
        string routines = string.Concat(counts.Select(count => $"""
            ; xf8: test {count}: -> clocks == {count} + 8, end{count} - wait{count} <= 13 + 5*(({count} - 34)/4508)
            wait{count} delay_clocks {count}
            end{count} POP

            """));
        Box.Write("a.ms", Program("delay", routines, ""));
        Assert.EndsWith($"{counts.Length} passed, 0 failed\n", Box.Xf8("test", "a.ms").Succeeded().Output);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    [InlineData(101)]
    public void AnImpossibleDelayIsRefused(int count)
    {
        Box.Write("a.ms", Program("delay", $"\tdelay_clocks {count}", ""));
        Outcome outcome = Box.Xf8("a.ms");
        Assert.Equal(1, outcome.Status);
        Assert.Contains("delay_clocks takes 0, 4, or an even number", outcome.Error);
    }

    [Theory]
    [InlineData(2000, 9600, 0, 0, 7, 1)]
    [InlineData(2000, 14_400, 1, 7, 0, 0)]
    [InlineData(1000, 4800, 4, 3, 2, 1)]
    [InlineData(1790, 110, 8, 1, 6, 0)]
    public void TheSerialLineFollowsItsSettings(int kilohertz, int baud, int port, int sends, int receives, int idle)
    {
        string echo = $"""
            CPU_KHZ .EQU {kilohertz}
            SERIAL_BAUD .EQU {baud}
            SERIAL_PORT .EQU {port}
            SERIAL_TX_BIT .EQU {sends}
            SERIAL_RX_BIT .EQU {receives}
            SERIAL_IDLE .EQU {idle}
                PI init_serial
            next PI serial_get
                LR A,0
                COM
                LR 0,A
                PI serial_put
                BR next
            """;
        Box.Write("a.ms", Program("delay", echo, "serial"));
        Box.Input = baud < 300 ? "F8é" : string.Concat(Enumerable.Range(0, 256).Select(number => (char)number));
        string options = $"--clock {kilohertz}000 --baud {baud} --serial {port} --tx-bit {sends} --rx-bit {receives} --idle {idle}";

        Outcome outcome = Box.Xf8(["run", "a.ms", "--check", .. options.Split(' ')]).Succeeded();

        Assert.Equal(Encoding.UTF8.GetBytes(Box.Input).Select(sent => (byte)~sent), outcome.Bytes);
    }

    [Theory]
    [InlineData(9, 0)]
    [InlineData(10, 1)]
    public void TheStackHoldsNineCalls(int depth, int status)
    {
        string nested = $"""
                PI init_stack
                LI {depth}
                LR 0,A
                LR 1,A
                PI seed_random
                PI deeper
                PI random
                BR .
            deeper LR K,P
                PI push_k
                DS 0
                BZ $1
                PI deeper
            $1  PI pop_k
                PK
            """;
        Box.Write("a.ms", Program("bare", nested, "stack random"));
        Box.Xf8("check", "a.ms").Succeeded();
        Outcome outcome = Box.Xf8("run", "a.ms", "--check", "--strict", "-Werror");
        Assert.Equal(status, outcome.Status);
        Assert.Equal(status != 0, outcome.Error.Contains("<xf8>/stack.inc", StringComparison.Ordinal));
    }

    private static string Program(string first, string body, string routines) =>
        $"\t.EXTEND\n\t.DECM\n\t.INCLUDE \"xf8/{first}.inc\"\n{body}\n"
        + string.Concat(routines.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => $"\t.INCLUDE \"xf8/{name}.inc\"\n"))
        + "\t.END\n";

    /// <summary>In the columns of the palette, only bit 1 has an effect.</summary>
    private static int Visible(int column, int value) => column is 125 or 126 ? value & 2 : value;

    private static void CheckWrites(string trace)
    {
        long restEnds = 0;
        int control = 0;
        foreach (Match write in Regex.Matches(trace, @"(?m)^ *(\d+) .* A=(..) .* OUTS (\d) +<xf8>"))
        {
            long clock = long.Parse(write.Groups[1].Value, CultureInfo.InvariantCulture);
            int value = Convert.ToInt32(write.Groups[2].Value, 16);
            string port = write.Groups[3].Value;
            Assert.True(clock >= restEnds, $"too soon: {write.Value}");
            Assert.True(port != "5" || value >> 6 == 2, $"the tone is lost: {write.Value}");
            Assert.True(control != 0x60 || (port == "0" && value == 0x40), $"the write does not end: {write.Value}");
            restEnds = control == 0x60 ? clock + RestClocks : restEnds;
            control = port == "0" ? value : control;
        }

        Assert.NotEqual(0, restEnds);
        Assert.Equal(0, control);
    }

    private void Draw(string routine, Random random)
    {
        int left = random.Next(256);
        int top = random.Next(256);
        int colour = random.Next(4);
        int width = routine == "plot" ? 1 : random.Next(1, 30);
        int height = routine == "plot" ? 1 : random.Next(1, 20);
        int depth = routine == "blit_mask" ? 1 : 2;
        int stride = ((width * depth) + 7) / 8;
        byte[] data = new byte[stride * height];
        random.NextBytes(data);
        if (routine == "draw_text")
        {
            data = [.. Enumerable.Range(0, width).Select(_ => (byte)random.Next(1, 140)), 0];
            Write(left, top, colour, Encoding.Latin1.GetString(data[..^1]));
            height = 0;
        }

        Data(data);
        Call(routine, left, top, colour, width, height);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                int value = (byte)(data[(y * stride) + (x * depth / 8)] << (x * depth % 8)) >> (8 - depth);
                if (value != 0 || routine is not ("blit_over" or "blit_mask"))
                {
                    Set(left + x, top + y, routine is "blit" or "blit_over" ? value : colour);
                }
            }
        }
    }

    private void Write(int left, int top, int colour, string text)
    {
        List<int> font = [.. Regex.Matches(LibraryFiles.Read("xf8/font.inc"), "0x..").Select(row => Convert.ToInt32(row.Value, 16))];
        foreach (char character in text)
        {
            int glyph = (character is < ' ' or > '\x7F' ? '?' : character > '_' ? character - 32 : character) - ' ';
            int width = 7 - int.TrailingZeroCount(font[glyph * 5]);
            for (int pixel = 0; pixel < 5 * width; pixel++)
            {
                bool isInk = ((font[(glyph * 5) + (pixel / width)] << (pixel % width)) & 0x80) != 0;
                Set(left + (pixel % width), top + (pixel / width), isInk ? colour : 0);
            }

            left += width;
        }
    }

    private void SetPalette(int y, int palette)
    {
        Set(125 - Margin, y, (palette & 1) * 2);
        Set(126 - Margin, y, palette & 2);
    }

    private void Set(int x, int y, int value) => expected[(x + Margin) % Columns, (y + Margin) % Rows] = value;

    private void Data(byte[] bytes) =>
        code.Append(CultureInfo.InvariantCulture, $"\tDCI .+6\n\tJMP .+3+{bytes.Length}\n\t.BYTE {string.Join(',', bytes)}\n");

    private void Call(string routine, params int[] arguments)
    {
        foreach ((int register, int value) in arguments.Index())
        {
            code.Append(CultureInfo.InvariantCulture, $"\tLI {value}\n\tLR {register},A\n");
        }

        code.Append(CultureInfo.InvariantCulture, $"\tPI {routine}\n");
    }
}
