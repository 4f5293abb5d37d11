using Xf8.Images;
using Xf8.Platforms;

namespace Xf8.Projects;

/// <summary>The machine that a program is to run on, as far as the user has described it.</summary>
internal sealed record MachineOptions
{
    /// <summary>Null leaves the choice to <see cref="PlatformFor"/>.</summary>
    public Platform? Platform { get; init; }

    /// <summary>A Channel F BIOS, in place of the built-in one.</summary>
    public string? BiosFile { get; init; }

    /// <summary>The built-in BIOS is as slow as a console's. It means nothing to any other machine or BIOS.</summary>
    public bool HasConsoleTiming { get; init; }

    /// <summary>Null is the platform's own.</summary>
    public int? ClockRate { get; init; }

    /// <summary>With no ranges, a bare board has RAM wherever the image does not lie.</summary>
    public IReadOnlyList<Section> Ram { get; init; } = [];

    /// <summary>A label or a hexadecimal address. Null is the platform's start.</summary>
    public string? Entry { get; init; }

    /// <summary>Null is the platform's usual chip, if any. An empty list is none.</summary>
    public IReadOnlyList<TimerChip>? Timers { get; init; }

    public IReadOnlyList<(int Port, byte Pins)> Pins { get; init; } = [];

    public SerialWiring? Serial { get; init; }

    /// <summary>Each line end of piped serial input is sent as one CR.</summary>
    public bool SendsCarriageReturns { get; init; }

    /// <summary>Timed input.</summary>
    public string? InputFile { get; init; }

    public bool MayBeChannelF => Platform is null or ChannelFPlatform;

    public bool MayUseBuiltInBios => MayBeChannelF && BiosFile is null;

    public Platform PlatformFor(MemoryImage image) => Platform ?? (BiosFile is null ? Platform.Of(image) : ChannelFPlatform.Instance);
}
