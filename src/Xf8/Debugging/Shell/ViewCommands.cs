using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Platforms;
using Xf8.Projects;
using Xf8.Simulation.Machines;
using Xf8.Simulation.Outputs;
using Xf8.Text;

namespace Xf8.Debugging.Shell;

/// <summary>The commands that show the call stack, the code and the screen.</summary>
internal sealed class ViewCommands(DebugShell shell)
{
    private const int LinesShown = 10, InstructionsBefore = 3;

    public ShellCommand[] All =>
    [
        new("backtrace bt where", "[N]", "the calls, macros and interrupts that led here", Backtrace),
        new("frame f", "[N]", "choose one of them, for list, finish and local names",
            text => Choose(DebugShell.NumberOf(text, shell.Frame))),
        new("up", "[N]", "choose the caller", text => Choose(shell.Frame + (long)DebugShell.NumberOf(text, 1))) { Repeats = true },
        new("down do", "[N]", "choose the callee",
            text => Choose(shell.Frame - (long)DebugShell.NumberOf(text, 1))) { Repeats = true },
        new("list l", "[PLACE]", "the source around a place or a line's number, or what follows", List),
        new("disassemble disas", "[PLACE]", "the instructions there, as the memory is now", Disassemble),
        new("screen", "[FILE]", "show the Channel F's picture, or save it as a PNG", ShowScreen),
    ];

    private Debugger Debugger => shell.Debugger;

    /// <summary>Gives the address that follows them.</summary>
    public static int PrintInstructions(DebugShell shell, int address, int count)
    {
        foreach (DisassembledLine line in new Inspector(shell.Debugger).Disassemble(address, count))
        {
            string mark = line.Address == shell.Debugger.Session.Cpu.Pc0 ? "=>" : "";
            string bytes = string.Join(' ', line.Bytes.Select(value => $"{value:X2}"));
            shell.WriteLine($"{mark,2} {line.Address:X4}  {bytes,-8}  {line.Label,-12} {line.Text}");
            address = line.Address + line.Bytes.Length;
        }

        return address;
    }

    private void Backtrace(string most)
    {
        List<StackFrame> frames = Debugger.Position.Frames();
        foreach ((int index, StackFrame frame) in frames.Index().Take(DebugShell.NumberOf(most, frames.Count)))
        {
            shell.WriteLine($"#{index,-2} {StopPrinter.Describe(frame)}");
            if (frame is { Macro: null, Call: { IsInterrupt: true } or { IsFromOutside: true } })
            {
                shell.WriteLine(frame.Call.Value.IsInterrupt ? "    <interrupt>" : "    <the test>");
            }
        }
    }

    private void Choose(long index)
    {
        int count = Debugger.Position.Frames().Count;
        shell.Frame = index >= 0 && index < count ? (int)index : throw new FatalException(DebugMessages.NoFrame(count - 1));
        shell.Printer.PrintFrame(shell.Frame, $"#{index,-2} ");
    }

    private void List(string place)
    {
        SourceLocation? here = Debugger.Position.Frames()[shell.Frame].Location;
        (SourceText Text, int Line)? from = place.Length == 0 ? shell.Printer.ListFrom ?? Around(here) : Around(place, here);
        if (from is null)
        {
            Disassemble(place);
            return;
        }

        (SourceText text, int first) = from.Value;
        int number = 1;
        for (int offset = 0; offset < text.Bytes.Length && number < first + (long)LinesShown; text.LineAt(offset, out offset))
        {
            if (number >= first)
            {
                string mark = here?.File == text.Name && here.Value.Line == number ? "=>" : "";
                shell.WriteLine($"{mark,2}{number,5} | {StopPrinter.TextOf(text, offset)}");
            }

            number++;
        }

        if (number <= first)
        {
            throw new FatalException(DebugMessages.PastEndOfFile(text.Name, number - 1));
        }

        shell.Printer.ListFrom = (text, number);
        shell.Repeated = "list";
    }

    private static (SourceText, int)? Around(SourceLocation? place) =>
        place is null ? null : Around(place.Value.Text.Origin ?? place.Value.Text, place.Value.Line);

    private static (SourceText, int) Around(SourceText text, int line) => (text, Math.Max(line - (LinesShown / 2), 1));

    /// <summary>Any line can be listed, whether or not it has code.</summary>
    private (SourceText, int)? Around(string place, SourceLocation? here)
    {
        string asLine = place is [':', ..] || place.All(char.IsAsciiDigit) ? $"{here?.File}:{place.TrimStart(':')}" : place;
        (string File, int Line)? line = SourceIndex.SplitLine(asLine);
        List<(DebugInfo Owner, SourceText Text)> files = line is null ? [] : Debugger.Sources.FilesNamed(line.Value.File);
        if (files.Count == 1)
        {
            return Around(files[0].Text, line!.Value.Line);
        }

        DebugLine? code = Debugger.Sources.LineAt(shell.ParsePlace(place, "list").Addresses[0]);
        return Around(code?.Chain.Where(call => call.IsMacro).Select(call => call.Location).LastOrDefault(code.Location));
    }

    private void Disassemble(string place)
    {
        int address = shell.ParsePlace(place, "disassemble").Addresses[0];
        int before = place.Length == 0 ? InstructionsBefore : 0;
        for (int i = 0; i < before && address > 0 && Debugger.Session.Machine.Memory.IsCode(address - 1); i++)
        {
            address = new Inspector(Debugger).InstructionBefore(address);
        }

        PrintInstructions(shell, address, LinesShown);
    }

    private void ShowScreen(string path)
    {
        Screen screen = (Debugger.Session.Machine as ChannelF)?.Screen ?? throw new FatalException(ConditionMessages.NoScreen());
        if (path.Length > 0)
        {
            shell.Host.Save(path.Trim('"'), Png.Write(screen, scale: 1));
            return;
        }

        if (shell.Host.ShowScreen(screen))
        {
            return;
        }

        // The rows and columns are numbered as pixel[X,Y] counts them.
        const int Margin = ChannelFPlatform.ScreenMargin;
        IEnumerable<string> tens = Enumerable.Range(1, Screen.Width / 10).Select(ten => $"{ten * 10,-10}");
        shell.WriteLine("   " + new string(' ', 10 - Margin) + string.Concat(tens));
        for (int row = Margin; row < Margin + Screen.Height; row++)
        {
            byte[] pixels = screen.Memory.AsSpan((row * ChannelFPlatform.VideoColumns) + Margin, Screen.Width).ToArray();
            shell.WriteLine($"{row,2} {string.Concat(pixels.Select(value => ".BRG"[value]))}");
        }
    }
}
