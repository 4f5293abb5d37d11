using System.Text;
using Xf8.Text;

namespace Xf8.Tests.Support;

/// <summary>Files with no disk, as the page has them.</summary>
internal sealed class MemoryFiles : IFileSource
{
    private readonly Dictionary<string, FileLookup> files = [];

    /// <summary>Sees each path that is asked for.</summary>
    public Action<string>? OnRead { get; set; }

    public string this[string path]
    {
        set => files[path] = new FileLookup(new SourceFile(path, Encoding.UTF8.GetBytes(value)));
    }

    public FileLookup Read(string path, bool anyCase)
    {
        OnRead?.Invoke(path);
        return files.GetValueOrDefault(((IFileSource)this).FullPathOf(path), FileLookup.Absent);
    }
}
