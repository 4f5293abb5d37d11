using static Xf8.Diagnostics.Catalogue.Phrase;

namespace Xf8.Diagnostics.Catalogue;

/// <summary>Why the language service refuses to change a source.</summary>
internal static class EditMessages
{
    public static Message NoName() => Refusal("only a symbol, a macro or a parameter can be renamed");

    public static Message NotDefinedInSource(string name) => Refusal($"no line of the program defines {Quoted(name)}");

    public static Message InLibrary(string name) => Refusal($"{Quoted(name)} is a name in xf8's own library, which cannot be changed");

    public static Message BadName(string name, string dialect) => Refusal($"{Quoted(name)} is no name in the dialect {dialect}");

    public static Message OtherScope(string name, string newName) =>
        Refusal($"{Quoted(newName)} is another kind of name than {Quoted(name)}, and would reach over other lines");

    public static Message Collides(string newName, string other, string place) => Refusal(
        $"{Quoted(newName)} collides with {Quoted(other)} at {place}"
        + (newName.Equals(other, StringComparison.OrdinalIgnoreCase) ? "" : ", because only the first six characters count"));

    public static Message Reserved(string newName) =>
        Refusal($"{Quoted(newName)} collides with a word of the language, so some lines would mean that word");

    public static Message JoinedName(string name, string whole, string place) =>
        Refusal($"{Quoted(name)} is written {Quoted(whole)} at {place}, as a part of a longer name");

    public static Message HiddenUse(string name, string place) =>
        Refusal($"renaming {Quoted(name)} may change what {place} means; that is not assembled now, so it cannot be checked");

    public static Message WouldFail(Diagnostic fault, string place) =>
        Refusal($"the program would get {fault.Code.Name} at {place}: {fault.Text}");

    public static Message ImageWouldDiffer(string main) => Refusal($"the image of {Quoted(main)} would no longer be the same");

    private static Message Refusal(string text) => DebugMessages.Refusal(text);
}
