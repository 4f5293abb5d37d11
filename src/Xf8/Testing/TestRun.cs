using System.Buffers.Binary;
using System.Text;
using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Platforms;
using Xf8.Processors.F8;
using Xf8.Simulation;
using Xf8.Simulation.Checks;
using Xf8.Simulation.Devices;
using Xf8.Simulation.Machines;
using Xf8.Text;

namespace Xf8.Testing;

/// <summary>A machine for one test, which sets up a case and judges how it ended. The caller takes the steps in between.</summary>
internal sealed class TestRun
{
    private readonly TestSuite suite;
    private readonly ExpectedPictures pictures;
    private readonly ISerialTerminal? terminal;
    private readonly Snapshot switchedOn;
    private readonly ulong seed;
    private readonly Junk junk;
    private readonly int returnAddress;

    public TestRun(
        TestSuite suite, TestDefinition test, IReadOnlyList<InputEvent> script, ExpectedPictures pictures, ISerialTerminal? terminal)
    {
        this.suite = suite;
        this.pictures = pictures;
        this.terminal = terminal;
        Test = test;
        lock (suite.Builder.Sources)
        {
            Session = suite.Builder.Start(terminal: null, checksValues: true, script);
        }

        Context = new EvaluationContext(Session) { OldValues = new long[test.OldOperands.Count] };
        EndClock = test.CallsRoutine ? suite.ClockLimit : Session.ClocksIn(test.Seconds);
        returnAddress = test.CallsRoutine ? PlaceWithoutCode(Session.Machine.Memory) : int.MinValue / 2;

        // Filling 64 KB takes far longer than most cases, so they all have the same junk in memory.
        seed = Junk.SeedOf(test.Name);
        junk = new Junk(seed);
        Session.Machine.Memory.Scramble(junk);
        switchedOn = Session.Save();
    }

    public TestDefinition Test { get; }

    public Session Session { get; }

    public EvaluationContext Context { get; }

    /// <summary>When the time is up: the end of a run, or the limit for a routine.</summary>
    public long EndClock { get; }

    public bool HasReturned => (uint)(Session.Cpu.Pc0 - returnAddress) <= CallStack.LongestSkip;

    /// <summary>It follows from the machine's state alone, so it holds through a restore.</summary>
    public bool IsOver => HasReturned || Session.Cpu.Clocks >= EndClock;

    /// <summary>The timed input that a test names. Throws a <see cref="FatalException"/> if it cannot be read.</summary>
    public static IReadOnlyList<InputEvent> ReadScript(TestDefinition test, IFileSource files)
    {
        if (test.InputFile is null)
        {
            return [];
        }

        string path = test.PathOf(test.InputFile);
        FileLookup found = files.Read(path, anyCase: false);
        return found.File is not null
            ? InputScript.Read(found.File)
            : throw new FatalException(TestMessages.CannotRead(path, found.Problem))
            {
                Location = test.Annotation.Locate(test.InputFile.Start, test.InputFile.Length),
            };
    }

    /// <summary>Puts the machine at the first instruction of a case. Gives the error if a value cannot be given.</summary>
    public Diagnostic? Begin(long[] values)
    {
        Session.Machine.Serial = null;
        Session.Restore(switchedOn);
        ConnectTerminal();
        ScrambleRegisters(values);
        if (Test.Routine is int routine)
        {
            Call(routine);
        }

        try
        {
            Give(values);
            for (int i = 0; i < Context.OldValues.Length; i++)
            {
                Context.OldValues[i] = Test.OldOperands[i].Evaluate(Context);
            }

            return null;
        }
        catch (ConditionException fault)
        {
            return Report(fault.Fault, fault.Start, fault.Length);
        }
    }

    /// <summary>The errors of a case that is over, or has halted. With none it has passed.</summary>
    public IReadOnlyList<Diagnostic> Judge()
    {
        if (Test.CallsRoutine && !HasReturned)
        {
            return [NoReturn()];
        }

        List<Diagnostic> failures = [];
        for (int i = 0; i < Test.Conditions.Count; i++)
        {
            Judge(Test.Conditions[i], failures);
        }

        if (Test.SerialOutput is { } expected)
        {
            Session.End();
            string sent = Encoding.Latin1.GetString(Session.Machine.Serial!.Log.Sent);
            Add(failures, sent == expected.Value ? null : TestMessages.WrongSerial(sent, expected.Value), expected);
        }

        if (Test.Screen is { } picture)
        {
            Add(failures, pictures.Compare(Test.PathOf(picture), ((ChannelF)Session.Machine).Screen), picture);
        }

        return failures;
    }

    /// <summary>Nothing else leads there, so that to arrive is to have returned.</summary>
    private static int PlaceWithoutCode(AddressSpace memory)
    {
        const int Highest = 0xFFF0;
        for (int address = Highest; address >= ChannelFPlatform.Cartridge; address--)
        {
            if (!Enumerable.Range(address, CallStack.LongestSkip + 1).Any(memory.IsCode))
            {
                return address;
            }
        }

        return Highest;
    }

    /// <summary>Each case has a new line, since a line repeats its past after a restore.</summary>
    private void ConnectTerminal()
    {
        SerialWiring? wiring = suite.Builder.Program.Options.Serial;
        if (wiring is null)
        {
            return;
        }

        Machine machine = Session.Machine;
        machine.Serial = new SerialLine(wiring, machine.ClockRate, new TestTerminal(Test.SerialInput, terminal));
        if (Test.CallsRoutine && wiring.IdlesHigh)
        {
            // A routine may count on its program to have made the line idle.
            machine.Write(wiring.Port, (byte)(1 << wiring.OutBit), Session.Cpu.Clocks);
        }

        if (Test.SerialOutput is not null)
        {
            // The line keeps what is sent from its first snapshot on.
            Session.Save();
        }
    }

    private void ScrambleRegisters(long[] values)
    {
        junk.State = seed;
        foreach (long value in values)
        {
            junk.State = Junk.Mix(junk.State, value);
        }

        Cpu cpu = Session.Cpu;
        for (int i = 0; i < cpu.Registers.Length; i += sizeof(ulong))
        {
            BinaryPrimitives.WriteUInt64LittleEndian(cpu.Registers.Slice(i), junk.NextBits());
        }

        cpu.A = junk.Next();
        cpu.W = junk.Next() & Alu.AllFlags;
        cpu.Is = junk.Next();
        cpu.Dc0 = junk.Next();
        cpu.Dc1 = junk.Next();
        cpu.Pc1 = junk.Next();
    }

    private void Call(int routine)
    {
        Session.Cpu.Call(routine, returnAddress);
        ShadowState shadow = Session.Checker!.Shadow;
        shadow.Define(Location.Of(CpuRegisters.P));
        if (Session.Machine is ChannelF)
        {
            Session.Cpu.Registers[ChannelFPlatform.StackPointer] = ChannelFPlatform.StackBottom;
            shadow.Define(Location.Register(ChannelFPlatform.StackPointer));
        }
    }

    private void Give(long[] values)
    {
        int next = 0;
        for (int i = 0; i < Test.Givens.Count; i++)
        {
            Given given = Test.Givens[i];
            given.Target.Assign(Context, given.Value is null ? values[next] : given.Value.Evaluate(Context));
            next += given.Value is null ? 1 : 0;
        }
    }

    private void Judge(Expression condition, List<Diagnostic> failures)
    {
        try
        {
            if (condition.Evaluate(Context) == 0)
            {
                Message message = TestMessages.FalseCondition(condition.Text, condition.Explain(Context));
                failures.Add(Report(message, condition.Start, condition.Text.Length));
            }
        }
        catch (ConditionException fault)
        {
            failures.Add(Report(fault.Fault, fault.Start, fault.Length));
        }
    }

    private void Add(List<Diagnostic> failures, Message? failure, QuotedValue place)
    {
        if (failure is not null)
        {
            failures.Add(Report(failure, place.Start, place.Length));
        }
    }

    private Diagnostic NoReturn()
    {
        Cpu cpu = Session.Cpu;
        Message message = cpu.Clocks >= EndClock ? TestMessages.OutOfTime(EndClock, cpu.Pc0) : TestMessages.Halts(cpu.Pc0);
        lock (suite.Builder.Sources)
        {
            SourceLocation? place = suite.Builder.Sources.LineAt(cpu.Pc0)?.Location;
            return new Diagnostic(message)
            {
                Location = Test.Location,
                Notes = place is null ? [] : [new Note(place.Value, TestMessages.WasHere)],
            };
        }
    }

    private Diagnostic Report(Message message, int start, int length)
    {
        lock (suite.Builder.Sources)
        {
            // What --given adds has no place in the comment.
            return Test.Annotation.Report(message, Math.Min(start, Test.Annotation.Text.Length), length);
        }
    }

    /// <summary>After its text it stays silent, and does not end the input, so that a run takes its whole time.</summary>
    private sealed class TestTerminal(string text, ISerialTerminal? watcher) : ISerialTerminal
    {
        private readonly Queue<char> unsent = new(text);

        public int Read() => unsent.Count > 0 ? unsent.Dequeue() : ISerialTerminal.NothingYet;

        public void Write(byte character) => watcher?.Write(character);
    }
}
