using System.Runtime.InteropServices;

namespace Xf8.Simulation.Devices;

/// <summary>The far end of a serial line.</summary>
internal interface ISerialTerminal
{
    const int NothingYet = -1, End = -2;

    /// <summary>The next byte for the program, or one of the two constants.</summary>
    int Read();

    void Write(byte character);
}

/// <summary>
/// Stands between a serial line and its terminal, which cannot go back in time. From the first snapshot on it keeps what passed, so
/// that a restored machine receives the same bytes at the same clocks, and the terminal sees each byte once.
/// </summary>
internal sealed class SerialLog(ISerialTerminal terminal)
{
    private readonly List<(long Clock, byte Character)> received = [];
    private readonly List<byte> sent = [];
    private bool isKept;
    private int receivedCount;
    private int sentCount;
    private long latestPoll = -1;
    private long endedAt = Machine.Never;

    /// <summary>What the program has sent between the first snapshot and the present.</summary>
    public ReadOnlySpan<byte> Sent => CollectionsMarshal.AsSpan(sent)[..sentCount];

    /// <inheritdoc cref="ISerialTerminal.Read"/>
    public int Read(long clock)
    {
        if (receivedCount < received.Count)
        {
            return received[receivedCount].Clock <= clock ? received[receivedCount++].Character : ISerialTerminal.NothingYet;
        }

        if (clock <= latestPoll)
        {
            return clock >= endedAt ? ISerialTerminal.End : ISerialTerminal.NothingYet;
        }

        latestPoll = clock;
        int next = terminal.Read();
        endedAt = next == ISerialTerminal.End ? Math.Min(endedAt, clock) : Machine.Never;
        if (isKept && next >= 0)
        {
            received.Add((clock, (byte)next));
            receivedCount++;
        }

        return next;
    }

    public void Write(byte character)
    {
        if (sentCount < sent.Count)
        {
            sentCount++;
            return;
        }

        terminal.Write(character);
        if (isKept)
        {
            sent.Add(character);
            sentCount++;
        }
    }

    /// <summary>The program will take another course from here. Input that it took in the old future waits for it again.</summary>
    public void DropFuture(long clock)
    {
        sent.RemoveRange(sentCount, sent.Count - sentCount);
        latestPoll = Math.Min(latestPoll, clock);
        endedAt = endedAt > clock ? Machine.Never : endedAt;
        for (int i = receivedCount; i < received.Count; i++)
        {
            received[i] = (clock + 1, received[i].Character);
        }
    }

    public void TransferState(StateStream stream)
    {
        isKept = true;
        stream.Transfer(ref receivedCount);
        stream.Transfer(ref sentCount);
    }
}
