using System.Text.Json.Nodes;
using Xf8.Assembling;
using Xf8.Editing;
using Xf8.Editing.Features;
using static Xf8.Protocols.Json;

namespace Xf8.Protocols.Lsp;

/// <summary>Writes colours as the protocol's lists of numbers.</summary>
internal static class SemanticTokens
{
    private static readonly string[] Types =
        ["keyword", "macro", "function", "variable", "parameter", "number", "string", "comment", "operator", "enumMember", "type"];

    private static readonly string[] Modifiers = ["declaration", "readonly", "defaultLibrary", "inactive"];

    public static JsonObject Legend() => new()
    {
        ["tokenTypes"] = Texts(Types),
        ["tokenModifiers"] = Texts(Modifiers),
    };

    public static JsonObject Write(IEnumerable<Colour> colours)
    {
        List<int> data = [];
        TextPosition previous = default;
        foreach (Colour colour in colours)
        {
            TextPosition start = colour.Range.Start;
            data.Add(start.Line - previous.Line);
            data.Add(start.Column - (start.Line == previous.Line ? previous.Column : 0));
            data.Add(colour.Range.End.Column - start.Column);
            data.Add(Array.IndexOf(Types, TypeOf(colour)));
            data.Add(ModifiersOf(colour));
            previous = start;
        }

        // A node for each number would take ten times the memory.
        return new JsonObject { ["data"] = JsonNode.Parse($"[{string.Join(',', data)}]") };
    }

    /// <summary>A bit for each of <see cref="Modifiers"/>.</summary>
    private static int ModifiersOf(Colour colour) =>
        (colour.IsDefinition ? 1 : 0) | (colour.Class == NameClass.Constant ? 2 : 0)
        | (colour.IsFromLibrary ? 4 : 0) | (colour.IsSkipped ? 8 : 0);

    private static string TypeOf(Colour colour) => colour switch
    {
        { Class: NameClass.Label } => "function",
        { Class: NameClass.Variable } => "variable",
        { Class: NameClass.Constant } => "enumMember",
        { Class: NameClass.Macro } => "macro",
        { Class: NameClass.Parameter } or { Kind: TokenKind.Slot } => "parameter",
        { Kind: TokenKind.Number } => "number",
        { Kind: TokenKind.String } => "string",
        { Kind: TokenKind.Comment } => "comment",
        { Kind: TokenKind.Punctuation } => "operator",
        { Kind: TokenKind.Register } => "type",
        _ => "keyword",
    };
}
