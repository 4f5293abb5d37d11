using System.Buffers;
using System.Runtime.InteropServices;

namespace Xf8.Simulation;

/// <summary>
/// Carries the state of a machine's parts into a snapshot, or back out of one. Each part lists its fields once, for both ways.
/// </summary>
internal sealed class StateStream
{
    private readonly ArrayBufferWriter<byte>? saved;
    private readonly byte[] source = [];
    private int offset;

    private StateStream(ArrayBufferWriter<byte> saved) => this.saved = saved;

    private StateStream(byte[] source) => this.source = source;

    public bool IsRestoring => saved is null;

    public static StateStream ForSaving() => new(new ArrayBufferWriter<byte>());

    public static StateStream ForRestoring(byte[] state) => new(state);

    public byte[] ToArray() => saved?.WrittenSpan.ToArray() ?? source;

    public void Transfer<T>(ref T field)
        where T : unmanaged => Transfer(new Span<T>(ref field));

    public void Transfer<T>(Span<T> items)
        where T : unmanaged
    {
        Span<byte> bytes = MemoryMarshal.AsBytes(items);
        if (saved is not null)
        {
            saved.Write(bytes);
            return;
        }

        source.AsSpan(offset, bytes.Length).CopyTo(bytes);
        offset += bytes.Length;
    }
}

/// <summary>A whole machine at one moment. It suits any machine that was built in the same way.</summary>
/// <param name="Clocks">The moment.</param>
/// <param name="Parts">The processor, the devices and the place in the input.</param>
/// <param name="Memory">The pages of memory. One that did not change is shared with the snapshot before.</param>
internal sealed record Snapshot(long Clocks, byte[] Parts, MemoryPage[] Memory);
