using System.Text.Json.Nodes;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Editing;
using Xf8.Editing.Features;
using Xf8.Editing.Syntax;
using static Xf8.Protocols.Json;
using static Xf8.Protocols.Lsp.LspClient;

namespace Xf8.Protocols.Lsp;

/// <summary>The requests that show a program and lead through it.</summary>
internal static class ReadRequests
{
    private const int ReadHighlight = 2, WriteHighlight = 3;

    public static JsonNode? Hover(WrittenFile file, Request request)
    {
        Hover? hover = Hovers.At(file, request.Position);
        return hover is null ? null : new JsonObject { ["contents"] = Markup(hover.Markdown), ["range"] = Write(hover.Range) };
    }

    public static JsonNode Definition(WrittenFile file, Request request) =>
        ListOf(Navigation.Definitions(file, request.Position).Select(request.Client.Write));

    public static JsonNode References(WrittenFile file, Request request)
    {
        Token? token = file.TokenAt(request.Position);
        bool withDefinitions = request.Parameters.Object("context").Flag("includeDeclaration") ?? true;
        List<Token> uses = token is null ? [] : Navigation.References(request.Workspace, token, request.Cancellation);
        return ListOf(uses.Where(use => withDefinitions || !use.IsDefinition).Select(use => request.Client.Write(use.Place)));
    }

    public static JsonNode Highlights(WrittenFile file, Request request) => ListOf(Navigation.Highlights(file, request.Position)
        .Select(token => new JsonObject
        {
            ["range"] = Write(token.NameRange),
            ["kind"] = token.IsDefinition ? WriteHighlight : ReadHighlight,
        }));

    public static JsonNode Symbols(WrittenFile file, Request request) =>
        request.Client.Supports("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport")
            ? ListOf(Outline.Of(file).Select(Nested))
            : ListOf(Outline.Of(file).SelectMany(entry => Flat(entry, container: null, request.Client)));

    public static JsonNode WorkspaceSymbols(Request request) => ListOf(Outline
        .Search(request.Workspace, request.Parameters.Text("query") ?? "", request.Cancellation)
        .Select(definition => Information(definition, container: null, request.Client)));

    public static JsonNode Links(WrittenFile file, Request request) => ListOf(Navigation.Links(file)
        .Select(link => new JsonObject { ["range"] = Write(link.Range), ["target"] = request.Client.UriOf(link.Path) }));

    public static JsonNode Folds(WrittenFile file) => ListOf(Outline.Folds(file).Select(fold =>
        WithoutNulls(
            new() { ["startLine"] = fold.FirstLine, ["endLine"] = fold.LastLine, ["kind"] = fold.IsComment ? "comment" : null })));

    public static JsonNode? PrepareCalls(WrittenFile file, Request request)
    {
        Token? head = Navigation.CallHead(file, request.Position);
        return head is null ? null : ListOf([CallItem(head, request.Client)]);
    }

    public static JsonNode Calls(Request request, bool isIncoming)
    {
        WrittenFile? file = request.FindFile("item");
        Token? head = file?.TokenAt(ReadRange(request.Parameters.Object("item").Object("selectionRange")).Start);
        IEnumerable<Call> calls = head is null ? []
            : isIncoming ? Navigation.CallsTo(request.Workspace, head, request.Cancellation)
            : Navigation.CallsFrom(head);
        return ListOf(calls.GroupBy(call => OtherEnd(call).Place).Select(group => new JsonObject
        {
            [isIncoming ? "from" : "to"] = CallItem(OtherEnd(group.First()), request.Client),
            ["fromRanges"] =
                ListOf(group.Where(call => call.Site.Line.File == call.Caller.Line.File).Select(call => Write(call.Site.Range))),
        }));

        Token OtherEnd(Call call) => isIncoming ? call.Caller : call.Callee;
    }

    /// <summary>An editor's own padding is too thin to part a hint from the operand.</summary>
    public static JsonNode Hints(WrittenFile file, Request request) => ListOf(Decorations.Hints(file, request.Range)
        .Select(hint => new JsonObject { ["position"] = Write(hint.Position), ["label"] = "  " + hint.Text, ["paddingLeft"] = true }));

    public static JsonNode Lenses(WrittenFile file) => ListOf(Decorations.Sizes(file).Select(size =>
        new JsonObject { ["range"] = Write(size.Range), ["command"] = new JsonObject { ["title"] = size.Text, ["command"] = "" } }));

    public static JsonNode LibraryText(Request request)
    {
        string uri = request.Parameters.RequiredText("uri");
        return new JsonObject { ["text"] = LibraryPaths.TextOf(uri) ?? throw new FatalException(ProtocolMessages.NotInLibrary(uri)) };
    }

    public static JsonNode? Program(Request request)
    {
        ProgramIndex? index = request.Workspace.Find(Request.PathIn(request.Parameters), request.Cancellation)?.Index;
        return index is null ? null : new JsonObject
        {
            ["sources"] = Texts(Programs.SourcesOf(index.View)),
            ["dialect"] = index.Program.Dialect,
            ["isF8"] = Programs.IsF8(index),
        };
    }

    public static JsonNode Tests(Request request) =>
        ListOf(Programs.Tests(request.Workspace, request.Cancellation).Select(test => Describe(test, request.Client)));

    private static JsonObject Describe(TestEntry test, LspClient client) => new()
    {
        ["name"] = test.Name,
        ["uri"] = client.UriOf(test.Place.Path),
        ["range"] = Write(test.Place.Range),
        ["sources"] = Texts(test.Sources),
    };

    /// <summary>The protocol's SymbolKind.</summary>
    private static int KindOf(Token definition)
    {
        const int Method = 6, Function = 12, Variable = 13, Constant = 14;
        return (definition.Declaration is null ? NameClass.Label : Descriptions.ClassOf(definition.Declaration)) switch
        {
            NameClass.Label => Function,
            NameClass.Macro => Method,
            NameClass.Variable => Variable,
            _ => Constant,
        };
    }

    private static JsonObject Nested(OutlineEntry entry) => new()
    {
        ["name"] = entry.Definition.Text,
        ["detail"] = Descriptions.DetailOf(entry.Definition.Declaration!),
        ["kind"] = KindOf(entry.Definition),
        ["range"] = Write(entry.Range),
        ["selectionRange"] = Write(entry.Definition.Range),
        ["children"] = ListOf(entry.Children.Select(Nested)),
    };

    private static IEnumerable<JsonObject> Flat(OutlineEntry entry, string? container, LspClient client) =>
        entry.Children.SelectMany(child => Flat(child, entry.Definition.Text, client))
            .Prepend(Information(entry.Definition, container, client));

    private static JsonObject Information(Token definition, string? container, LspClient client) => WithoutNulls(new()
    {
        ["name"] = definition.Text,
        ["kind"] = KindOf(definition),
        ["location"] = client.Write(definition.Place),
        ["containerName"] = container,
    });

    private static JsonObject CallItem(Token head, LspClient client) => new()
    {
        ["name"] = head.Role == TokenRole.Operator ? "(start)" : head.Text,
        ["kind"] = KindOf(head),
        ["uri"] = client.UriOf(head.Line.File.Path),
        ["range"] = Write(Outline.RangeOf(head)),
        ["selectionRange"] = Write(head.Range),
    };
}
