namespace Xf8.Graphics;

/// <summary>In pixels.</summary>
internal readonly record struct Dimensions(int Width, int Height)
{
    public bool Fits(Dimensions room) => Width <= room.Width && Height <= room.Height;

    public bool IsMultipleOf(Dimensions part) => Width % part.Width == 0 && Height % part.Height == 0;

    public Dimensions DividedBy(int factor) => new(Width / factor, Height / factor);

    public override string ToString() => $"{Width} by {Height}";
}

/// <summary>How a picture is to be read, and what is wanted of it.</summary>
internal sealed record GraphicOptions
{
    /// <summary>One bit a pixel in place of two.</summary>
    public bool IsMask { get; init; }

    public bool OmitsPalettes { get; init; }

    /// <summary>The picture is a sheet of cells of this size, counted in the console's pixels.</summary>
    public Dimensions? Cell { get; init; }

    /// <summary>How many times the picture is enlarged. Null leaves that to its content.</summary>
    public int? Scale { get; init; }

    /// <summary>An RGB colour that stands for no pixel.</summary>
    public int? Transparent { get; init; }
}
