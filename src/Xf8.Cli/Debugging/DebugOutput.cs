using System.Text;
using Xf8.Cli.Files;
using Xf8.Cli.Running;
using Xf8.Debugging.Shell;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Diagnostics.Forms;
using Xf8.Simulation.Machines;
using Xf8.Text;

namespace Xf8.Cli.Debugging;

/// <summary>
/// Puts the debugger's answers, the program's serial output and the line of progress on one screen, each on its own lines.
/// </summary>
internal sealed class DebugOutput(Host host) : IShellHost
{
    private const string SerialMark = "serial> ";
    private const int BufferSize = 1 << 14;

    private readonly StringBuilder unwritten = new();
    private readonly bool hasColour = host.OutputIsTerminal && host.AllowsColour;

    private bool isInSerialLine;
    private bool followsReturn;
    private bool isProgressShown;

    public bool ShowsProgress { get; init; }

    public void WriteLine(string line)
    {
        EndSerialLine();
        unwritten.Append(line).Append('\n');
        if (unwritten.Length > BufferSize)
        {
            Flush();
        }
    }

    /// <summary>
    /// CR, LF or both end a line. NUL and DEL are padding for a teletype, and other control characters are spelt out.
    /// </summary>
    public void WriteSerial(byte character)
    {
        if (character is 0 or 0x7F)
        {
            return;
        }

        bool isSecondHalf = character == '\n' && followsReturn;
        followsReturn = character == '\r';
        if (isSecondHalf)
        {
            return;
        }

        unwritten.Append(isInSerialLine ? "" : SerialMark);
        isInSerialLine = character is not ((byte)'\r' or (byte)'\n');
        unwritten.Append(isInSerialLine ? DisplayText.Safe($"{(char)character}") : "\n");
    }

    public void Report(Diagnostic diagnostic)
    {
        using var text = new StringWriter { NewLine = "\n" };
        new GnuForm(text, hasColour).Write(diagnostic);
        WriteLine(text.ToString().TrimEnd('\n'));
    }

    public bool ShowScreen(Screen screen)
    {
        if (!hasColour)
        {
            return false;
        }

        var picture = new HalfBlocks(host, screen);
        (int width, int height) = HalfBlocks.SizeOn(Terminal.Size);
        for (int y = 0; y < height; y++)
        {
            WriteLine(picture.Row(y, width, height) + "\e[0m");
        }

        return true;
    }

    public void Save(string path, byte[] content)
    {
        using var outputs = new OutputSet(host);
        OutputFile file = outputs.Add(path, 1);
        if (file.IsStandardOutput)
        {
            throw new FatalException(DebugMessages.PictureToOutput());
        }

        outputs.Stage(file, content);
        outputs.Commit();
    }

    public void ShowProgress(string text)
    {
        if (ShowsProgress && !(isInSerialLine && host.OutputIsTerminal))
        {
            isProgressShown = true;
            host.Print($"\rxf8: {text}\e[K\r", toError: true);
        }
    }

    /// <summary>Leaves the cursor at the start of an empty line.</summary>
    public void EndCommand()
    {
        EndSerialLine();
        ClearProgress();
        Flush();
    }

    public void Flush()
    {
        if (unwritten.Length > 0)
        {
            ClearProgress();
            host.Print(unwritten.ToString());
            unwritten.Clear();
        }
    }

    private void ClearProgress()
    {
        if (isProgressShown)
        {
            isProgressShown = false;
            host.Print("\r\e[K", toError: true);
        }
    }

    private void EndSerialLine()
    {
        unwritten.Append(isInSerialLine ? "\n" : "");
        isInSerialLine = false;
    }
}
