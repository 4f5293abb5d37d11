using Xf8.Images;

namespace Xf8.Platforms;

/// <summary>Mostek's single-chip F8, with its ROM from address 0 and a binary timer.</summary>
internal sealed class Mk3870Platform : Platform
{
    public const int TimerVector = 0x20, ExternalVector = 0xA0;
    public const int ControlPort = 6, CountPort = 7;

    public static readonly Mk3870Platform Instance = new();

    /// <summary>The larger members of the family have 64 bytes of RAM at the top of their 4 KB.</summary>
    public static Section Ram => new(0xFC0, 64);

    public override string Name => "3870";
}
