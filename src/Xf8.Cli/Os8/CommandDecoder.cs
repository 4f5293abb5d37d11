using System.Text;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects.Settings;

namespace Xf8.Cli.Os8;

/// <summary>DEVICE:NAME, of which either part may be empty.</summary>
internal sealed record FileSpecification(string Device, string Name);

internal sealed record DecodedLine(
    FileSpecification? Object, FileSpecification? Listing, List<FileSpecification> Inputs, string Options)
{
    public bool WritesToStream => Devices.IsStream(Object?.Device ?? "") || Devices.IsStream(Listing?.Device ?? "");
}

/// <summary>Reads the line that OS/8's command decoder took: BIN,LIST&lt;IN1,IN2/OPTION.</summary>
internal static class CommandDecoder
{
    public static DecodedLine Decode(string line)
    {
        // ALTMODE, which echoed as $, ended a line just as RETURN did.
        string files = WithoutOptions(line.Trim().TrimStart('*').TrimEnd('$', '\e'), out string options);

        // An underscore is the teletype's back-arrow only where there is no <, so that names may hold one.
        string[] sides = files.Contains('<') ? files.Split('<') : files.Split('_', 2);
        string[] outputs = sides.Length == 2 ? sides[0].Split(',') : [];
        if (sides.Length > 2 || outputs.Length > 2)
        {
            throw Fault(sides.Length > 2 ? "there is more than one '<'" : "there are more than two outputs");
        }

        return new DecodedLine(
            ReadFile(outputs.ElementAtOrDefault(0)),
            ReadFile(outputs.ElementAtOrDefault(1)),
            [.. sides[^1].Split(',').Select(input => ReadFile(input) ?? throw Fault("an input is missing"))],
            options);
    }

    private static string WithoutOptions(string line, out string letters)
    {
        var files = new StringBuilder();
        var options = new StringBuilder();
        for (int i = 0; i < line.Length; i++)
        {
            if (line[i] == '/')
            {
                i++;
                options.Append(i < line.Length ? line[i] : throw Fault("a letter or a digit must follow '/'"));
                if (i + 1 < line.Length && char.IsLetterOrDigit(line[i + 1]))
                {
                    throw Fault("'/' takes one letter or digit: several go in brackets, as in (BL), and a folder needs a device name");
                }
            }
            else if (line[i] == '(')
            {
                int close = line.IndexOf(')', i);
                if (close < 0)
                {
                    throw Fault("a '(' is never closed");
                }

                options.Append(line[(i + 1)..close].Replace(" ", ""));
                i = close;
            }
            else if (line[i] is ')' or '[' or '*' or '?' or (< ' ' and not '\t'))
            {
                throw Fault($"'{line[i]}' has no meaning here");
            }
            else
            {
                files.Append(line[i]);
            }
        }

        letters = options.ToString();
        foreach (char option in letters)
        {
            if (!char.IsAsciiDigit(option) && CommonSettings.BySlash(option) is null)
            {
                throw new FatalException(UsageMessages.UnknownOption($"/{option}", nearest: null));
            }
        }

        return files.ToString();
    }

    private static FileSpecification? ReadFile(string? text) => text?.Split(':', StringSplitOptions.TrimEntries) switch
    {
        null or [""] => null,
        [var name] => new FileSpecification("", name),
        [{ Length: > 0 } device, var name] => new FileSpecification(device.ToUpperInvariant(), name),
        _ => throw Fault($"{Phrase.Quoted(text)} is not DEVICE:NAME"),
    };

    private static FatalException Fault(string problem) => new(UsageMessages.BadOs8Line(problem));
}
