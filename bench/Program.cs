using System.ComponentModel;
using Xf8.Bench;

const string Usage = """
    Usage: bench/run [TABLE]... [--programs FOLDER] [--against XF8]
    Tables: assembling floor growth disassembling running testing debugging editing;
    real, which needs --programs; against, which needs --against.
    """;

if (args.Length < 2 || !OperatingSystem.IsLinux())
{
    Console.Error.WriteLine("On Linux, in the repository, give the paths of a published xf8 and floor; bench/run does that.");
    return 2;
}

List<string> wanted = [.. args[2..]];
string? programs = TakePath("--programs");
string? other = TakePath("--against");
var tables = new Tables(Path.GetFullPath(args[0]), Path.GetFullPath(args[1]), Directory.GetCurrentDirectory(), programs, other);
bool arePathsGood = (programs is null || Directory.Exists(programs)) && (other is null || File.Exists(other));
if (!arePathsGood || wanted.Except(tables.All.Select(table => table.Name)).Any())
{
    Console.Error.WriteLine(arePathsGood ? Usage : $"--programs needs a folder that exists, and --against a file.\n{Usage}");
    return 2;
}

DirectoryInfo scratch = Directory.CreateTempSubdirectory("xf8-bench-");
Directory.SetCurrentDirectory(scratch.FullName);
using TextWriter report = Spawner.SilenceChildren();
try
{
    foreach (Table table in tables.All.Where(table => wanted.Count == 0 || wanted.Contains(table.Name)))
    {
        table.Print(report);
    }

    return 0;
}
catch (Exception fault) when (fault is Win32Exception or InvalidDataException)
{
    report.WriteLine(fault.Message);
    return 1;
}
finally
{
    scratch.Delete(recursive: true);
}

// Takes an option and its value out of the wanted tables.
string? TakePath(string option)
{
    int index = wanted.IndexOf(option);
    if (index < 0 || index + 1 == wanted.Count || wanted[index + 1] == "")
    {
        return null;
    }

    string path = Path.GetFullPath(wanted[index + 1]);
    wanted.RemoveRange(index, 2);
    return path;
}
