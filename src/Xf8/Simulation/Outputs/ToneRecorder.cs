using System.Buffers.Binary;
using Xf8.Images;
using Xf8.Platforms;
using Xf8.Simulation.Machines;

namespace Xf8.Simulation.Outputs;

/// <summary>Writes the Channel F's tones as a WAV file of square waves.</summary>
internal sealed class ToneRecorder : IToneListener
{
    private const int SampleRate = 44100, HeaderBytes = 44, BufferedBytes = 1 << 16;
    private const short Loudness = 8000;

    private readonly ByteBuffer buffer = new(BufferedBytes + 16);
    private readonly IByteSink file;
    private readonly int clockRate;
    private long samples;
    private long toneStart;
    private int playing;

    public ToneRecorder(IByteSink file, int clockRate)
    {
        this.file = file;
        this.clockRate = clockRate;
        buffer.Write(Header(long.MaxValue));
    }

    public void Play(int tone, long clock)
    {
        if (tone != playing)
        {
            CatchUp(clock, isEnd: false);
            playing = tone;
            toneStart = samples;
        }
    }

    public void CatchUp(long clock, bool isEnd)
    {
        for (long due = (long)((Int128)clock * SampleRate / clockRate); samples < due; samples++)
        {
            long halfWaves = (samples - toneStart) * 2 * ChannelFPlatform.ToneFrequencies[playing] / SampleRate;
            short sample = (short)(playing == 0 ? 0 : halfWaves % 2 == 0 ? Loudness : -Loudness);
            BinaryPrimitives.WriteInt16LittleEndian(buffer.Take(2), sample);
            if (buffer.Length >= BufferedBytes)
            {
                Flush();
            }
        }

        if (isEnd)
        {
            Flush();
            file.RewriteStart(Header(samples * 2));
        }
    }

    /// <summary>A length that is not known, or does not fit, is the largest there is, which players read as "to the end".</summary>
    private static byte[] Header(long dataBytes)
    {
        uint data = (uint)Math.Min(dataBytes, uint.MaxValue - HeaderBytes + 1);
        const uint PcmInOneChannel = 0x0001_0001, SixteenBitsInTwoBytes = 0x0010_0002;
        return
        [
            .. "RIFF"u8, .. Number(data + HeaderBytes - 8),
            .. "WAVEfmt "u8, .. Number(16), .. Number(PcmInOneChannel),
            .. Number(SampleRate), .. Number(SampleRate * 2), .. Number(SixteenBitsInTwoBytes),
            .. "data"u8, .. Number(data),
        ];

        static byte[] Number(uint value) => [(byte)value, (byte)(value >> 8), (byte)(value >> 16), (byte)(value >> 24)];
    }

    private void Flush()
    {
        file.Write(buffer.Written);
        buffer.Clear();
    }
}
