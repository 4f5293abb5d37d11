using System.Text.Json.Nodes;
using Xf8.Editing;
using Xf8.Editing.Features;
using Xf8.Editing.Syntax;
using static Xf8.Protocols.Json;
using static Xf8.Protocols.Lsp.LspClient;

namespace Xf8.Protocols.Lsp;

/// <summary>The requests that help to write. They give edits for the editor to make.</summary>
internal static class EditRequests
{
    public const string QuickFix = "quickfix";

    /// <summary>A longer list of choices goes without its documentation, which would be most of it.</summary>
    private const int MostDocumented = 1000;

    public static JsonNode Complete(WrittenFile file, Request request)
    {
        Choices choices = Completions.At(file, request.Position);
        IEnumerable<JsonObject> items = choices.Items.Select(choice => WithoutNulls(new()
        {
            ["label"] = choice.Text,
            ["kind"] = KindOf(choice),
            ["detail"] = choice.Detail == "" ? null : choice.Detail,
            ["documentation"] = choices.Items.Count > MostDocumented ? null : Markup(choice.Documentation?.Invoke()),
            ["textEdit"] = new JsonObject { ["range"] = Write(choices.Range), ["newText"] = choice.Text },
        }));
        return new JsonObject { ["isIncomplete"] = false, ["items"] = ListOf(items) };
    }

    public static JsonNode? Signature(WrittenFile file, Request request)
    {
        SignatureHelp? help = Signatures.At(file, request.Position);
        bool takesOffsets =
            request.Client.Supports("textDocument.signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport");
        return help is null ? null : new JsonObject
        {
            ["signatures"] = ListOf(help.Signatures.Select(signature => Describe(signature, takesOffsets))),
            ["activeSignature"] = help.Active,
            ["activeParameter"] = help.Parameter,
        };
    }

    public static JsonNode PrepareRename(WrittenFile file, Request request)
    {
        (TextRange range, string name) = Renaming.Prepare(file, request.Position);
        return new JsonObject { ["range"] = Write(range), ["placeholder"] = name };
    }

    public static JsonNode Rename(WrittenFile file, Request request) => request.Client.Write(
        Renaming.Rename(request.Workspace, file, request.Position, request.Parameters.RequiredText("newName"), request.Cancellation));

    public static JsonNode Fixes(WrittenFile file, Request request)
    {
        List<string> only = request.Parameters.Object("context").Texts("only");
        List<(Problem Problem, Fix Fix)> fixes = only.Count == 0 || only.Contains(QuickFix) || only.Contains("")
            ? QuickFixes.In(file, request.Range, request.Cancellation)
            : [];
        return ListOf(fixes.Select(offer => new JsonObject
        {
            ["title"] = offer.Fix.Title,
            ["kind"] = QuickFix,
            ["diagnostics"] = ListOf([Publisher.Describe(offer.Problem, request.Client)]),
            ["isPreferred"] = offer.Fix.IsCure,
            ["edit"] = request.Client.Write([offer.Fix.Changes]),
        }));
    }

    public static JsonNode Format(WrittenFile file, Request request)
    {
        const int WidestTab = 64;
        JsonFields options = request.Parameters.Object("options");
        int tabSize = Math.Clamp(options.Number("tabSize") ?? Text.DisplayText.TabWidth, 1, WidestTab);
        bool usesTabs = options.Flag("insertSpaces") != true;
        return Write(Formatter.Format(file, request.Range, tabSize, usesTabs, request.Cancellation));
    }

    /// <summary>The protocol's CompletionItemKind.</summary>
    private static int KindOf(Choice choice)
    {
        const int Method = 2, Function = 3, Variable = 6, Keyword = 14, File = 17, Folder = 19, Constant = 21;
        return choice switch
        {
            { Class: NameClass.Label } => Function,
            { Class: NameClass.Macro } => Method,
            { Class: NameClass.Constant } => Constant,
            { Kind: ChoiceKind.Name or ChoiceKind.Register } => Variable,
            { Kind: ChoiceKind.File } => File,
            { Kind: ChoiceKind.Folder } => Folder,
            _ => Keyword,
        };
    }

    private static JsonObject Describe(Signature signature, bool takesOffsets)
    {
        string label = signature.Name;
        List<JsonNode> parameters = [];
        foreach (string parameter in signature.Parameters)
        {
            label += parameters.Count == 0 ? " " : ", ";
            JsonNode part = takesOffsets ? ListOf([label.Length, label.Length + parameter.Length]) : parameter;
            parameters.Add(new JsonObject { ["label"] = part });
            label += parameter;
        }

        return WithoutNulls(
            new() { ["label"] = label, ["parameters"] = ListOf(parameters), ["documentation"] = Markup(signature.Documentation) });
    }
}
