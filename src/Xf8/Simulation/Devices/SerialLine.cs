using Xf8.Platforms;

namespace Xf8.Simulation.Devices;

/// <summary>
/// A terminal on a serial line, with one start bit, eight data bits and one stop bit.
/// <para>Wiring: two pins of one port, as a <see cref="SerialWiring"/> says.</para>
/// <para>
/// Inexact: it sends a byte only while the program polls for one, so nothing is lost however long the program takes in between,
/// and a program that waits for an interrupt gets nothing. It takes a byte whose stop bit is wrong.
/// </para>
/// </summary>
internal sealed class SerialLine(SerialWiring wiring, int clockRate, ISerialTerminal terminal)
{
    public const int BitsInFrame = 10;
    private const int PollsToWait = 8;

    private State state = new() { IsMark = !wiring.IdlesHigh, OfferedSince = long.MinValue / 2 };

    public SerialWiring Wiring => wiring;

    public int Port { get; } = wiring.Port;

    public double BitClocks { get; } = (double)clockRate / wiring.Baud;

    public SerialLog Log { get; } = new(terminal);

    public StopReason StopRequest => state.StopRequest;

    /// <summary>When the start bit began of the latest byte for the program.</summary>
    public long OfferedSince => state.OfferedSince;

    /// <summary>The level of the program's input pin during a bit of that byte. The start bit is bit 0.</summary>
    public bool IsHighAt(int bit) => (bit >= BitsInFrame - 1 || (((state.Offered << 1) >> bit) & 1) != 0) == wiring.IdlesHigh;

    public byte Read(byte pins, long clock, int reader)
    {
        CatchUp(clock, isEnd: false);
        if (clock - state.OfferedSince >= BitsInFrame * BitClocks)
        {
            OfferIfPolled(clock, reader);
        }

        bool isHigh = IsHighAt((int)Math.Min((clock - state.OfferedSince) / BitClocks, BitsInFrame));
        return (byte)((pins & ~(1 << wiring.InBit)) | (isHigh ? 1 << wiring.InBit : 0));
    }

    public void Write(byte value, long clock)
    {
        CatchUp(clock, isEnd: false);
        bool wasMark = state.IsMark;
        state.IsMark = (((value >> wiring.OutBit) & 1) != 0) == wiring.IdlesHigh;
        if (wasMark && !state.IsMark && !state.IsSending)
        {
            state.IsSending = true;
            state.SentSince = clock;
            state.BitsSampled = 0;
            state.Sent = 0;
            state.Poll.Since = clock;
        }
    }

    /// <summary>
    /// Samples the middle of each bit that has passed. At the end of a run, a byte that lacks only its stop bit counts.
    /// </summary>
    public void CatchUp(long clock, bool isEnd)
    {
        while (state.IsSending && (NextSample <= clock || (isEnd && state.BitsSampled == BitsInFrame - 1)))
        {
            Sample();
        }
    }

    public void TransferState(StateStream stream)
    {
        stream.Transfer(ref state);
        Log.TransferState(stream);
    }

    private double NextSample => state.SentSince + ((state.BitsSampled + 0.5) * BitClocks);

    private void Sample()
    {
        state.Sent |= (state.IsMark ? 1 : 0) << state.BitsSampled;
        state.BitsSampled++;
        bool isGlitch = state.Sent == 1 && state.BitsSampled == 1;
        state.IsSending = !isGlitch && state.BitsSampled < BitsInFrame;

        // A line that stays active is a break, not a character.
        if (state.BitsSampled == BitsInFrame && state.Sent != 0)
        {
            Log.Write((byte)((state.Sent >> 1) & (wiring.SevenBits ? 0x7F : 0xFF)));
        }
    }

    /// <summary>
    /// A program waits for a start bit when one instruction reads the pin again and again, twice or more in a bit's time.
    /// </summary>
    private void OfferIfPolled(long clock, int reader)
    {
        ref Poll poll = ref state.Poll;
        long gap = clock - poll.Clock;
        bool isSame = reader == poll.Reader;
        poll.Count = isSame && gap * 2 <= BitClocks ? Math.Min(poll.Count + 1, PollsToWait) : 1;
        poll.Since = isSame ? poll.Since : clock;
        poll.Reader = reader;
        poll.Clock = clock;
        if (poll.Count < PollsToWait || state.IsSending)
        {
            return;
        }

        int next = Log.Read(clock);
        state.StopRequest = next == ISerialTerminal.End && clock - poll.Since > clockRate ? StopReason.EndOfInput : StopReason.None;
        if (next >= 0)
        {
            // A real start bit falls between two polls.
            state.OfferedSince = clock - (gap / 2);
            state.Offered = next;
            poll = default;
        }
    }

    /// <summary>The latest read of the port, and the run of reads by the same instruction that it belongs to.</summary>
    private struct Poll
    {
        public long Clock;
        public long Since;
        public int Reader;
        public int Count;
    }

    private struct State
    {
        public Poll Poll;
        public long SentSince;
        public long OfferedSince;
        public int BitsSampled;
        public int Sent;
        public int Offered;
        public StopReason StopRequest;
        public bool IsSending;
        public bool IsMark;
    }
}
