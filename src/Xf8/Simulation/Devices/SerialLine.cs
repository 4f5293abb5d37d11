using Xf8.Platforms;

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
/// A terminal on two pins, with one start bit, eight data bits and one stop bit. It sends a byte only while the program
/// polls for one, so nothing is lost however long the program takes in between.
/// </summary>
internal sealed class SerialLine(SerialWiring wiring, int clockRate, ISerialTerminal terminal)
{
    private const int BitsInFrame = 10, PollsToWait = 8;

    private readonly double bitClocks = (double)clockRate / wiring.Baud;

    /// <summary>When the start bit began that the program is sending, if it is.</summary>
    private long? sentSince;
    private int bitsSampled;
    private int sent;
    private bool isMark = !wiring.IdlesHigh;

    private long offeredSince = long.MinValue / 2;
    private int offered;
    private (int Reader, long Clock, long Since, int Count) poll;

    public int Port => wiring.Port;

    public StopReason StopRequest { get; private set; }

    public byte Read(byte pins, long clock, int reader)
    {
        CatchUp(clock, isEnd: false);
        if (clock - offeredSince >= BitsInFrame * bitClocks)
        {
            OfferIfPolled(clock, reader);
        }

        double bit = (clock - offeredSince) / bitClocks;
        bool isHigh = (bit >= BitsInFrame - 1 || (((offered << 1) >> (int)bit) & 1) != 0) == wiring.IdlesHigh;
        return (byte)((pins & ~(1 << wiring.InBit)) | (isHigh ? 1 << wiring.InBit : 0));
    }

    public void Write(byte value, long clock)
    {
        CatchUp(clock, isEnd: false);
        bool wasMark = isMark;
        isMark = (((value >> wiring.OutBit) & 1) != 0) == wiring.IdlesHigh;
        if (wasMark && !isMark && sentSince is null)
        {
            (sentSince, bitsSampled, sent, poll.Since) = (clock, 0, 0, clock);
        }
    }

    /// <summary>
    /// Samples the middle of each bit that has passed. At the end of a run, a byte that lacks only its stop bit counts.
    /// </summary>
    public void CatchUp(long clock, bool isEnd)
    {
        while (sentSince is { } start
            && (start + ((bitsSampled + 0.5) * bitClocks) <= clock || (isEnd && bitsSampled == BitsInFrame - 1)))
        {
            sent |= (isMark ? 1 : 0) << bitsSampled++;
            bool isGlitch = sent == 1 && bitsSampled == 1;
            sentSince = isGlitch || bitsSampled == BitsInFrame ? null : start;

            // A line that stays active is a break, not a character.
            if (bitsSampled == BitsInFrame && sent != 0)
            {
                terminal.Write((byte)((sent >> 1) & (wiring.SevenBits ? 0x7F : 0xFF)));
            }
        }
    }

    /// <summary>
    /// A program waits for a start bit when one instruction reads the pin again and again, twice or more in a bit's time.
    /// </summary>
    private void OfferIfPolled(long clock, int reader)
    {
        long gap = clock - poll.Clock;
        bool isSame = reader == poll.Reader;
        int count = isSame && gap * 2 <= bitClocks ? Math.Min(poll.Count + 1, PollsToWait) : 1;
        poll = (reader, clock, isSame ? poll.Since : clock, count);
        if (poll.Count < PollsToWait || sentSince is not null)
        {
            return;
        }

        int next = terminal.Read();
        if (next >= 0)
        {
            // A real start bit falls between two polls.
            (offered, offeredSince, poll) = (next, clock - (gap / 2), default);
        }
        else if (next == ISerialTerminal.End && clock - poll.Since > clockRate)
        {
            StopRequest = StopReason.EndOfInput;
        }
    }
}
