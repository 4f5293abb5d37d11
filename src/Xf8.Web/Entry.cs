using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using Xf8.Protocols.Workshop;

namespace Xf8.Web;

/// <summary>What the workshop's workers call: a message in, and a message out.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Entry
{
    private static readonly WorkshopSession Session =
        new(() => DateTime.Now, $"{typeof(Entry).Assembly.GetName().Version?.ToString(3)}");

    [JSExport]
    public static string Serve(string request) => Session.Serve(request);

    /// <summary>The runtime needs one, and all the work comes through <see cref="Serve"/>.</summary>
    private static void Main()
    {
    }
}
