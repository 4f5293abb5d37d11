namespace Xf8.Cli.Web;

/// <summary>A request up to its body. The names of its headers are in lower case.</summary>
internal sealed record HttpRequest(string Method, string Target, Dictionary<string, string> Headers)
{
    public string? Header(string name) => Headers.GetValueOrDefault(name);
}
