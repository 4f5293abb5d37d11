using System.Text.Json.Nodes;
using Xf8.Diagnostics;
using Xf8.Editing;
using Xf8.Editing.Features;
using static Xf8.Protocols.Json;
using static Xf8.Protocols.Lsp.LspClient;

namespace Xf8.Protocols.Lsp;

/// <summary>Sends the messages of each file that was edited, and of any other whose messages have changed.</summary>
internal sealed class Publisher(Workspace workspace, LspClient client, Action<string, JsonObject> notify)
{
    private const int Error = 1, Warning = 2, Information = 3;

    /// <summary>By URI, each list that is not empty, as JSON.</summary>
    private readonly Dictionary<string, string> shown = [];
    private readonly HashSet<string> edited = [];

    public bool IsDue { get; set; }

    public static JsonObject Describe(Problem problem, LspClient client) => WithoutNulls(new()
    {
        ["range"] = Write(problem.Place.Range),
        ["severity"] = problem.Diagnostic.Severity switch { Severity.Note => Information, Severity.Warning => Warning, _ => Error },
        ["code"] = problem.Diagnostic.Code.Name,
        ["source"] = "xf8",
        ["message"] = problem.Text,
        ["relatedInformation"] = problem.Notes.Count == 0
            ? null
            : ListOf(
                problem.Notes.Select(note => new JsonObject { ["location"] = client.Write(note.Place), ["message"] = note.Text })),
    });

    public void NoteEdit(string uri)
    {
        edited.Add(uri);
        IsDue = true;
    }

    /// <summary>If it is cancelled, it stays due.</summary>
    public void Publish(CancellationToken cancellation)
    {
        Dictionary<string, List<Problem>> problems = Problems.OfOpenPrograms(workspace, cancellation)
            .ToDictionary(file => client.UriOf(file.Key), file => file.Value);
        cancellation.ThrowIfCancellationRequested();
        foreach (string uri in (List<string>)[.. edited.Union(problems.Keys).Union(shown.Keys)])
        {
            JsonArray list = ListOf((problems.GetValueOrDefault(uri) ?? []).Select(problem => Describe(problem, client)));
            string json = list.ToJsonString();
            if (edited.Contains(uri) || json != shown.GetValueOrDefault(uri))
            {
                int? version = client.Documents.GetValueOrDefault(FileUri.ToPath(uri)).Version;
                JsonObject parameters = new() { ["uri"] = uri, ["version"] = version, ["diagnostics"] = list };
                notify("textDocument/publishDiagnostics", WithoutNulls(parameters));
            }

            shown[uri] = json;
            if (list.Count == 0)
            {
                shown.Remove(uri);
            }
        }

        edited.Clear();
        IsDue = false;
    }
}
