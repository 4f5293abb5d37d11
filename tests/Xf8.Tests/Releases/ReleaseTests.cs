using System.Text;
using System.Text.RegularExpressions;

namespace Xf8.Tests.Releases;

/// <summary>Runs the command lines of each release in tests/releases, and holds today's results to that release's.</summary>
public sealed class ReleaseTests : CommandTest
{
    private static readonly string[] Commands = ["asm", "os8", "dasm", "convert", "dis", "check", "run"];

    public static IEnumerable<object[]> Lines => Promise.All.Select(promise => new object[] { promise.Release, promise.Command });

    public static IEnumerable<object[]> ReleasedCommands =>
        from release in Promise.All.Select(promise => promise.Release).Distinct()
        from command in Commands
        select new object[] { release, command };

    [Theory]
    [MemberData(nameof(Lines))]
    public void ACommandLineStillWorks(string release, string command)
    {
        Promise promise = Promise.All.Single(each => each.Release == release && each.Command == command);
        CopyInputs(promise);
        Dictionary<string, string> before = Snapshot();

        Outcome outcome = Run(promise.Words);

        Assert.True(promise.Status == outcome.Status, $"the exit status is {outcome.Status}, not {promise.Status}\n{outcome.Error}");
        Likeness.OfCodes(promise.Codes, outcome.Error);
        CheckNothingElseIsWritten(promise, outcome, before);
        foreach (Result result in promise.Results)
        {
            Check(promise, result, outcome);
        }
    }

    [Theory]
    [MemberData(nameof(ReleasedCommands))]
    public void TheTableUsesEveryOption(string release, string command)
    {
        Promise[] promises = [.. Promise.All.Where(promise => promise.Release == release && CommandOf(promise) == command)];
        string[] used = [.. promises.SelectMany(promise => promise.Words).SelectMany(word => Likeness.OptionsIn($"  {word}"))];
        string[] listed = Likeness.OptionsIn(Encoding.UTF8.GetString(promises[0].Written($"{command}.help")));
        Assert.NotEmpty(listed);
        Assert.Empty(listed.Except(used));
    }

    private static string CommandOf(Promise promise) => Commands.Contains(promise.Words[1]) ? promise.Words[1] : "asm";

    private void CopyInputs(Promise promise)
    {
        string folder = promise.PathOf(promise.Folder);
        foreach (string path in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
        {
            Box.Write(Path.GetRelativePath(folder, path), File.ReadAllBytes(path));
        }

        foreach (Match mention in Regex.Matches(promise.Command, @"written/(\S+)"))
        {
            Box.Write(mention.Value, promise.Written(mention.Groups[1].Value));
        }
    }

    private Outcome Run(string[] words)
    {
        string[] args = words[1..];
        if (args is [.., "<", _])
        {
            Box.Input = Box.Text(args[^1]);
            args = args[..^2];
        }

        return words[0] == "xf8" ? Box.Xf8(args) : Box.Xf8Named(words[0], args);
    }

    /// <summary>The content of every file. A link is the program under another name.</summary>
    private Dictionary<string, string> Snapshot() => new DirectoryInfo(Box.Folder)
        .EnumerateFiles("*", SearchOption.AllDirectories)
        .Where(file => file.LinkTarget is null)
        .Select(file => Path.GetRelativePath(Box.Folder, file.FullName).Replace('\\', '/'))
        .ToDictionary(name => name, Box.Text);

    private void CheckNothingElseIsWritten(Promise promise, Outcome outcome, Dictionary<string, string> before)
    {
        string[] subjects = [.. promise.Results.Select(result => result.Subject)];
        Dictionary<string, string> after = Snapshot();
        IEnumerable<string> changed =
            before.Keys.Union(after.Keys).Where(name => before.GetValueOrDefault(name) != after.GetValueOrDefault(name));
        Assert.Empty(changed.Except(subjects));
        if (!subjects.Contains("out"))
        {
            Assert.Equal("", outcome.Output);
        }
    }

    private void Check(Promise promise, Result result, Outcome outcome)
    {
        if (result.Verb == "gone")
        {
            Assert.False(File.Exists(Box.PathOf(result.Subject)), $"{result.Subject} is still there");
            return;
        }

        byte[] actual = result.Subject switch
        {
            "out" => outcome.Bytes,
            "err" => Encoding.UTF8.GetBytes(outcome.Error),
            _ => Box.Bytes(result.Subject),
        };
        string[] words = result.Rest.Split(' ');
        switch (result.Verb)
        {
            case "is":
                Likeness.OfBytes(promise.Written(words[0]), actual);
                break;
            case "empty":
                Likeness.OfBytes([], actual);
                break;
            case "has":
                Assert.Contains(result.Rest, Encoding.UTF8.GetString(actual));
                break;
            case "lists":
                Likeness.OfHelp(promise.Written(words[0]), actual);
                break;
            case "json":
                Likeness.OfState(promise.Written(words[0]), actual, free: [.. words.Skip(2)]);
                break;
            case "messages":
                Likeness.OfMessages(promise.Written(words[0]), actual);
                break;
            case "pixels":
                Assert.Equal(PngPixels.Rows(promise.Written(words[0])), PngPixels.Rows(actual));
                break;
            case "assembles":
                Likeness.OfBytes(promise.Written(words[0]), Assemble(actual, dialect: words[1], Path.GetExtension(words[0])));
                break;
            default:
                Assert.Fail($"the table has an unknown verb, '{result.Verb}'");
                break;
        }
    }

    private byte[] Assemble(byte[] source, string dialect, string extension)
    {
        Box.Write("again.txt", source);
        Outcome outcome = Box.Xf8("asm", "again.txt", "--dialect", dialect, "-o", $"again{extension}");
        Assert.True(outcome.Status == 0, outcome.Error);
        return Box.Bytes($"again{extension}");
    }
}
