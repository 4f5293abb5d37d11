using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Faults in defining and using symbols.</summary>
internal static class SymbolMessages
{
    public static Message Undefined(string name, Func<string?> hint) =>
        new(Code.UndefinedSymbol, $"{Quoted(name)} is not defined") { LateHint = hint };

    public static Message Redefined(string name, long value, long firstValue, int firstPosition, string? hint) =>
        new(Code.MultipleLabel, $"{Quoted(name)} is already {Number(firstValue)} and cannot become {Number(value)}", hint)
        {
            Note = FirstDefinition(firstPosition),
        };

    public static Message Collision(string name, string firstName, int firstPosition) =>
        new(Code.MultipleLabel, $"{Quoted(name)} and {Quoted(firstName)} are one symbol, because only the first six characters count",
            "rename one of them, or use --relaxed to make every character count")
        {
            Note = FirstDefinition(firstPosition),
        };

    public static Message Predefined(string name, long value) =>
        new(Code.MultipleLabel, $"{Quoted(name)} is predefined as {Number(value)}; choose another name");

    public static Message AlreadyASymbol(string name, int firstPosition) =>
        new(Code.MultipleLabel, $"{Quoted(name)} is already a symbol, so it cannot name an instruction")
        {
            Note = FirstDefinition(firstPosition),
        };

    public static Message SecondLevel(string name, int definition, string needed) =>
        new(Code.TooLate,
            $"{Quoted(name)} has no value yet: its definition needs a forward reference too, and only one level is allowed",
            name == needed ? "a symbol cannot be defined by itself" : $"define {Quoted(needed)} above {Quoted(name)}")
        {
            Note = new RelatedNote(definition, $"{Quoted(name)} is defined here, and waits for {Quoted(needed)}"),
        };

    public static Message NeededNow(string name, int definition) =>
        new(Code.TooLate, $"{Quoted(name)} is defined further on, but this statement needs its value at once",
            "move the definition above this line")
        {
            Note = new RelatedNote(definition, $"{Quoted(name)} is defined here"),
        };

    public static Message NeededNowButWaits(string name, int definition, string needed) =>
        new(Code.TooLate, $"the value of {Quoted(name)} needs a forward reference, but this statement needs it at once",
            $"define {Quoted(needed)} above {Quoted(name)}")
        {
            Note = new RelatedNote(definition, $"{Quoted(name)} is defined here, and waits for {Quoted(needed)}"),
        };

    public static Message Circular(string name) =>
        new(Code.TooLate, $"{Quoted(name)} has no value, because its definition needs itself");

    public static Message EndlessFormula(string name, int limit) =>
        new(Code.LimitExceeded, $"{Quoted(name)} is defined by itself, or nests past the limit of {Count(limit, "level")}");

    public static Message NoValue(string name, int definition) =>
        new(Code.UndefinedSymbol, $"{Quoted(name)} has no value, because its definition could not be worked out")
        {
            Note = new RelatedNote(definition, "it is defined here"),
        };

    public static RelatedNote NeededHere(int position) => new(position, "the value is needed here");

    public static Message NeverSettles(string name, long from, long to, int passes, int? definition) =>
        new(Code.PhaseError,
            $"the layout does not settle: in pass {Decimal(passes)}, {Quoted(name)} still moves from {Number(from)} to {Number(to)}")
        {
            Note = definition is null ? null : new RelatedNote(definition.Value, $"{Quoted(name)} is defined here"),
        };

    public static Message OutOfPasses(int passes) =>
        new(Code.PhaseError, $"this value is still unknown in pass {Decimal(passes)}, the last that is allowed",
            "define symbols above the definitions that use them");

    public static Message OverridesCommandLine(string name) =>
        new(Code.Redefinition, $"this replaces the value that the command line gave {Quoted(name)}");

    public static Message TableFull() =>
        new(Code.SymbolTableFull, $"the program passes the limit of {Count(Limits.Symbols, "symbol")}");

    public static Message LocalTableFull() =>
        new(Code.LocalTableFull, $"this local symbol passes the limit of {Count(Limits.Symbols, "symbol")}");

    private static RelatedNote? FirstDefinition(int position) =>
        position < 0 ? null : new RelatedNote(position, "the first definition is here");
}
