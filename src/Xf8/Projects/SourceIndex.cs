using System.Globalization;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Dialects;
using Xf8.Images;
using Xf8.Processors.F8;
using Xf8.Text;

namespace Xf8.Projects;

/// <summary>
/// The names and lines behind the addresses of a run: the program's, if it has a source, and then the built-in BIOS's.
/// </summary>
internal sealed class SourceIndex(DebugInfo? program, DebugInfo? bios)
{
    private readonly DebugInfo[] parts = [.. new[] { program, bios }.OfType<DebugInfo>()];
    private SpellChecker? speller;

    public DebugInfo? Program => program;

    public IReadOnlyList<DebugInfo> Parts => parts;

    /// <summary>Names from a symbol file, for a program that has no source.</summary>
    public IReadOnlyDictionary<string, int> GivenNames { get; init; } = new Dictionary<string, int>();

    /// <summary>All the names that a user may write.</summary>
    public IEnumerable<string> Names =>
        (program?.Symbols ?? []).Concat(BiosLabels).Select(symbol => symbol.Name).Concat(GivenNames.Keys);

    private IEnumerable<DebugSymbol> Labels =>
        parts.SelectMany(part => part.Symbols.Where(symbol => symbol.IsLabel).OrderBy(symbol => symbol.IsLocal));

    private ILookup<(SymbolKind, long), DebugSymbol> LabelsByValue => field ??= Labels.ToLookup(label => (label.Kind, label.Value));

    private ILookup<(Storage, long), DebugSymbol> SymbolsByValue =>
        field ??= (program?.Symbols ?? []).Where(symbol => !symbol.IsLocal).ToLookup(symbol => (symbol.Storage, symbol.Value));

    /// <summary>The label of stored bytes. A variable that merely shares their address has no say.</summary>
    public string? LabelAt(int address) => NameOf(LabelsByValue[(SymbolKind.Code, address)].FirstOrDefault());

    /// <summary>The label for an address that is used as data, which may be that of a variable.</summary>
    public string? DataLabelAt(int address) =>
        LabelAt(address) ?? NameOf(LabelsByValue[(SymbolKind.Variable, address)].FirstOrDefault());

    /// <summary>The global names that the program uses for a register, a port or a byte of memory.</summary>
    public IEnumerable<string> NamesOf(Storage storage, int number) =>
        SymbolsByValue[(storage, number)].Select(symbol => DisplayText.Safe(symbol.Name));

    /// <summary>The nearest global label at or below an address, in the same run of code, such as MUL+3.</summary>
    public string? NameNear(int address)
    {
        for (int start = address; start >= 0 && LineAt(start) is not null; start--)
        {
            string? name = NameOf(LabelsByValue[(SymbolKind.Code, start)].FirstOrDefault(label => !label.IsLocal));
            if (name is not null)
            {
                return start == address ? name : string.Create(CultureInfo.InvariantCulture, $"{name}+{address - start}");
            }
        }

        return null;
    }

    /// <summary>An instruction in words, with labels for its addresses.</summary>
    public (string Mnemonic, string Operands) TextOf(in Decoded instruction)
    {
        SourceStyle style = InstructionText.UsualStyle;
        Func<int, string?> nameOf = instruction.Effect == Effect.LoadDc ? DataLabelAt : LabelAt;
        return InstructionText.Of(instruction, style, address => nameOf(address) ?? style.Hex(address, 4));
    }

    public DebugLine? LineAt(int address) => program?.LineAt(address) ?? bios?.LineAt(address);

    /// <summary>The value of a name as it is seen from a line. Of the BIOS only the labels count.</summary>
    public long? ValueOf(string name, DebugLine? scope = null)
    {
        long? value = scope?.Owner.ValueOf(name, scope.Line) ?? program?.ValueOf(name, scope: null);
        value ??= GivenNames.TryGetValue(name, out int given) ? given : null;
        return value ?? BiosLabels.FirstOrDefault(label => label.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Value;
    }

    /// <summary>All searches share one budget, since thousands of assertions may each have a mistake.</summary>
    public string? Nearest(string name)
    {
        speller ??= new SpellChecker(Names);
        return speller.Nearest(name);
    }

    /// <summary>The files that a name may mean: the one with that path, or else all whose paths end so.</summary>
    public List<(DebugInfo Owner, SourceText Text)> FilesNamed(string name)
    {
        string wanted = "/" + name.Replace('\\', '/');
        List<(DebugInfo Owner, SourceText Text)> all = [.. parts.SelectMany(part => part.Files.Select(text => (part, text)))];
        List<(DebugInfo, SourceText)> exact = all.FindAll(file => file.Text.Name == name);
        return exact.Count > 0 ? exact : all.FindAll(file => EndsAlike("/" + file.Text.Name.Replace('\\', '/'), wanted));

        static bool EndsAlike(string first, string second) =>
            first.EndsWith(second, StringComparison.Ordinal) || second.EndsWith(first, StringComparison.Ordinal);
    }

    /// <summary>
    /// The addresses of a label, LABEL+N, FILE:LINE or a hexadecimal address. A word such as ADD is a label if the program has one
    /// of that name. A line in a macro has an address for each expansion.
    /// </summary>
    /// <param name="place">What the user wrote.</param>
    /// <param name="asker">The option or the command that takes it, for a message.</param>
    /// <param name="scope">The line from which local labels are seen.</param>
    public int[] Resolve(string place, string asker, DebugLine? scope = null)
    {
        int? address = AddressOf(place, scope);
        if (address is not null)
        {
            return [address.Value];
        }

        (string File, int Line)? written = SplitLine(place);
        if (written is not null)
        {
            return ResolveLine(written.Value.File, written.Value.Line).Addresses;
        }

        int sign = place.LastIndexOfAny(['+', '-']);
        string name = sign > 0 ? place[..sign].TrimEnd() : place;
        int? offset = sign > 0 ? OffsetOf(place[(sign + 1)..].Trim()) : null;
        address = AddressOf(name, scope) + (sign > 0 && place[sign] == '-' ? -offset : offset);
        return address is >= 0 and < MemoryImage.Size
            ? [address.Value]
            : throw new FatalException(RunMessages.UnknownPlace(asker, place, Nearest(name)));
    }

    /// <summary>The two parts of FILE:LINE. Null for any other text.</summary>
    public static (string File, int Line)? SplitLine(string place)
    {
        int colon = place.LastIndexOf(':');
        bool hasLine = int.TryParse(place.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out int line);
        return colon > 0 && hasLine ? (place[..colon], line) : null;
    }

    /// <summary>For FILE:LINE, the file's whole name and the line that has the code. Null for any other place.</summary>
    public (string File, int Line)? LineOf(string place)
    {
        (string File, int Line)? written = SplitLine(place);
        int? line = written is null ? null : ResolveLine(written.Value.File, written.Value.Line).Line;
        return line is null ? null : (FilesNamed(written!.Value.File)[0].Text.Name, line.Value);
    }

    /// <summary>The first line with code from a given one on.</summary>
    public (int Line, int[] Addresses) ResolveLine(string file, int line) => FilesNamed(file) switch
    {
        [] => throw new FatalException(RunMessages.UnknownFile(file, new SpellChecker(FileNames).Nearest(file))),
        [var only] => only.Owner.CodeFrom(only.Text.Name, line) ?? throw new FatalException(RunMessages.NoCodeAtLine(file, line)),
        var several => throw new FatalException(RunMessages.AmbiguousFile(file, several.ConvertAll(one => one.Text.Name))),
    };

    private static string? NameOf(DebugSymbol? symbol) => symbol is null ? null : DisplayText.Safe(symbol.Name);

    private static int? OffsetOf(string text)
    {
        if (text.StartsWith("0x", StringComparison.OrdinalIgnoreCase))
        {
            return HexText.Parse(text, MemoryImage.Size - 1);
        }

        return ushort.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out ushort offset) ? offset : null;
    }

    private IEnumerable<string> FileNames => parts.SelectMany(part => part.Files).Select(text => text.Name);

    private IEnumerable<DebugSymbol> BiosLabels => (bios?.Symbols ?? []).Where(symbol => symbol is { IsLabel: true, IsLocal: false });

    private int? AddressOf(string word, DebugLine? scope)
    {
        long? value = ValueOf(word, scope);
        return value is >= 0 and < MemoryImage.Size ? (int)value.Value : HexText.Parse(word, MemoryImage.Size - 1);
    }
}
