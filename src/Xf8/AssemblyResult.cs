using Xf8.Diagnostics;
using Xf8.Images;

namespace Xf8;

/// <summary>An assembled program, with all that there is to say about its source.</summary>
public sealed class AssemblyResult
{
    internal AssemblyResult(MemoryImage image, IReadOnlyList<Diagnostic> diagnostics)
    {
        Image = image;
        Messages = [.. diagnostics.Select(diagnostic => new AssemblyMessage(diagnostic))];
    }

    /// <summary>The errors and warnings, in the order of the source.</summary>
    public IReadOnlyList<AssemblyMessage> Messages { get; }

    /// <summary>Whether there is no error. Otherwise the bytes are not to be trusted.</summary>
    public bool Succeeded => !Messages.Any(message => message.IsError);

    /// <summary>The lowest address that the program fills, or 0 if it fills none.</summary>
    public int Origin => Image.LowestAddress;

    internal MemoryImage Image { get; }

    /// <summary>Gives the bytes from <see cref="Origin"/> to the highest address, with FF in the gaps.</summary>
    /// <returns>A new array.</returns>
    public byte[] ToBinary() => ImageFormat.Binary.Write(Image, new TapeOptions());
}
