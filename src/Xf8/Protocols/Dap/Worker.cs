using Xf8.Debugging;

namespace Xf8.Protocols.Dap;

/// <summary>A motion that may take long.</summary>
/// <param name="Work">Runs on the worker. It gives null if it left the machine where it was.</param>
internal sealed record Job(Func<CancellationToken, DebugStop?> Work)
{
    /// <summary>What is left to do after it was paused for another request. Null if it cannot go on.</summary>
    public Func<Job>? Rest { get; init; }

    /// <summary>It runs on with no goal, so a screen may pace it.</summary>
    public bool IsForwardRun { get; init; }

    /// <summary>
    /// Set for a command in the console, whose request is answered only at its end. It learns whether the run goes on.
    /// </summary>
    public Action<bool>? Answer { get; init; }
}

/// <summary>
/// Runs one job at a time on another thread, so that requests are still read. The debugger serves one thread, so a request that needs
/// it stands between <see cref="Suspend"/> and <see cref="Resume"/>. Callers hold the gate, and so does each call of the report.
/// </summary>
internal sealed class Worker(DapClient client, Lock gate, Action<Job, DebugStop> report) : IDisposable
{
    /// <summary>Most motions are over in so many milliseconds, and the next request then finds the machine stopped.</summary>
    private const int ShortRun = 100;

    private Job? job;
    private Task<DebugStop?>? task;
    private CancellationTokenSource? cancellation;
    private bool clientKnowsOfRun;

    /// <summary>It may be suspended, but the client takes it to be running.</summary>
    public bool IsRunning => job is not null;

    public bool IsRunningForwards => job?.IsForwardRun ?? false;

    public void Start(Job next)
    {
        clientKnowsOfRun = next.Answer is null;
        Task<DebugStop?> started = Launch(next);
        if (started.Wait(ShortRun))
        {
            Finish(TakeResult());
            return;
        }

        AnnounceRun();
        Watch(started);
    }

    public void Suspend()
    {
        if (task is null)
        {
            return;
        }

        cancellation!.Cancel();
        DebugStop? stop = TakeResult();
        if (stop is { Kind: not StopKind.Paused })
        {
            Finish(stop);
        }
    }

    /// <summary>Makes the suspension final, so that <see cref="Resume"/> reports a pause.</summary>
    public void Pause() => job = job is null ? null : job with { Rest = null };

    public void Resume()
    {
        if (job is null || task is not null)
        {
            return;
        }

        if (job.Rest is null)
        {
            Finish(new DebugStop(StopKind.Paused));
            return;
        }

        job.Answer?.Invoke(true);
        Watch(Launch(job.Rest()));
    }

    /// <summary>Ends any job with no report.</summary>
    public void Dispose()
    {
        if (task is not null)
        {
            cancellation!.Cancel();
            TakeResult();
        }

        job?.Answer?.Invoke(false);
        job = null;
    }

    private static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private Task<DebugStop?> Launch(Job next)
    {
        job = next;
        cancellation = new CancellationTokenSource();
        CancellationToken token = cancellation.Token;
        task = OnOwnThread(() => Work(next, token));
        return task;
    }

    private DebugStop? Work(Job next, CancellationToken token)
    {
        try
        {
            return next.Work(token);
        }
        catch (Exception fault)
        {
            // The request has had its answer, and the client now waits for a stop.
            client.Print(Failures.Describe(fault));
            return new DebugStop(StopKind.Arrived);
        }
    }

    private void AnnounceRun()
    {
        if (!clientKnowsOfRun)
        {
            clientKnowsOfRun = true;
            client.NotifyContinued();
        }
    }

    /// <summary>Reports the end of a run, unless a request has come first. Meanwhile it passes on output that ends no line.</summary>
    private void Watch(Task<DebugStop?> started) => new Thread(() =>
    {
        try
        {
            while (!started.Wait(ShortRun))
            {
                client.FlushSerial();
            }

            lock (gate)
            {
                if (task == started)
                {
                    Finish(TakeResult());
                }
            }
        }
        catch (Exception fault) when (fault is IOException or AggregateException { InnerException: IOException })
        {
            // The client has gone, which the reader finds too.
        }
    })
    { IsBackground = true }.Start();

    private DebugStop? TakeResult()
    {
        Task<DebugStop?> ending = task!;
        task = null;
        using CancellationTokenSource? used = cancellation;
        return ending.GetAwaiter().GetResult();
    }

    private void Finish(DebugStop? stop)
    {
        Job finished = job!;
        job = null;
        finished.Answer?.Invoke(false);
        if (stop is not null || clientKnowsOfRun)
        {
            report(finished, stop ?? new DebugStop(StopKind.Arrived));
        }
    }
}
