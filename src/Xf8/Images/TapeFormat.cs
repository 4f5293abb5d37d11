using Xf8.Text;

namespace Xf8.Images;

/// <summary>A 1976 paper tape: an opening, the sections in source order, and a closing.</summary>
internal abstract class TapeFormat(string name) : ImageFormat(name)
{
    protected const int LeaderLength = 100;

    public sealed override byte[] Write(MemoryImage image, TapeOptions options)
    {
        var tape = new RecordWriter();
        WriteOpening(tape);
        for (int i = 0; i < image.Sections.Count; i++)
        {
            if (i > 0 && options.LeaderBetweenSections)
            {
                WriteLeader(tape);
            }

            WriteSection(tape, image, image.Sections[i]);
        }

        WriteClosing(tape);
        byte[] punched = tape.ToArray();
        if (options.MarkParity)
        {
            Parity.Mark(punched);
        }

        return punched;
    }

    protected static void WriteLeader(RecordWriter tape) => tape.Repeat(0, LeaderLength);

    protected abstract void WriteOpening(RecordWriter tape);

    protected abstract void WriteSection(RecordWriter tape, MemoryImage image, Section section);

    protected abstract void WriteClosing(RecordWriter tape);
}
