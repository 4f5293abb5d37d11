using Xf8.Editing;
using Xf8.Editing.Syntax;

namespace Xf8.Protocols.Lsp;

/// <summary>The parameters of one request, with what is needed to answer it.</summary>
internal sealed record Request(JsonFields Parameters, Workspace Workspace, LspClient Client, CancellationToken Cancellation)
{
    public TextPosition Position => LspClient.ReadPosition(Parameters.Object("position"));

    /// <summary>Everything, if the request names none.</summary>
    public TextRange Range => Parameters.Find("range") is null
        ? new TextRange(default, new TextPosition(int.MaxValue, 1))
        : LspClient.ReadRange(Parameters.Object("range"));

    public static string PathIn(JsonFields fields) => FileUri.ToPath(fields.RequiredText("uri"));

    /// <summary>Null for a file that is not text, or that is not there.</summary>
    public WrittenFile? FindFile(string field = "textDocument") => Workspace.Find(PathIn(Parameters.Object(field)), Cancellation);
}
