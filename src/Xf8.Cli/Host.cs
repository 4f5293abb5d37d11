using System.Globalization;
using System.Text;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Cli;

/// <summary>The process's surroundings. Tests replace them, so that commands run without a process of their own.</summary>
internal class Host
{
    private Stream? input;
    private Stream? output;

    /// <summary>Every file that the command has read or is reading, none of which an output may replace.</summary>
    public List<string> FilesRead { get; } = [];

    /// <summary>The folder that relative paths start from.</summary>
    public virtual string Folder => ".";

    /// <summary>The full path of a folder above which no xf8.json is sought.</summary>
    public virtual string? TopFolder => null;

    /// <summary>The name that the program was started under, which may be that of a link to it.</summary>
    public virtual string ProgramName => Path.GetFileNameWithoutExtension(Environment.GetCommandLineArgs()[0]);

    /// <summary>Unbuffered, so that a prompt leaves the source that follows it unread.</summary>
    public virtual Stream Input => input ??= Console.OpenStandardInput();

    public virtual Stream Output => output ??= Console.OpenStandardOutput();

    public virtual Stream Error => Console.OpenStandardError();

    /// <summary>Otherwise the command shares a process, whose signals are not its to catch.</summary>
    public virtual bool OwnsProcess => true;

    public virtual bool InputIsTerminal => !Console.IsInputRedirected;

    public virtual bool OutputIsTerminal => !Console.IsOutputRedirected;

    public virtual bool ErrorIsTerminal => !Console.IsErrorRedirected;

    /// <summary>Standard output is a pipe that nobody reads any more. Writing to it gives no sign of that.</summary>
    public bool OutputIsClosed => OwnsProcess && Files.Pipes.IsStandardOutputClosed();

    /// <summary>The environment has nothing against colour on a terminal.</summary>
    public bool AllowsColour => string.IsNullOrEmpty(Variable("NO_COLOR")) && Variable("TERM") != "dumb";

    public virtual string? Variable(string name) => Environment.GetEnvironmentVariable(name);

    /// <summary>Every path that the user gives passes through here before it is used.</summary>
    public virtual string Resolve(string path) => Path.Combine(Folder, path);

    public void Print(string text, bool toError = false) => (toError ? Error : Output).Write(Encoding.UTF8.GetBytes(text));

    /// <summary>Local time, unless the environment fixes the moment for a build that can be repeated.</summary>
    public DateTime Now()
    {
        const string Name = "SOURCE_DATE_EPOCH";
        string? epoch = Variable(Name);
        if (string.IsNullOrEmpty(epoch))
        {
            return DateTime.Now;
        }

        bool isNumber = long.TryParse(epoch, NumberStyles.None, CultureInfo.InvariantCulture, out long seconds);
        if (!isNumber || seconds > DateTimeOffset.MaxValue.ToUnixTimeSeconds())
        {
            throw new FatalException(UsageMessages.BadValue(Name, epoch, "a count of seconds since 1970"));
        }

        return DateTimeOffset.FromUnixTimeSeconds(seconds).UtcDateTime;
    }
}
