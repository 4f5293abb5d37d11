namespace Xf8.Tests.Protocols;

/// <summary>A test with an editor in front of xf8 dap, and a few programs to debug.</summary>
public abstract class DapTest : IDisposable
{
    /// <summary>Adds 3, 2 and 1 in SUM, and stores the 6 in TOTAL.</summary>
    public const string Sum = """
        COUNT   .EQU    0
        SUM     .EQU    1
        TOTAL   .EQU    800
        NEXT    .EQU    804
        START   LIS     3
                LR      COUNT,A
                CLR
                LR      SUM,A
        LOOP    PI      ADD
                DS      COUNT
                BNZ     LOOP
                DCI     TOTAL
                LR      A,SUM
                ST
                DCI     NEXT
        DONE    BR      DONE
        ADD     LR      A,SUM
                AS      COUNT
                LR      SUM,A
                POP
                .END

        """;

    /// <summary>WAIT returns only when somebody sets r1.</summary>
    public const string Waiting = """
                CLR
                LR      1,A
        AGAIN   PI      WAIT
                NOP
                BR      AGAIN
        WAIT    CLR
                AS      1
                BZ      WAIT
                POP
                .END

        """;

    protected DapTest()
    {
        Box.Write("sum.ms", Sum);
        Box.Write("waiting.ms", Waiting);
        Client = new Editor(Box);
        Client.Ask("initialize", new { adapterID = "xf8", supportsInvalidatedEvent = true, supportsMemoryEvent = true });
    }

    private protected Sandbox Box { get; } = new();

    private protected Editor Client { get; }

    public void Dispose()
    {
        Client.Dispose();
        Box.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static string Example(string name) => Repository.PathOf($"examples/{name}");

    private protected void AssertEnds(int status)
    {
        Assert.Equal(status, (int)Client.Event("exited")["exitCode"]!);
        Client.Event("terminated");
    }
}
