using Xf8.Simulation.Outputs;

namespace Xf8.Cli.Files;

/// <summary>The outputs of one run. None replaces an input, and no file changes until all have been written in full.</summary>
internal sealed class OutputSet(Host host) : IDisposable
{
    private readonly List<OutputFile> outputs = [];
    private readonly List<OutputFile> ready = [];
    private readonly List<string?> inputIdentities = [];

    public bool UseStandardOutput => outputs.Exists(output => output.IsStandardOutput);

    public OutputFile Add(string path, int number, bool isSource = false)
    {
        var output = new OutputFile(host, path, number);
        output.Inspect(isSource);
        if (output.Identity is not null
            && outputs.Exists(other => other.Identity == output.Identity && !(other.IsStream && output.IsStream)))
        {
            throw output.Refusal("it is named for two outputs");
        }

        outputs.Add(output);
        return output;
    }

    /// <summary>
    /// Refuses to go on if an output would replace a file that has been read. Every step that writes starts with this.
    /// </summary>
    public void ProtectInputs()
    {
        foreach (string input in host.FilesRead.Skip(inputIdentities.Count))
        {
            inputIdentities.Add(InputFile.FactsOf(host, input)?.Identity);
        }

        OutputFile? clash = outputs.Find(output => output.Identity is not null && inputIdentities.Contains(output.Identity));
        if (clash is not null)
        {
            throw clash.Refusal("it is also an input");
        }
    }

    /// <summary>Keeps the outputs off a file that is an input, although this command may not read it.</summary>
    public void Protect(string path)
    {
        if (File.Exists(host.Resolve(path)))
        {
            host.FilesRead.Add(path);
        }
    }

    public void Remove(OutputFile output)
    {
        ProtectInputs();
        output.Remove();
    }

    public void Stage(OutputFile output, ReadOnlyMemory<byte> content)
    {
        ProtectInputs();
        output.Stage(content);
        ready.Add(output);
    }

    /// <summary>For an output that is written bit by bit.</summary>
    public IByteSink Open(OutputFile output)
    {
        ProtectInputs();
        output.Open();
        ready.Add(output);
        return output;
    }

    public void Commit()
    {
        ProtectInputs();

        // Streams can still fail, and renames hardly can.
        ready.FindAll(output => output.IsStream).ForEach(output => output.Commit());
        ready.FindAll(output => !output.IsStream).ForEach(output => output.Commit());
    }

    public void Dispose() => outputs.ForEach(output => output.Dispose());
}
