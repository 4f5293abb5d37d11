using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Simulation.Machines;
using Xf8.Simulation.Outputs;
using Xf8.Text;

namespace Xf8.Testing;

/// <summary>A picture for the caller to write.</summary>
internal sealed record PictureFile(string Path, byte[] Content);

/// <summary>The pictures that tests compare the screen with, each read once. Threads may share it.</summary>
internal sealed class ExpectedPictures(IFileSource files)
{
    private readonly Dictionary<string, Expected> known = [];
    private readonly HashSet<string> settled = [];

    /// <summary>Where a failure leaves what the screen showed, and where that differs.</summary>
    private static string[] EvidencePaths(string path) =>
        [Path.ChangeExtension(path, "actual.png"), Path.ChangeExtension(path, "diff.png")];

    /// <summary>Null if the screen is as the file shows it.</summary>
    public Message? Compare(string path, Screen screen)
    {
        Expected expected = Read(path);
        if (expected.Picture is null)
        {
            return expected.Fault;
        }

        List<(int X, int Y)> wrong = Differences(expected.Picture, screen);
        return wrong.Count == 0
            ? null
            : TestMessages.WrongPicture(
                path, wrong.Count, wrong[0].X + ChannelFPlatform.ScreenMargin, wrong[0].Y + ChannelFPlatform.ScreenMargin);
    }

    /// <summary>
    /// Takes the screen for the right picture, and gives the file if it must change. Only the first call for a file counts, so
    /// two tests that disagree cannot both pass. A file that is no picture of the screen is left alone.
    /// </summary>
    public PictureFile? Accept(string path, Screen screen)
    {
        Expected expected = Read(path);
        bool isFirst = settled.Add(files.FullPathOf(path));
        if (!isFirst || (expected.Picture is null && !expected.IsAbsent) || Compare(path, screen) is null)
        {
            return null;
        }

        byte[] content = Png.Write(screen, expected.Scale);
        known[files.FullPathOf(path)] = Decode(path, content);
        return new PictureFile(path, content);
    }

    /// <summary>The screen and the difference, at the expected picture's size. There are none if the two agree.</summary>
    public List<PictureFile> Evidence(string path, Screen screen)
    {
        if (Compare(path, screen) is null)
        {
            return [];
        }

        Expected expected = Read(path);
        string[] paths = EvidencePaths(path);
        var actual = new PictureFile(paths[0], Png.Write(screen, expected.Scale));
        return expected.Picture is null
            ? [actual]
            : [actual, new PictureFile(paths[1], Png.Write(Marked(screen, Differences(expected.Picture, screen)), expected.Scale))];
    }

    /// <summary>What differs is red. The rest is blue on grey, to find the place by.</summary>
    private static Screen Marked(Screen screen, List<(int X, int Y)> wrong)
    {
        const byte Blue = 1, Red = 2, GreyPalette = 2;
        const int PaletteColumn = 126;
        var marked = new Screen();
        for (int y = 0; y < Screen.Height; y++)
        {
            marked.Memory[IndexOf(PaletteColumn - ChannelFPlatform.ScreenMargin, y)] = GreyPalette;
            for (int x = 0; x < Screen.Width; x++)
            {
                marked.Memory[IndexOf(x, y)] = screen.IsBackground(x, y) ? default : Blue;
            }
        }

        wrong.ForEach(pixel => marked.Memory[IndexOf(pixel.X, pixel.Y)] = Red);
        return marked;

        static int IndexOf(int x, int y) =>
            ((y + ChannelFPlatform.ScreenMargin) * ChannelFPlatform.VideoColumns) + x + ChannelFPlatform.ScreenMargin;
    }

    private static List<(int X, int Y)> Differences(Picture picture, Screen screen)
    {
        int scale = picture.Width / Screen.Width;
        List<(int, int)> wrong = [];
        for (int y = 0; y < Screen.Height; y++)
        {
            for (int x = 0; x < Screen.Width; x++)
            {
                int colour = screen.ColourAt(x, y);
                bool isSame = true;
                for (int i = 0; isSame && i < scale * scale; i++)
                {
                    isSame = picture.ColourAt((x * scale) + (i % scale), (y * scale) + (i / scale)) == colour;
                }

                if (!isSame)
                {
                    wrong.Add((x, y));
                }
            }
        }

        return wrong;
    }

    private static Expected Decode(string path, byte[] content)
    {
        try
        {
            Picture picture = PngReader.Read(content);
            int scale = picture.Width / Screen.Width;
            return picture.Width == scale * Screen.Width && picture.Height == scale * Screen.Height
                ? new Expected(picture, Fault: null)
                : new Expected(null, TestMessages.WrongSize(path, picture.Width, picture.Height, Screen.Width, Screen.Height));
        }
        catch (InvalidDataException fault)
        {
            return new Expected(null, TestMessages.BadPicture(path, fault.Message));
        }
    }

    private Expected Read(string path)
    {
        lock (known)
        {
            string key = files.FullPathOf(path);
            known[key] = known.GetValueOrDefault(key) ?? Load(path);
            return known[key];
        }
    }

    private Expected Load(string path)
    {
        FileLookup found = files.Read(path, anyCase: false);
        return found switch
        {
            { File: not null } => Decode(path, found.File.Content),
            { Problem: not null } => new Expected(null, TestMessages.CannotRead(path, found.Problem)),
            _ => new Expected(null, TestMessages.NoPicture(path)) { IsAbsent = true },
        };
    }

    private sealed record Expected(Picture? Picture, Message? Fault)
    {
        public bool IsAbsent { get; init; }

        public int Scale => Picture is null ? 1 : Picture.Width / Screen.Width;
    }
}
