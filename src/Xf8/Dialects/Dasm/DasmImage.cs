using Xf8.Assembling;
using Xf8.Images;

namespace Xf8.Dialects.Dasm;

internal enum DasmFormat
{
    /// <summary>The first address, low byte first, then the raw image.</summary>
    WithOrigin = 1,

    /// <summary>Hunks, each with its address and its length.</summary>
    Hunks,
    Raw,
}

/// <summary>dasm's own output formats, which hold the bytes in the order of the source and may pass 64 KB.</summary>
internal static class DasmImage
{
    public static byte[] Write(AssembledProgram program, DasmFormat format)
    {
        var output = new ByteBuffer(program.Code.Length + 16);
        IReadOnlyList<Run> runs = program.Runs;
        for (int i = 0, end = 0; i < runs.Count; i++)
        {
            Run run = runs[i];
            bool startsHunk = i == 0 || (format == DasmFormat.Hunks && run.Address != end);
            if (startsHunk && format != DasmFormat.Raw)
            {
                output.Write([(byte)run.Address, (byte)(run.Address >> 8)]);
            }

            if (startsHunk && format == DasmFormat.Hunks)
            {
                int length = HunkLength(runs, i);
                output.Write([(byte)length, (byte)(length >> 8)]);
            }

            int gap = startsHunk ? 0 : Math.Max(run.Address - end, 0);
            output.Take(gap).Fill(run.GapFill);
            output.Write(program.Code.Span.Slice(run.Offset, run.Length));
            end = run.Address + run.Length;
        }

        return runs.Count == 0 && format == DasmFormat.Hunks ? [0, 0] : output.Written.ToArray();
    }

    private static int HunkLength(IReadOnlyList<Run> runs, int first)
    {
        int length = 0;
        for (int i = first; i < runs.Count && runs[i].Address == runs[first].Address + length; i++)
        {
            length += runs[i].Length;
        }

        return length;
    }
}
