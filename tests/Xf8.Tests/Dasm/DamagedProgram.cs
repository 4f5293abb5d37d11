using CsCheck;

namespace Xf8.Tests.Dasm;

/// <summary>Writes a good program that is mostly structure, then drops, doubles or swaps a line or two.</summary>
internal sealed class DamagedProgram(int seed)
{
    private const int Macros = 3;

    private readonly Random random = new(seed);
    private readonly List<string> lines = [];
    private int callable;

    /// <summary>The lines that follow PROCESSOR and the first ORG.</summary>
    public static Gen<string> Sources => Gen.Int.Uniform.Select(seed => new DamagedProgram(seed).Write());

    private string Write()
    {
        for (; callable < Macros; callable++)
        {
            bool isSkipped = random.Next(4) == 0;
            if (isSkipped)
            {
                lines.AddRange([" if 0", $" mac skipped{callable}", " com", " endm", " endif"]);
            }

            lines.Add($" mac m{callable}");
            Block(depth: 1);
            lines.Add(" endm");
        }

        Block(depth: 2);
        for (int count = random.Next(1, 3); count > 0; count--)
        {
            Damage();
        }

        return string.Join('\n', lines);
    }

    private void Block(int depth)
    {
        for (int count = random.Next(1, 3); count > 0; count--)
        {
            switch (random.Next(depth > 0 ? 6 : 4))
            {
                case 0 when callable > 0:
                    lines.Add($" m{random.Next(callable)}");
                    break;
                case 1:
                    lines.AddRange(["/*", " inc", random.Next(2) == 0 ? "*/" : " com */"]);
                    break;
                case 4:
                    lines.Add($" if {random.Next(2)}");
                    Block(depth - 1);
                    lines.Add(" else");
                    Block(depth - 1);
                    lines.Add(" endif");
                    break;
                case 5:
                    lines.Add($" repeat {random.Next(3)}");
                    Block(depth - 1);
                    lines.Add(" repend");
                    break;
                default:
                    lines.Add($" li {lines.Count % 256}");
                    break;
            }
        }
    }

    private void Damage()
    {
        int index = random.Next(lines.Count);
        string line = lines[index];
        switch (random.Next(3))
        {
            case 0:
                lines.RemoveAt(index);
                break;
            case 1:
                lines.Insert(index, line);
                break;
            default:
                int other = random.Next(lines.Count);
                lines[index] = lines[other];
                lines[other] = line;
                break;
        }
    }
}
