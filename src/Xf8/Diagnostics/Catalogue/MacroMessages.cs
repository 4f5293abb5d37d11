using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults in defining and calling macros, and the notes that trace calls and includes.</summary>
internal static class MacroMessages
{
    public static Message Unclosed(string opener, string closer) =>
        new(Code.BadNesting, $"this {opener} is never closed; end it with {closer}");

    public static Message ClosedByEnd(string name, int macroPosition) =>
        new(Code.MacroEnd, $"END does not close the macro {Quoted(name)}, which runs on to the next ENDM", "write ENDM")
        {
            Note = new RelatedNote(macroPosition, "the macro starts here"),
        };

    public static Message DefinedTwice(string name, int? firstPosition, bool isError) =>
        new(isError ? Code.MultipleLabel : Code.Redefinition,
            $"the macro {Quoted(name)} is already defined, so this definition is ignored")
        {
            Note = firstPosition is null ? null : new RelatedNote(firstPosition.Value, "the first definition is here"),
        };

    public static Message Nameless(string opener) => new(Code.Ignored, $"this macro cannot be called: its name must follow {opener}");

    public static Message ArgumentMissing(string name, int number, int given) =>
        new(Code.OperandMissing, $"{Quoted(name)} needs argument {Decimal(number)}, but the call gives {Count(given, "argument")}");

    public static Message EndlessRecursion(string name, bool isFile, int limit) =>
        new(Code.LimitExceeded,
            $"{Quoted(name)} {(isFile ? "includes" : "calls")} itself without end, past the limit of {Decimal(limit)} levels");

    public static RelatedNote ChainLink(int position, string name, bool isFile) =>
        new(position, isFile ? $"in {Quoted(name)}, included here" : $"in the expansion of {Quoted(name)}, called here");

    public static RelatedNote ChainRoot(int position, int leftOut) =>
        new(position, $"after {Count(leftOut, "more level")}, all from here");
}
