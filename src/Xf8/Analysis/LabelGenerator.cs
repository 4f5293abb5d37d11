using System.Globalization;
using Xf8.Dialects;
using Xf8.Processors.F8;

namespace Xf8.Analysis;

/// <summary>Gives addresses names that the dialect takes, and that differ even where only six characters count.</summary>
internal sealed class LabelGenerator
{
    private const int LongestName = 40;

    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
    private readonly SourceStyle style;

    public LabelGenerator(SourceStyle style)
    {
        this.style = style;
        F8Processor processor = F8Processor.Instance;
        taken.UnionWith(processor.Mnemonics.Select(mnemonic => mnemonic.Name));
        var registers = processor.Registers.Concat(processor.RegisterSynonyms).Concat(processor.ScratchpadNames);
        taken.UnionWith(registers.Select(register => register.Name));
        taken.UnionWith(style.ReservedNames);
    }

    /// <summary>Keeps as much of a name as the dialect allows. Null if nothing is left of it.</summary>
    public string? Adopt(string wanted)
    {
        string name = string.Concat(wanted
            .Select(character => character == '.' ? '_' : character)
            .Where(character => char.IsAsciiLetterOrDigit(character) || (character == '_' && style.IsModern)));
        name = string.Concat(name.SkipWhile(character => !char.IsAsciiLetter(character)).Take(LongestName));
        return name.Length == 0 ? null : Unique(name);
    }

    public string Invent(int address, References references) => Unique((references, style.IsModern) switch
    {
        ( >= References.Call, true) => $"sub_{address:X4}",
        ( >= References.Jump, true) => $"loc_{address:X4}",
        (_, true) => $"data_{address:X4}",
        ( >= References.Call, _) => $"S{address:X4}",
        ( >= References.Jump, _) => $"L{address:X4}",
        _ => $"D{address:X4}",
    });

    public string Fixed(string name) => Unique(style.IsModern ? name.ToLowerInvariant() : name);

    private string Unique(string wanted)
    {
        string name = wanted;
        for (int number = taken.Count; taken.Contains(SignificantPart(name)); number++)
        {
            string suffix = number.ToString(CultureInfo.InvariantCulture);
            name = wanted[..Math.Clamp(style.Significant - suffix.Length, 1, wanted.Length)] + (style.IsModern ? "_" : "") + suffix;
        }

        taken.Add(SignificantPart(name));
        return name;
    }

    private string SignificantPart(string name) => name.Length > style.Significant ? name[..style.Significant] : name;
}
