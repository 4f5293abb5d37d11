using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Text;

namespace Xf8.Graphics;

/// <summary>Turns a PNG file into a <see cref="Graphic"/>.</summary>
internal sealed class GraphicReader
{
    private const int GreyPalette = 2, MostRowsReported = 5;

    private readonly string name;
    private readonly Canvas canvas;
    private readonly GraphicOptions options;
    private readonly List<Message> messages;
    private readonly int scale;
    private readonly Dimensions cell;

    private GraphicReader(string name, Picture picture, GraphicOptions options, List<Message> messages)
    {
        this.name = name;
        this.options = options;
        this.messages = messages;
        canvas = new Canvas(picture, options.Transparent);
        scale = options.Scale ?? GuessScale();
        cell = options.Cell ?? canvas.Size.DividedBy(scale);
    }

    public static Dimensions VideoMemory => new(ChannelFPlatform.VideoColumns, ChannelFPlatform.VideoRows);

    private static Dimensions Screen => new(ChannelFPlatform.ScreenWidth, ChannelFPlatform.ScreenHeight);

    private int BitsPerPixel => options.IsMask ? 1 : 2;

    private bool HasPalettes => !options.IsMask && !options.OmitsPalettes;

    /// <summary>Null after errors. A file that is no PNG, or too large a one, is fatal.</summary>
    public static Graphic? Read(SourceFile file, GraphicOptions options, List<Message> messages) =>
        new GraphicReader(file.Name, Decode(file), options, messages).Read();

    private static Picture Decode(SourceFile file)
    {
        try
        {
            return PngReader.Read(file.Content);
        }
        catch (InvalidDataException fault)
        {
            throw new FatalException(FileMessages.CannotRead(file.Name, 1, fault.Message));
        }
    }

    private Graphic? Read()
    {
        Message? fault = ScaleFault() ?? SizeFault();
        if (fault is not null)
        {
            messages.Add(fault);
            return null;
        }

        List<Row> rows = CutRows();
        return options.IsMask ? ToMask(rows) : ToColours(rows);
    }

    /// <summary>A small sprite may well be drawn in blocks, so only a picture that is too large as it stands is reduced.</summary>
    private int GuessScale()
    {
        Dimensions size = canvas.Size;
        int block = canvas.BlockSize();
        int[] factors = [.. Enumerable.Range(1, block).Where(factor => block % factor == 0 && LeavesWholeCells(factor))];
        int best = Array.Find(factors, factor => size.DividedBy(factor) == Screen);
        best = best > 0 ? best : factors.LastOrDefault(1);

        // A picture of one colour is made of blocks of any size.
        bool isPlain = canvas.ShareOf(canvas[0, 0]) >= 1 && size.DividedBy(best) != Screen;
        if (best == 1 || isPlain)
        {
            return 1;
        }

        bool fits = size.Fits(VideoMemory);
        messages.Add(fits
            ? PictureMessages.MayBeEnlarged(name, best, $"{size}")
            : PictureMessages.Reduced(name, best, $"{size.DividedBy(best)}"));
        return fits ? 1 : best;
    }

    private bool LeavesWholeCells(int factor) =>
        options.Cell is null || canvas.Size.DividedBy(factor).IsMultipleOf(options.Cell.Value);

    private Message? ScaleFault()
    {
        if (!canvas.Size.IsMultipleOf(new Dimensions(scale, scale)))
        {
            return PictureMessages.NoMultipleOfScale(name, $"{canvas.Size}", scale);
        }

        (int X, int Y)? stray = options.Scale > 1 ? canvas.FirstStray(scale) : null;
        return stray is null ? null : PictureMessages.NotEnlarged(name, scale, stray.Value.X, stray.Value.Y);
    }

    private Message? SizeFault()
    {
        Dimensions size = canvas.Size.DividedBy(scale);
        if (!cell.Fits(VideoMemory))
        {
            return PictureMessages.TooLarge(name, $"{cell}", $"{VideoMemory}");
        }

        if (!size.IsMultipleOf(cell))
        {
            return PictureMessages.NoWholeCells(name, $"{size}", $"{cell}");
        }

        int bytes = size.Width / cell.Width * size.Height * (Graphic.BytesPerRow(cell.Width, BitsPerPixel) + (HasPalettes ? 1 : 0));
        return bytes > MemoryImage.Size ? PictureMessages.TooManyBytes(name, bytes, MemoryImage.Size) : null;
    }

    private List<Row> CutRows()
    {
        List<Row> rows = [];
        for (int top = 0; top < canvas.Size.Height; top += cell.Height * scale)
        {
            for (int left = 0; left < canvas.Size.Width; left += cell.Width * scale)
            {
                rows.AddRange(Enumerable.Range(0, cell.Height).Select(y => RowAt(left, top + (y * scale))));
            }
        }

        return rows;
    }

    private Row RowAt(int left, int y) =>
        new(left, y, [.. Enumerable.Range(0, cell.Width).Select(x => canvas[left + (x * scale), y])]);

    /// <summary>Where the picture has transparency, that alone tells what is drawn, so glyphs may be black.</summary>
    private Graphic ToMask(List<Row> rows)
    {
        bool hasTransparency = canvas.ShareOf(Colour.Transparent) > 0;
        if (!hasTransparency)
        {
            ReportInexactColours(rows);
            if (canvas.ShareOf(Colour.White) is > 0.5 and < 1)
            {
                messages.Add(PictureMessages.MostlyWhite(name));
            }
        }

        return Make(rows, IsDrawn, palettes: []);

        int IsDrawn(Colour colour) => (hasTransparency ? colour == Colour.Transparent : ConsoleColours.IsBackground(colour)) ? 0 : 1;
    }

    private Graphic? ToColours(List<Row> rows)
    {
        ReportInexactColours(rows);
        List<Row> wrong = rows.FindAll(row => row.Palettes == 0);
        for (int i = 0; i < Math.Min(wrong.Count, MostRowsReported); i++)
        {
            Row row = wrong[i];
            string[] colours = [.. row.Colours.Distinct().Where(colour => colour != Colour.Transparent).Select(Describe)];
            int others = i == MostRowsReported - 1 ? wrong.Count - MostRowsReported : 0;
            messages.Add(PictureMessages.NoPalette(name, row.Y, colours, others));

            string Describe(Colour colour)
            {
                int x = row.Left + (Array.IndexOf(row.Colours, colour) * scale);
                return PictureMessages.ColourAt(ConsoleColours.NameOf(colour), canvas.RgbAt(x, row.Y), x);
            }
        }

        return wrong.Count > 0 ? null : Make(rows, ConsoleColours.ValueOf, HasPalettes ? ChoosePalettes(rows) : []);
    }

    /// <summary>A row that shows no background takes the palette that most other rows need, and failing that the grey one.</summary>
    private static byte[] ChoosePalettes(List<Row> rows)
    {
        int[] preferred =
        [
            .. Enumerable.Range(0, ConsoleColours.PaletteCount)
                .OrderByDescending(palette => rows.Count(row => row.Palettes == 1 << palette))
                .ThenBy(palette => palette != GreyPalette),
        ];
        return [.. rows.Select(row => (byte)preferred.First(palette => (row.Palettes & (1 << palette)) != 0))];
    }

    private Graphic Make(List<Row> rows, Func<Colour, int> valueOf, byte[] palettes)
    {
        List<byte[]> values = rows.ConvertAll(row => Array.ConvertAll(row.Colours, colour => (byte)valueOf(colour)));
        return new Graphic(cell, BitsPerPixel, values, palettes) { IsSheet = options.Cell is not null };
    }

    private void ReportInexactColours(List<Row> rows)
    {
        HashSet<int> seen = [];
        List<string> near = [];
        List<string> far = [];
        foreach (Row row in rows)
        {
            for (int x = row.Left; x < row.Left + (cell.Width * scale); x += scale)
            {
                Colour colour = canvas[x, row.Y];
                int rgb = canvas.RgbAt(x, row.Y);
                bool isNew = colour != Colour.Transparent && rgb != ConsoleColours.RgbOf(colour) && !seen.Contains(rgb);
                if (isNew)
                {
                    seen.Add(rgb);
                    (ConsoleColours.IsNear(rgb, colour) ? near : far)
                        .Add(PictureMessages.TakenFor(rgb, x, row.Y, ConsoleColours.NameOf(colour)));
                }
            }
        }

        if (near.Count > 0)
        {
            messages.Add(PictureMessages.NearColours(name, near));
        }

        if (far.Count > 0)
        {
            messages.Add(PictureMessages.FarColours(name, far));
        }
    }

    /// <summary>A row of one cell, with the place in the file at which it starts.</summary>
    private sealed record Row(int Left, int Y, Colour[] Colours)
    {
        /// <summary>A bit for each palette that can show it.</summary>
        public int Palettes { get; } = Colours.Aggregate(-1, (palettes, colour) => palettes & ConsoleColours.PalettesWith(colour));
    }
}
