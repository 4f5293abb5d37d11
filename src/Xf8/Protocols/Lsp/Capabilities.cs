using System.Text.Json.Nodes;
using Xf8.Editing;
using static Xf8.Protocols.Json;

namespace Xf8.Protocols.Lsp;

/// <summary>What the server tells an editor of itself.</summary>
internal static class Capabilities
{
    private const int IncrementalSync = 2;

    public static JsonObject Describe(string version) => new()
    {
        ["serverInfo"] = new JsonObject { ["name"] = "xf8", ["version"] = version },
        ["capabilities"] = new JsonObject
        {
            ["positionEncoding"] = "utf-16",
            ["textDocumentSync"] = new JsonObject { ["openClose"] = true, ["change"] = IncrementalSync, ["save"] = true },
            ["hoverProvider"] = true,
            ["definitionProvider"] = true,
            ["referencesProvider"] = true,
            ["documentHighlightProvider"] = true,
            ["documentSymbolProvider"] = true,
            ["workspaceSymbolProvider"] = true,
            ["documentLinkProvider"] = new JsonObject { ["resolveProvider"] = false },
            ["foldingRangeProvider"] = true,
            ["callHierarchyProvider"] = true,
            ["completionProvider"] = new JsonObject { ["triggerCharacters"] = ListOf([".", "\"", "/"]) },
            ["signatureHelpProvider"] = new JsonObject { ["triggerCharacters"] = ListOf([" ", ","]) },
            ["renameProvider"] = new JsonObject { ["prepareProvider"] = true },
            ["semanticTokensProvider"] = new JsonObject { ["legend"] = SemanticTokens.Legend(), ["full"] = true, ["range"] = true },
            ["inlayHintProvider"] = true,
            ["codeLensProvider"] = new JsonObject { ["resolveProvider"] = false },
            ["codeActionProvider"] = new JsonObject { ["codeActionKinds"] = ListOf([EditRequests.QuickFix]) },
            ["documentFormattingProvider"] = true,
            ["documentRangeFormattingProvider"] = true,
            ["workspace"] = new JsonObject
            {
                ["workspaceFolders"] = new JsonObject { ["supported"] = true, ["changeNotifications"] = true },
                ["textDocumentContent"] = new JsonObject { ["schemes"] = ListOf([LibraryPaths.Scheme]) },
            },
        },
    };

    /// <summary>A source may include a file of any name.</summary>
    public static JsonObject WatchAllFiles() => new()
    {
        ["registrations"] = ListOf(
        [
            new JsonObject
            {
                ["id"] = "files",
                ["method"] = "workspace/didChangeWatchedFiles",
                ["registerOptions"] = new JsonObject { ["watchers"] = ListOf([new JsonObject { ["globPattern"] = "**/*" }]) },
            },
        ]),
    };
}
