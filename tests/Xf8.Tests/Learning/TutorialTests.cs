using System.Text.RegularExpressions;
using Xf8.Tests.Releases;

namespace Xf8.Tests.Learning;

/// <summary>
/// Follows docs/tutorial.md as a reader would, taking each edit from the sentence before its code.
/// With XF8_UPDATE_DOCS set, it writes the page's outputs, its pictures and the finished source anew.
/// </summary>
public sealed partial class TutorialTests : CommandTest
{
    private const string Prompt = "(xf8) ";

    private static readonly bool IsUpdating = Environment.GetEnvironmentVariable("XF8_UPDATE_DOCS") is not null;

    private readonly List<string> pictures = [];

    /// <summary>All that was typed in the debugger since it started.</summary>
    private readonly List<string> debugScript = [];

    private List<string> source = [];

    [Fact]
    public void EveryStepGivesWhatThePageShows()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/tutorial.md"));
        string followed = Step().Replace(page, Follow);
        if (IsUpdating)
        {
            File.WriteAllText(Repository.PathOf("docs/tutorial.md"), followed);
            File.Copy(InProject("main.ms"), Shown("main.ms"), overwrite: true);
            return;
        }

        Assert.Equal(page, followed);
        Assert.Equal(File.ReadAllText(Shown("main.ms")), File.ReadAllText(InProject("main.ms")));
        Assert.Equal(
            Regex.Matches(page, @"\(tutorial/(\w+\.png)\)").Select(link => link.Groups[1].Value).Distinct().Order(),
            pictures.Order());
        Box.Xf8("test").Succeeded();
    }

    private static string Shown(string name) => Repository.PathOf($"docs/tutorial/{name}");

    private string InProject(string name) => Box.PathOf(Path.Combine(Box.Current, name));

    /// <summary>Does what a step says, and gives its text as it should be.</summary>
    private string Follow(Match step)
    {
        string code = step.Groups["code"].Value;
        if (step.Groups["kind"].Value == "console")
        {
            return step.Value.Replace(code, string.Concat(code.Split('\n').Select(Type)));
        }

        if (step.Groups["given"].Success)
        {
            string name = step.Groups["given"].Value;
            File.Copy(Shown(name), InProject(name));
            pictures.Add(name);
        }
        else if (step.Groups["old"].Success)
        {
            var operand = new Regex($@"(?<=\bLR +(A,)?){step.Groups["old"].Value}\b");
            source = [.. source.Select(line => operand.Replace(line, step.Groups["new"].Value))];
            SaveSource();
        }
        else
        {
            Edit(step.Groups["sentence"].Value, code);
        }

        return step.Value;
    }

    private void Edit(string sentence, string code)
    {
        string name = Regex.Match(sentence, "`(.*)`").Groups[1].Value;
        string[] lines = code.TrimEnd('\n').Split('\n');
        switch (sentence.Replace(name, "NAME"))
        {
            case "Save this as `NAME`:":
                File.WriteAllText(InProject(name), code);
                return;
            case "Replace everything in `NAME` with this:":
                source = [.. lines];
                break;
            case "Add this above `NAME`:":
                int above = LineOf(name);
                bool startsAPart = source[above - 1] == "" && !lines[0].StartsWith(';');
                source.InsertRange(above, startsAPart ? [.. lines, ""] : lines);
                break;
            case "Replace the line of `NAME` with:":
                source[LineOf(name)] = Assert.Single(lines);
                break;
            case "Replace the lines of `NAME` with:":
                int first = LineOf(name);
                source.RemoveRange(first, source.IndexOf("", first) - first);
                source.InsertRange(first, lines);
                break;
            default:
                Assert.Fail($"no edit is known as '{sentence}'");
                break;
        }

        SaveSource();
    }

    private int LineOf(string firstWord) => Assert.Single(
        Enumerable.Range(0, source.Count), index => source[index].TrimStart().Split(' ')[0] == firstWord);

    private void SaveSource() => File.WriteAllText(InProject("main.ms"), string.Join('\n', source) + "\n");

    /// <summary>A typed line with its answer. Any other line is an answer from the page, and is dropped.</summary>
    private string Type(string line)
    {
        if (line.StartsWith(Prompt, StringComparison.Ordinal))
        {
            string before = Debug();
            debugScript.Add(line[Prompt.Length..]);
            return $"{line}\n{Debug()[before.Length..]}";
        }

        return line.Split(' ') switch
        {
            ["$", "cd", string folder] => ChangeFolder(folder),
            ["$", "xf8", "debug"] => $"{line}\n{Debug()}",
            ["$", "xf8", .. string[] args] => $"{line}\n{Run(args)}",
            ["$", ..] => throw new InvalidDataException($"'{line}' cannot be run"),
            _ => "",
        };
    }

    private string ChangeFolder(string folder)
    {
        Box.Current = folder;
        return $"$ cd {folder}\n";
    }

    private string Debug()
    {
        Box.Input = string.Concat(debugScript.Select(command => command + "\n"));
        return Box.Xf8("debug").Succeeded().Output;
    }

    private string Run(string[] args)
    {
        Outcome run = Box.Xf8(args);
        if (args[0] == "test")
        {
            return WithReasons(run);
        }

        Assert.True(run.Status == 0, run.Error);
        if (args.Contains("--screenshot"))
        {
            CheckPicture(args[Array.IndexOf(args, "--screenshot") + 1]);
            Box.Xf8("check", "-Werror", "--strict").Succeeded();
        }

        return run.Output + run.Error;
    }

    /// <summary>On a terminal, a failure's message stands where piped output has a line with the reason.</summary>
    private static string WithReasons(Outcome run) => Regex.Replace(run.Output, @"(?<=FAILED .*\n).*\n", _ => run.Error);

    private void CheckPicture(string name)
    {
        if (IsUpdating)
        {
            File.Copy(InProject(name), Shown(name), overwrite: true);
        }

        List<string> shown = PngPixels.Rows(File.ReadAllBytes(Shown(name)));
        Assert.True(shown.SequenceEqual(PngPixels.Rows(File.ReadAllBytes(InProject(name)))), $"{name} is out of date");
        pictures.Add(name);
    }

    [GeneratedRegex("""
        (^(?<sentence>.*:)\n\n)?^```(?<kind>\w+)\n(?<code>(.*\n)*?)```
        | Save\ this\ picture\ as\ `(?<given>.*?)`
        | change\ `(?<old>\w+)`\ to\ `(?<new>\w+)`
        """, RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Step();
}
