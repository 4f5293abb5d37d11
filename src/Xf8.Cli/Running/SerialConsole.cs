using System.Runtime.InteropServices;
using Xf8.Simulation.Devices;

namespace Xf8.Cli.Running;

/// <summary>Standard input and output as the far end of a serial line.</summary>
internal sealed class SerialConsole(Host host, Terminal terminal, bool sendsCarriageReturns) : ISerialTerminal
{
    private const byte Return = (byte)'\r', LineFeed = (byte)'\n';

    private readonly List<byte> unwritten = [];
    private readonly byte[] piped = new byte[4096];
    private readonly bool isTyped = host.InputIsTerminal, isShown = host.OutputIsTerminal;
    private int next;
    private int count;
    private bool hasEnded;
    private byte lastRead;
    private byte lastWritten;

    /// <summary>Piped input is waited for, so that a run does not depend on when it arrives.</summary>
    public int Read()
    {
        if (isTyped)
        {
            return terminal.NextKey() switch
            {
                { Key: ConsoleKey.Enter } => Return,
                { Key: ConsoleKey.Backspace } => '\b',
                { Key: ConsoleKey.Escape } => '\e',
                { KeyChar: > '\0' and <= '\xFF' and var character } => character,
                _ => ISerialTerminal.NothingYet,
            };
        }

        for (Refill(); next < count; Refill())
        {
            byte before = lastRead;
            lastRead = piped[next];
            next++;
            if (!sendsCarriageReturns || lastRead != LineFeed || before != Return)
            {
                return sendsCarriageReturns && lastRead == LineFeed ? Return : lastRead;
            }
        }

        return hasEnded ? ISerialTerminal.End : ISerialTerminal.NothingYet;
    }

    /// <summary>On a terminal, CR alone starts a new line, since that is what programs that send it expect.</summary>
    public void Write(byte character)
    {
        if (!isShown || character != LineFeed || lastWritten != Return)
        {
            unwritten.Add(isShown && character == Return ? LineFeed : character);
        }

        lastWritten = character;
    }

    public void Flush()
    {
        if (unwritten.Count > 0)
        {
            host.Output.Write(CollectionsMarshal.AsSpan(unwritten));
            unwritten.Clear();
        }
    }

    /// <summary>Leaves the shell's prompt a line of its own.</summary>
    public void End()
    {
        if (isShown && lastWritten is not (0 or Return or LineFeed))
        {
            Write(LineFeed);
        }

        Flush();
    }

    /// <summary>Waits for more input, if all that was read has been used.</summary>
    private void Refill()
    {
        if (next < count || hasEnded || terminal.Signal is not null)
        {
            return;
        }

        Flush();
        Task<int> reading = Task.Run(() => host.Input.Read(piped));
        while (!reading.IsCompleted && terminal.Signal is null)
        {
            Task.WaitAny([reading], TimeSpan.FromMilliseconds(50));
        }

        next = 0;
        count = reading.IsCompletedSuccessfully ? reading.Result : 0;
        hasEnded = count == 0;
    }
}
