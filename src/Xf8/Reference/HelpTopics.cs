using Xf8.Diagnostics;
using Xf8.Processors.F8;

namespace Xf8.Reference;

/// <summary>Looks a word up among the instructions and the message codes.</summary>
internal static class HelpTopics
{
    /// <summary>For a terminal. Null if the word has no entry.</summary>
    public static string? TextOf(string word) => InstructionReference.Find(word)?.ToText() ?? MessageReference.Find(word)?.ToText();

    /// <summary>What a word with no entry may stand for: another processor's mnemonic, a code's two letters, or a slip.</summary>
    public static string? Nearest(string word, IEnumerable<string> otherTopics)
    {
        string capitals = word.ToUpperInvariant();
        string[] codes = [.. MessageReference.Entries.Select(entry => entry.Code)];
        IEnumerable<string> mnemonics = InstructionReference.Entries.Select(entry => entry.Mnemonic);
        string letters = capitals is [_, ':', .. string rest] ? rest : capitals;
        return F8Processor.Instance.MnemonicFor(capitals)
            ?? Array.Find(codes, code => code[2..] == letters || code.Replace(":", "") == capitals)
            ?? new SpellChecker([.. otherTopics, .. mnemonics, .. codes]).Nearest(word);
    }
}
