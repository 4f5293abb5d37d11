using Xf8.Cli.Files;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects.Settings;
using Xf8.Simulation;
using Xf8.Simulation.Machines;
using Xf8.Simulation.Outputs;

namespace Xf8.Cli.Running;

/// <summary>The files that a run writes, and the recorders that fill them.</summary>
internal sealed class RunOutputs
{
    private readonly Dictionary<Setting, OutputFile> files = [];
    private readonly SettingValues settings;
    private readonly OutputSet outputs;
    private Tracer? tracer;
    private Profiler? profiler;
    private WaveformRecorder? waveform;

    public RunOutputs(SettingValues settings, OutputSet outputs)
    {
        this.settings = settings;
        this.outputs = outputs;
        foreach (Setting<string> output in RunSettings.OutputFiles.Where(settings.Has))
        {
            files[output] = outputs.Add(settings.Find(output)!, files.Count + 1);
        }
    }

    public bool HasAny => files.Count > 0;

    public bool AllGoToStandardOutput => files.Values.All(file => file.IsStandardOutput);

    public void Attach(Session session, MachineBuilder builder)
    {
        string? from = settings.Find(RunSettings.TraceFrom);
        int[] traceStarts = from is null ? [] : builder.Sources.Resolve(from, "--" + RunSettings.TraceFrom.Name);
        if (settings.Has(RunSettings.Trace))
        {
            tracer = new Tracer(Open(RunSettings.Trace), builder.Sources, traceStarts, settings.Last(RunSettings.TraceLast));
            session.Observe(tracer);
        }

        if (settings.Has(RunSettings.Profile))
        {
            profiler = new Profiler(builder.Entry, builder.Sources);
            session.Observe(profiler);
        }

        if (settings.Has(RunSettings.Waveform))
        {
            waveform = new WaveformRecorder(Open(RunSettings.Waveform), session.Machine);
            session.Observe(waveform);
        }

        if (settings.Has(RunSettings.Sound))
        {
            ((ChannelF)session.Machine).Sound = new ToneRecorder(Open(RunSettings.Sound), session.Machine.ClockRate);
        }
    }

    /// <summary>Writes what is left, and gives the warnings about files that hold less than was asked for.</summary>
    public List<Message> Finish(Session session, StopReason reason)
    {
        tracer?.End();
        waveform?.End(session.Cpu.Clocks);
        Stage(RunSettings.Profile, () => profiler!.Write());
        Stage(RunSettings.Screenshot, () => Png.Write(((ChannelF)session.Machine).Screen, settings.Get(RunSettings.Scale, 1)));
        Stage(RunSettings.State, () => StateFile.Write(session.Cpu, session.Machine, reason));
        outputs.Commit();
        List<Message> warnings = [];
        if (tracer is { HasStarted: false })
        {
            warnings.Add(RunMessages.NotReached(settings.Find(RunSettings.TraceFrom)!));
        }

        if (waveform?.FullAt is not null)
        {
            warnings.Add(RunMessages.WaveformFull(WaveformRecorder.MostChanges, waveform.FullAt.Value));
        }

        return warnings;
    }

    private IByteSink Open(Setting output) => outputs.Open(files[output]);

    private void Stage(Setting output, Func<byte[]> content)
    {
        if (settings.Has(output))
        {
            outputs.Stage(files[output], content());
        }
    }
}
