using System.Text;
using Xf8.Text;
using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults in the fields of a line that several dialects share.</summary>
internal static class SyntaxMessages
{
    public static Message UnknownOperator(string name, bool hasMacros, Func<string?> hint) =>
        new(Code.MissingOperator,
            $"{Quoted(name)} is not an instruction{(hasMacros ? ", a directive or a macro" : " or a directive")}"
                + Typography(name))
        {
            LateHint = hint,
            KnownLength = Encoding.UTF8.GetByteCount(name),
        };

    public static string IndentHint(string name) => $"{Quoted(name)} is in column 1, so it is a label; indent it";

    public static Message OperatorInColumnOne(string name) =>
        new(Code.ColumnOne, $"{Quoted(name)} is in column 1, so it is a label and does nothing",
            "indent it, if it is meant as an operator");

    public static Message BadLabel(Rune found, string form) =>
        new Message(Code.IllegalLabel, $"a label cannot hold {Character(found)} here; it is {form}", PlainForm(found))
            .Over(Extent.Character);

    public static Message LabelNeeded(string directive) =>
        new(Code.IllegalLabel, $"{directive} needs a label in column 1, the name that it defines");

    public static Message Unsupported(string kind, string name) =>
        new(Code.Unsupported, $"xf8 does not support the {kind} {Quoted(name)}");

    public static Message Stray(string word, string opener) => new(Code.BadNesting, $"this {word} belongs to no {opener}");
}
