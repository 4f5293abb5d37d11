using System.Text;
using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Processors.F8;
using Xf8.Simulation;
using Xf8.Simulation.Machines;
using Xf8.Text;

namespace Xf8.Debugging.Shell;

/// <summary>The commands that move through time, and those that give the program its input.</summary>
internal sealed class RunCommands(DebugShell shell)
{
    public ShellCommand[] All =>
    [
        Move("continue c cont fg", Motion.Continue, "run until something stops it; Ctrl-C pauses"),
        Move("step s", Motion.StepLine,
            "to the next line, into calls and macros\nIt passes over the BIOS and interrupts; stepi enters them."),
        Move("next n", Motion.NextLine, "to the next line, over calls and macros"),
        Move("stepi si", Motion.StepInstruction, "one instruction"),
        Move("nexti ni", Motion.NextInstruction, "one instruction, or one whole call"),
        Move("finish fin", Motion.Finish, "out of this routine or macro"),
        new("until u advance", "[PLACE]", "run to a place, or to a line below this one, as after a loop\n"
            + "It also stops when this routine returns.", Until) { Repeats = true },
        Move("reverse-continue rc", Motion.Continue, "back to a breakpoint or a watchpoint, or to the start", isBackwards: true),
        Move("reverse-step rs", Motion.StepLine, "back one line, into calls and macros", isBackwards: true),
        Move("reverse-next rn", Motion.NextLine, "back one line, over calls and macros", isBackwards: true),
        Move("reverse-stepi rsi", Motion.StepInstruction, "back one instruction", isBackwards: true),
        Move("reverse-nexti rni", Motion.NextInstruction, "back one instruction, or one whole call", isBackwards: true),
        Move("reverse-finish rf", Motion.Finish, "back to the call of this routine or macro", isBackwards: true),
        new("who", "PART", "back to the instruction that last wrote a register, byte, port or pixel\n"
            + "For example: who r3, who mem[0x2800], who port[5], who pixel[20,12], or the name of a variable.",
            Who) { Repeats = true },
        new("goto", "CLOCKS", "to a moment, earlier or later, past any breakpoints", GoTo),
        new("start starti", "", "start afresh, without the history", _ => shell.Printer.Print(Debugger.Restart())),
        new("run r", "", "the same, and continue", Run),
        new("hold", "[CONTROL]...", "hold controls from now on, such as right.push or button1; none lets go", Hold),
        new("send", "TEXT",
            "type text and Enter on the serial line\nIn double quotes it has C's escapes, and no Enter is added.", Send),
    ];

    private Debugger Debugger => shell.Debugger;

    private ShellCommand Move(string names, Motion motion, string help, bool isBackwards = false) =>
        new(names, motion == Motion.Finish ? "" : "[N]", help, count => Move(motion, isBackwards, DebugShell.NumberOf(count, 1)))
        {
            Repeats = true,
        };

    private void Move(Motion motion, bool isBackwards, int count)
    {
        if (motion == Motion.Continue && count > 1)
        {
            // As in gdb, it passes so many times less one over the breakpoint at which it stands.
            foreach (BreakpointHit hit in Debugger.LastStop.Hits)
            {
                hit.Breakpoint.IgnoreCount = count - 1;
            }
        }

        shell.Printer.Print(Debugger.Move(motion, isBackwards, shell.Cancellation, count, shell.Frame));
    }

    private void Run(string none)
    {
        Debugger.Restart();
        Move(Motion.Continue, isBackwards: false, count: 1);
    }

    private void Until(string place)
    {
        int[] addresses = place.Length == 0 ? [] : [.. shell.ParsePlace(place, "until").Addresses];
        shell.Printer.Print(Debugger.RunTo(addresses, shell.Cancellation));
    }

    private void GoTo(string clocks)
    {
        long start = Debugger.Target.Context.StartClock;
        long wanted = Math.Min(shell.Evaluate(clocks), Machine.Never - start) + start;
        shell.Printer.Print(Debugger.GoTo(wanted, shell.Cancellation));
    }

    private void Who(string text)
    {
        Storable part = shell.ParsePart(text);
        string value = StopPrinter.Format(part.Evaluate(Debugger.Target.Context));
        LastWrite write = Debugger.Who(part, shell.Cancellation);
        shell.WriteLine(write.Writer switch
        {
            Writer.Program => $"{part.Text} was last written by this instruction, which made it {value}; you are just before it.",
            Writer.User => $"You set {part.Text} yourself, at clocks {write.Clock - Debugger.Target.Context.StartClock}.",
            Writer.Unknown => "Paused.",
            _ when Debugger.History.HasDropped => $"Nothing has written {part.Text} in the history that is kept.",
            _ when Debugger.History.Earliest > 0 => $"Nothing has written {part.Text} since the BIOS started the cartridge.",
            _ => $"Nothing has written {part.Text} since the start.",
        });
        if (write.Writer != Writer.Program)
        {
            return;
        }

        NamePairs(part);
        shell.Printer.Print(Debugger.LastStop);
        List<StackFrame> frames = Debugger.Position.Frames();
        int caller = frames.FindIndex(frame => frame.Address >= Debugger.Session.Machine.EndOfBios);
        if (caller > 0)
        {
            shell.Printer.PrintFrame(caller, "called from ");
        }
    }

    /// <summary>A variable in r9 to r15 can be overwritten under a name that does not show it.</summary>
    private void NamePairs(Storable part)
    {
        MicroOp step = Debugger.Session.Cpu.Next;
        string? alias = step.Kind switch
        {
            MicroOpKind.JFromW => "J is r9.",
            MicroOpKind.KFromP => "K is r12 and r13.",
            MicroOpKind.PairFromDc => step.Field == RegisterFile.H ? "H is r10 and r11." : "Q is r14 and r15.",
            _ => null,
        };
        if (alias is not null && part is Element)
        {
            shell.WriteLine(alias);
        }
    }

    private void Hold(string controls)
    {
        InputEvent input = InputScript.Read(new SourceFile("hold", Encoding.UTF8.GetBytes($"0 {controls}")))[0];
        if (input.Pins.Count > 0 || input.Held.HasFlag(Controls.ExternalInterrupt))
        {
            throw new FatalException(DebugMessages.OnlyControls());
        }

        if (Debugger.Session.Machine is not ChannelF)
        {
            throw new FatalException(DebugMessages.NoControls());
        }

        shell.Change(() => Debugger.Hold(input.Held));
    }

    private void Send(string text)
    {
        if (Debugger.Session.Machine.Serial is null || Debugger.Target.Test is not null)
        {
            throw new FatalException(DebugMessages.NoSerialLine(Debugger.Target.Test is not null));
        }

        var scanner = new ConditionScanner(text);
        string typed = text[0] == '"' ? scanner.TakeQuoted() : text + "\r";
        if (text[0] == '"')
        {
            scanner.ExpectEnd();
        }

        if (typed.Any(character => character > byte.MaxValue))
        {
            throw new FatalException(DebugMessages.NotBytes());
        }

        shell.Change(() => Debugger.Send(Encoding.Latin1.GetBytes(typed)));
    }
}
