using Xf8.Analysis;
using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Simulation;

/// <summary>The labels and source lines behind the addresses of a run. The programs' lines must have been kept.</summary>
internal sealed class Origins(AssembledProgram? program, AssembledProgram? bios)
{
    private readonly AssembledProgram[] programs = [.. new[] { program, bios }.OfType<AssembledProgram>()];
    private List<SourceMap>? maps;
    private Dictionary<int, string>? codeLabels;
    private Dictionary<int, string>? dataLabels;

    /// <summary>The label of stored bytes. A variable that merely shares their address has no say.</summary>
    public string? LabelAt(int address)
    {
        codeLabels ??= FindLabels(wantsVariables: false);
        return codeLabels.GetValueOrDefault(address);
    }

    /// <summary>The name for an address that is used as data, which may be that of a variable.</summary>
    public string? DataLabelAt(int address)
    {
        dataLabels ??= FindLabels(wantsVariables: true);
        return LabelAt(address) ?? dataLabels.GetValueOrDefault(address);
    }

    public SourceLocation? LineAt(int address)
    {
        maps ??= [.. programs.Select(program => new SourceMap(program))];
        for (int i = 0; i < maps.Count; i++)
        {
            if (maps[i].LineAt(address) is { } line)
            {
                return programs[i].Sources.Locate(line.OperatorPosition);
            }
        }

        return null;
    }

    /// <summary>The address that a name stands for, by its own program's rules for letter case and length.</summary>
    public int? Find(string name) => Places()
        .Where(place => place.Program.KeyOf(place.Name) == place.Program.KeyOf(name))
        .Select(place => (int?)place.Address)
        .FirstOrDefault();

    public string? Nearest(string name) => new SpellChecker(Places().Select(place => place.Name)).Nearest(name);

    private IEnumerable<(AssembledProgram Program, string Name, int Address)> Places() =>
        from owner in programs
        from symbol in owner.Symbols.UserSymbols
        where symbol.Value is { IsKnown: true, Number: >= 0 and <= ushort.MaxValue } && (owner != bios || symbol.IsTag)
        select (owner, owner.Symbols.NameOf(symbol), (int)symbol.Value.Number);

    private Dictionary<int, string> FindLabels(bool wantsVariables)
    {
        Dictionary<int, string> found = [];
        foreach (AssembledProgram owner in programs)
        {
            IEnumerable<Symbol> tags = owner.Symbols.All
                .Where(symbol => symbol.IsTag && symbol.LabelsVariable == wantsVariables);
            foreach (Symbol symbol in tags.OrderBy(symbol => symbol.Name.Scope != NameScope.Global))
            {
                found.TryAdd((int)symbol.Value.Number, DisplayText.Safe(owner.Symbols.NameOf(symbol)));
            }
        }

        return found;
    }
}
