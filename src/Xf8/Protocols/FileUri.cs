namespace Xf8.Protocols;

/// <summary>Converts between full paths and file: URIs.</summary>
internal static class FileUri
{
    private const string Scheme = "file://", LocalHost = "localhost/";

    public static string From(string path)
    {
        string[] parts = path.Split('/', Path.DirectorySeparatorChar);
        bool hasDrive = parts[0] is [_, ':'];
        string rest = string.Join('/', parts.Skip(1).Select(Uri.EscapeDataString));
        return hasDrive ? $"{Scheme}/{parts[0]}/{rest}" : $"{Scheme}/{rest}";
    }

    /// <summary>Any other text is taken to be a path already.</summary>
    public static string ToPath(string text)
    {
        if (!text.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            return text;
        }

        string path = Uri.UnescapeDataString(text[Scheme.Length..]);
        path = path.StartsWith(LocalHost, StringComparison.OrdinalIgnoreCase) ? path[(LocalHost.Length - 1)..] : path;
        return path switch
        {
            ['/', _, ':', ..] when OperatingSystem.IsWindows() => path[1..],
            ['/', ..] => path,
            _ => "//" + path,
        };
    }
}
