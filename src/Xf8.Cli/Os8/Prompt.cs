using System.Text;
using Xf8.Cli.Files;
using Xf8.Diagnostics;

namespace Xf8.Cli.Os8;

/// <summary>The command decoder's asterisk. It goes to standard output, unless it would end up in a tape or a listing there.</summary>
internal static class Prompt
{
    private const int LongestLine = 1 << 16;

    /// <summary>Null if the input ends first.</summary>
    public static DecodedLine? Ask(Host host, MessageLog messages) =>
        host.InputIsTerminal ? AskPerson(host) : AskScript(host, messages);

    private static DecodedLine? AskPerson(Host host)
    {
        while (true)
        {
            (host.OutputIsTerminal ? host.Output : host.Error).Write("*"u8);
            try
            {
                string? line = ReadLine(InputFile.OpenStandardInput(host));
                if (line is null)
                {
                    return null;
                }

                if (!string.IsNullOrWhiteSpace(line))
                {
                    return CommandDecoder.Decode(line);
                }
            }
            catch (FatalException slip)
            {
                var now = new MessageLog(host);
                now.Add(slip);
                now.Print();
            }
        }
    }

    /// <summary>A script does not wait for the prompt, so the prompt can wait until the outputs are known.</summary>
    private static DecodedLine? AskScript(Host host, MessageLog messages)
    {
        string? line;
        do
        {
            line = ReadLine(InputFile.OpenStandardInput(host));
        }
        while (line is not null && string.IsNullOrWhiteSpace(line));

        DecodedLine? decoded = line is null ? null : CommandDecoder.Decode(line);
        messages.PrintAside("*\n", outputIsTaken: decoded is { WritesToStream: true });
        return decoded;
    }

    private static string? ReadLine(Stream input)
    {
        List<byte> line = [];
        int next = input.ReadByte();
        while (next is >= 0 and not '\n' && line.Count < LongestLine)
        {
            line.Add((byte)next);
            next = input.ReadByte();
        }

        return next < 0 && line.Count == 0 ? null : Encoding.UTF8.GetString([.. line]);
    }
}
