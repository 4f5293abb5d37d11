using System.Diagnostics;

namespace Xf8.Tests.Support;

/// <summary>Runs other programs.</summary>
internal static class Tool
{
    /// <summary>The program's path. The test is skipped if it is neither on PATH nor in the other folders.</summary>
    public static string Require(string name, params string[] otherFolders)
    {
        string? path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Concat(otherFolders)
            .Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
        Skip.If(path is null, $"{name} is not installed");
        return path;
    }

    public static Outcome Run(
        string program, IEnumerable<string> args, string folder, byte[] input, Dictionary<string, string> variables)
    {
        var start = new ProcessStartInfo(program, args)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string value) in variables)
        {
            start.Environment[name] = value;
        }

        using Process process = Process.Start(start)!;
        using var output = new MemoryStream();
        Task copying = process.StandardOutput.BaseStream.CopyToAsync(output);
        Task<string> error = process.StandardError.ReadToEndAsync();
        Feed(process, input);
        if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            process.Kill();
            Assert.Fail($"{program} did not end");
        }

        copying.Wait();
        return new Outcome(process.ExitCode, output.ToArray(), error.Result);
    }

    private static void Feed(Process process, byte[] input)
    {
        using Stream pipe = process.StandardInput.BaseStream;
        try
        {
            pipe.Write(input);
        }
        catch (IOException)
        {
            // A program that reads no input may have ended already. Its status and its output are still judged.
        }
    }
}
