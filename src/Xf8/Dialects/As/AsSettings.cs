using System.Globalization;
using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>The directives whose operands are plain words: the processor, the notation of numbers, the segment, the listing.</summary>
internal sealed class AsSettings(AsDialect dialect, Engine engine, StatementBuilder statement)
{
    public string Processor { get; private set; } = "";

    /// <summary>Whether AS or libasm has this name for the F8 or for one of the 3870 family.</summary>
    public static bool IsFamilyName(string name) => name.ToUpperInvariant().Split('/')[0].TrimStart('F', 'M', 'K')
        is "8" or "3850" or ['3', '8', '7', _] or ['3', '8', 'C' or 'P', .., '7', _] or ['9', '7', '4' or '5', _, _];

    public void BeginPass()
    {
        Predefine("TRUE", new Value(1));
        Predefine("FALSE", new Value(0));
        Predefine("CASESENSITIVE", new Value(0));
        Predefine("VERSION", new Value(0x142F));
        Predefine("MOMPASS", new Value(engine.Pass));
        Predefine("MOMSECTION", dialect.Terms.StringValue([]));
        Predefine("RELAXED", new Value(dialect.Numbers.IsRelaxed ? 1 : 0));
        Predefine("DATE", Stamp("MM'/'dd'/'yy"));
        Predefine("TIME", Stamp("HH':'mm':'ss"));
        ChooseProcessor("F3850");
    }

    public Operation ReadProcessor(ref LineScanner scanner, Keyword keyword)
    {
        int position = scanner.Position;
        string name = ReadWord(ref scanner);
        if (name.Length == 0)
        {
            return Refuse(position, keyword, "the name of a processor");
        }

        return new Directive((in line) =>
        {
            if (!IsFamilyName(name))
            {
                engine.Report(position, ProgramMessages.OtherProcessor(name, dialect.Processor.Name));
            }

            dialect.NoteProcessorLine();
            ChooseProcessor(name);
            dialect.Layout.Select(AsLayout.CodeSegment, line);
        });
    }

    public Operation ReadRadix(ref LineScanner scanner, Keyword keyword)
    {
        int position = scanner.Position;
        bool isNumber = int.TryParse(ReadWord(ref scanner), NumberStyles.None, CultureInfo.InvariantCulture, out int radix);
        if (!isNumber || radix is < 2 or > 36)
        {
            return Refuse(position, keyword, "a decimal number from 2 to 36");
        }

        return keyword.Name == "RADIX"
            ? new Directive((in _) => dialect.Numbers = dialect.Numbers with { Radix = radix })
            : new Directive((in _) => dialect.Strings.OutputRadix = radix);
    }

    public Operation ReadRelaxed(ref LineScanner scanner, Keyword keyword) => ReadSwitch(ref scanner, keyword, isOn =>
    {
        dialect.Numbers = dialect.Numbers with { IsRelaxed = isOn };
        Predefine("RELAXED", new Value(isOn ? 1 : 0));
    });

    public Operation ReadDottedStructures(ref LineScanner scanner, Keyword keyword) =>
        ReadSwitch(ref scanner, keyword, isOn => dialect.Structures.JoinsWithDots = isOn);

    public Operation ReadNotations(ref LineScanner scanner, Keyword keyword)
    {
        Notations added = Notations.None;
        Notations removed = Notations.None;
        int position = scanner.Position;
        foreach (byte[] argument in AsText.TakeArguments(ref scanner))
        {
            string word = Encoding.UTF8.GetString(argument).ToLowerInvariant();
            int index = word is ['+' or '-', ..] ? Array.IndexOf(Numbers.Names, word[1..]) : -1;
            if (index < 0)
            {
                return Refuse(position, keyword, $"+ or - before each of {Phrase.OneOf(Numbers.Names)}");
            }

            var notation = (Notations)(1 << index);
            added = word[0] == '+' ? added | notation : added & ~notation;
            removed = word[0] == '-' ? removed | notation : removed & ~notation;
        }

        return new Directive((in _) =>
            dialect.Numbers = dialect.Numbers with { Chosen = (dialect.Numbers.Chosen | added) & ~removed });
    }

    public Operation ReadSegment(ref LineScanner scanner, Keyword keyword)
    {
        int position = scanner.Position;
        string word = ReadWord(ref scanner);
        return word is AsLayout.CodeSegment or "DATA" or "IO"
            ? new Directive((in line) => dialect.Layout.Select(word, line))
            : Refuse(position, keyword, "CODE, DATA or IO");
    }

    public static Operation ReadListing(ref LineScanner scanner, Keyword _) => new ListingSwitch(ReadWord(ref scanner) != "OFF");

    /// <summary>It undoes INTSYNTAX. MOMCPU is the name from its first digit on, as a hexadecimal number.</summary>
    public void ChooseProcessor(string name)
    {
        Processor = name;
        dialect.Numbers = dialect.Numbers with { Chosen = Notations.Unambiguous };
        string model = name == "F8" ? name : name.TrimStart('F', 'M', 'K').Replace("/", "", StringComparison.Ordinal);
        Predefine("MOMCPU", new Value((long)Digits.Read(Encoding.UTF8.GetBytes(model), 16).Value));
        Predefine("MOMCPUNAME", dialect.Terms.StringValue(Encoding.UTF8.GetBytes(name)));
    }

    /// <summary>Sets a symbol of AS's own, unless the program has taken its name.</summary>
    public void Predefine(string name, Value value)
    {
        Name symbol = dialect.NameOf(name);
        if (engine.Symbols[symbol] is { IsDefined: false } or { IsPredefined: true })
        {
            engine.Define(symbol, SourceSet.Nowhere, value, Binding.Variable);
        }
    }

    /// <summary>All that is left of the line, in upper case and without quotes.</summary>
    private static string ReadWord(ref LineScanner scanner) => string.Join(',', AsText.TakeWords(ref scanner));

    private Operation ReadSwitch(ref LineScanner scanner, Keyword keyword, Action<bool> set)
    {
        int position = scanner.Position;
        string word = ReadWord(ref scanner);
        return word is "ON" or "OFF" ? new Directive((in _) => set(word == "ON")) : Refuse(position, keyword, "ON or OFF");
    }

    /// <summary>The forms are those that AS has in the C locale.</summary>
    private Value Stamp(string form) =>
        dialect.Terms.StringValue(Encoding.ASCII.GetBytes(dialect.Now.ToString(form, CultureInfo.InvariantCulture)));

    private EmptyStatement Refuse(int position, Keyword keyword, string wanted)
    {
        statement.Report(position, AsMessages.BadWord(keyword.Name, wanted));
        return EmptyStatement.Instance;
    }

    private sealed class ListingSwitch(bool isOn) : Operation
    {
        public override void Run(Engine engine, in Statement statement) => engine.Outcome = (LineKind.ListingSwitch, isOn ? 1 : 0);
    }
}
