using System.Text;
using Xf8.Simulation.Machines;

namespace Xf8.Cli.Running;

/// <summary>The Channel F's picture as rows of coloured characters, each of which shows two pixels.</summary>
internal sealed class HalfBlocks(Host host, Screen screen)
{
    private readonly bool hasTrueColour = host.Variable("COLORTERM") is "truecolor" or "24bit";

    /// <summary>The columns and rows that it takes on a terminal. It shrinks so as to leave two rows free.</summary>
    public static (int Width, int Height) SizeOn((int Columns, int Rows) terminal)
    {
        double scale = Math.Min((double)terminal.Columns / Screen.Width, 2.0 * Math.Max(terminal.Rows - 2, 1) / Screen.Height);
        scale = Math.Min(scale, 1);
        return (Math.Max((int)(Screen.Width * scale), 1), Math.Max((int)(Screen.Height * scale / 2), 1));
    }

    /// <summary>It leaves its last colours set.</summary>
    public string Row(int y, int width, int height)
    {
        var row = new StringBuilder();
        (int Upper, int Lower) last = (-1, -1);
        for (int x = 0; x < width; x++)
        {
            (int Upper, int Lower) cell = (ColourOf(x, 2 * y, width, 2 * height), ColourOf(x, (2 * y) + 1, width, 2 * height));
            row.Append(cell.Upper == last.Upper ? "" : Paint(38, cell.Upper));
            row.Append(cell.Lower == last.Lower ? "" : Paint(48, cell.Lower));
            row.Append('▀');
            last = cell;
        }

        return row.ToString();
    }

    /// <summary>
    /// Where a small terminal merges pixels, one that differs from the row's background wins, so thin things stay visible.
    /// </summary>
    private int ColourOf(int x, int y, int width, int height)
    {
        int left = x * Screen.Width / width;
        int top = y * Screen.Height / height;
        for (int row = top; row < (y + 1) * Screen.Height / height; row++)
        {
            for (int column = left; column < (x + 1) * Screen.Width / width; column++)
            {
                if (!screen.IsBackground(column, row))
                {
                    return screen.ColourAt(column, row);
                }
            }
        }

        return screen.ColourAt(left, top);
    }

    private string Paint(int layer, int rgb)
    {
        int red = rgb >> 16;
        int green = (rgb >> 8) & 0xFF;
        int blue = rgb & 0xFF;
        return hasTrueColour
            ? $"\e[{layer};2;{red};{green};{blue}m"
            : $"\e[{layer};5;{16 + (36 * Level(red)) + (6 * Level(green)) + Level(blue)}m";

        static int Level(int value) => value < 48 ? 0 : Math.Max((value - 35) / 40, 1);
    }
}
