using System.Diagnostics;
using System.Runtime.InteropServices;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Assembling;

/// <summary>The block and the routine that local names belong to, each numbered in the order of opening.</summary>
internal readonly record struct Scopes(int Block, int Routine);

/// <summary>Finds the symbol that a name means at the present place in the program.</summary>
internal sealed class SymbolTable(NameTable names, bool separateLocalTable)
{
    private const int RecentLocals = 64;

    /// <summary>Spares most look-ups in <see cref="locals"/>, which is 4% of the instructions in the benchmark of macros.</summary>
    private readonly Symbol?[] recentLocals = new Symbol?[RecentLocals];
    private readonly Dictionary<long, Symbol> locals = [];
    private readonly List<Symbol> all = [];
    private Symbol?[] globals = new Symbol?[256];
    private Scopes opened;

    /// <summary>Every use of a symbol, if lines are kept.</summary>
    public List<SymbolUse> Uses { get; } = [];

    /// <summary>Filled only under <see cref="AssemblyOptions.KeepMentions"/>.</summary>
    public List<Mention>? Mentions { get; init; }

    public Scopes Scopes { get; set; }

    /// <summary>In the order of first mention.</summary>
    public IReadOnlyList<Symbol> All => all;

    /// <summary>The global symbols that the user defined.</summary>
    public IEnumerable<Symbol> UserSymbols => globals.OfType<Symbol>().Where(symbol => symbol.IsDefined && !symbol.IsPredefined);

    public Symbol this[Name name]
    {
        get
        {
            if (name.Scope != NameScope.Global)
            {
                return In(name, name.Scope == NameScope.Block ? Scopes.Block : Scopes.Routine);
            }

            if (name.Id >= globals.Length)
            {
                Array.Resize(ref globals, name.Id * 2);
            }

            ref Symbol? global = ref globals[name.Id];
            global ??= Create(name, 0);
            return global;
        }
    }

    /// <summary>A local symbol in a scope that the caller numbers.</summary>
    public Symbol In(Name name, int scope)
    {
        ref Symbol? recent = ref recentLocals[name.Id % RecentLocals];
        if (recent is not null && recent.Name == name && recent.Scope == scope)
        {
            return recent;
        }

        ref Symbol? local = ref CollectionsMarshal.GetValueRefOrAddDefault(locals, KeyOf(name, scope), out _);
        local ??= Create(name, scope);
        recent = local;
        return local;
    }

    public Symbol? Existing(Name name, int scope) => locals.GetValueOrDefault(KeyOf(name, scope));

    public string NameOf(Symbol symbol) => names.Text(symbol.Name.Id);

    public ReadOnlySpan<byte> SpellingOf(Symbol symbol) => names.Spelling(symbol.Name.Id);

    public void BeginPass()
    {
        opened = default;
        Scopes = default;
        Uses.Clear();
        Mentions?.Clear();
    }

    public void OpenBlock()
    {
        opened = opened with { Block = opened.Block + 1 };
        Scopes = Scopes with { Block = opened.Block };
    }

    public void OpenRoutine()
    {
        opened = opened with { Routine = opened.Routine + 1 };
        Scopes = Scopes with { Routine = opened.Routine };
    }

    /// <summary>
    /// A long's hash is the xor of its halves, so the scope is spread by an odd factor, which keeps keys distinct.
    /// Without that, 300 routines of 300 local names each take 13% more instructions.
    /// </summary>
    private static long KeyOf(Name name, int scope) => ((long)name.Packed << 32) + ((uint)scope * 0x9E3779B1);

    private Symbol Create(Name name, int scope)
    {
        Debug.Assert(name.Exists, "a statement with no label defines nothing");
        if (all.Count == Limits.Symbols)
        {
            throw new FatalException(
                separateLocalTable && name.Scope != NameScope.Global ? SymbolMessages.LocalTableFull() : SymbolMessages.TableFull());
        }

        all.Add(new Symbol(name, scope));
        return all[^1];
    }
}
