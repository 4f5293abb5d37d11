using Xf8.Assembling;
using Xf8.Debugging;
using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Platforms;
using Xf8.Projects;

namespace Xf8.Testing;

/// <summary>Reads the comment of one test. Each fault is a <see cref="ConditionException"/>.</summary>
internal sealed class TestParser
{
    public const int MostSeconds = 3600;

    private readonly Annotation annotation;
    private readonly LoadedProgram program;
    private readonly NameScope names;
    private readonly ConditionScanner scanner;
    private readonly ConditionParser parser;

    private TestParser(Annotation annotation, LoadedProgram program, SourceIndex sources)
    {
        this.annotation = annotation;
        this.program = program;
        names = new NameScope(sources, program.Platform, annotation.Line);
        scanner = annotation.Scan();
        parser = new ConditionParser(scanner, names);
    }

    public static TestDefinition Parse(Annotation annotation, LoadedProgram program, SourceIndex sources)
    {
        var reader = new TestParser(annotation, program, sources);
        return reader.ParseConditions(reader.ParseGivens(reader.ParseHeading()));
    }

    /// <summary>Reads TARGET=VALUE, TARGET=LOW..HIGH or TARGET=any.</summary>
    public static Given ParseGiven(ConditionScanner scanner, ConditionParser parser)
    {
        Storable target = parser.ParseStorable();
        if (scanner.IsAt("=="))
        {
            throw new ConditionException(TestMessages.ComparisonAsGiven(), scanner.Position, 2);
        }

        scanner.Expect("=");
        if (scanner.AcceptWord("any"))
        {
            return new Given(target, Value: null, new ValueRange(0, target.Most));
        }

        Expression first = parser.Parse();
        if (!scanner.Accept(".."))
        {
            if (first.IsConstant)
            {
                ValueFor(target, first);
            }

            return new Given(target, first);
        }

        var range = new ValueRange(ValueFor(target, first), ValueFor(target, parser.Parse()));
        return range.Count > 0
            ? new Given(target, Value: null, range)
            : throw scanner.FaultSince(first.Start, TestMessages.EmptyRange(range.Low, range.High));
    }

    /// <summary>The value of a constant, which must fit its target.</summary>
    public static long ValueFor(Storable target, Expression constant)
    {
        long value = constant.IsConstant ? constant.ConstantValue() : throw constant.Fault(TestMessages.NotConstant(constant.Text));
        return target.Holds(value) ? value : throw constant.Fault(ConditionMessages.DoesNotFit(target.Text, value, target.Most));
    }

    /// <summary>The name is any text, so "calls" and "runs" count only where the rest of the heading fits them.</summary>
    private TestDefinition ParseHeading()
    {
        int start = scanner.Position;
        List<(string Text, int Start)> words = TakeHeadingWords();
        int runs = words.FindLastIndex(word => word.Text == "runs");
        bool isRun = runs >= 0 && runs + 1 < words.Count
            && (!scanner.IsAt(":") || (runs + 2 == words.Count ? IsNumber(words[^1].Text) : words[runs + 2].Text == "with"));
        bool namesRoutine = !isRun && words is [.., ("calls", _), _];
        int nameEnd = isRun ? words[runs].Start : namesRoutine ? words[^2].Start : scanner.Position;
        string name = annotation.Text[start..nameEnd].TrimEnd();
        if (name.Length == 0 || (!scanner.IsAt(":") && !isRun && (name.Contains('=') || (scanner.AtEnd && !namesRoutine))))
        {
            throw new ConditionException(TestMessages.NoName(), 0, Math.Max(scanner.End, annotation.Kind.Length));
        }

        var test = new TestDefinition(name, annotation);
        if (isRun)
        {
            return ParseRun(test, words[runs + 1]);
        }

        return test with { Routine = namesRoutine ? RoutineNamed(words[^1].Text, words[^1].Start) : NextLabel() };

        static bool IsNumber(string word) => char.IsAsciiDigit(word[0]) || word[0] is '.' or '-';
    }

    /// <summary>The words up to a colon or an arrow. Text in quotes is one word.</summary>
    private List<(string Text, int Start)> TakeHeadingWords()
    {
        string text = annotation.Text;
        List<(string, int)> words = [];
        while (!EndsHeading(scanner.Position))
        {
            int start = scanner.Position;
            int end = text[start] == '"' ? Math.Max(text.IndexOf('"', start + 1), start) + 1 : start + 1;
            while (!EndsHeading(end) && !char.IsWhiteSpace(text[end]) && text[end] != '"')
            {
                end++;
            }

            words.Add((text[start..end], start));
            scanner.MoveTo(end);
        }

        return words;

        bool EndsHeading(int index) => text.AsSpan(index) is [] or [':', ..] or ['-', '>', ..];
    }

    private TestDefinition ParseRun(TestDefinition test, (string Text, int Start) time)
    {
        if (!InputText.TryParseSeconds(time.Text, out decimal seconds) || seconds is <= 0 or > MostSeconds)
        {
            throw new ConditionException(TestMessages.BadSeconds(time.Text, MostSeconds), time.Start, time.Text.Length);
        }

        scanner.MoveTo(time.Start + time.Text.Length);
        QuotedValue? input = scanner.AcceptWord("with") ? TakeFileName(scanner.Position) : null;
        return scanner.AtEnd || scanner.IsAt(":") || scanner.IsAt("->")
            ? test with { Seconds = seconds, InputFile = input }
            : throw scanner.Unexpected(input is null ? "'with' or '->'" : "'->'");
    }

    private int RoutineNamed(string place, int start)
    {
        int address;
        try
        {
            address = names.Sources.Resolve(place, "calls", annotation.Line)[0];
        }
        catch (FatalException)
        {
            throw new ConditionException(TestMessages.UnknownRoutine(place, names.Sources.Nearest(place)), start, place.Length);
        }

        bool isInGivenBios = program.Bios?.Holds(address) == true;
        if (isInGivenBios || names.Sources.LineAt(address) is { Line.Kind: LineKind.Instruction or LineKind.Binary })
        {
            return address;
        }

        Message fault = names.Sources.ValueOf(place, annotation.Line) is null
            ? TestMessages.UnknownRoutine(place, names.Sources.Nearest(place))
            : TestMessages.NoRoutine(place);
        throw new ConditionException(fault, start, place.Length);
    }

    private int NextLabel()
    {
        DebugInfo info = annotation.Line.Owner;
        List<Line> lines = info.Program.Lines;
        int index = annotation.NextCode < 0 ? -1 : lines.FindIndex(annotation.NextCode, IsLabelled);
        return index >= 0 && lines[index].Kind == LineKind.Instruction
            ? new DebugLine(info, lines[index]).Address
            : throw new ConditionException(TestMessages.NoLabelBelow(isData: index >= 0), 0, annotation.Kind.Length);

        bool IsLabelled(Line line) => line.CodeLength > 0 && info.Map.Labels.Contains((int)line.Placement.Location);
    }

    private TestDefinition ParseGivens(TestDefinition test)
    {
        if (!scanner.Accept(":") || scanner.AtEnd || scanner.IsAt("->"))
        {
            return test;
        }

        List<Given> givens = [];
        string serial = "";
        do
        {
            int start = scanner.Position;
            if (scanner.AcceptWord("serial"))
            {
                scanner.Expect("=");
                serial += TakeSerialText(start).Value;
            }
            else
            {
                givens.Add(ParseGiven(scanner, parser));
            }
        }
        while (scanner.Accept(","));

        return test with { Givens = givens, SerialInput = serial };
    }

    private TestDefinition ParseConditions(TestDefinition test)
    {
        if (!scanner.Accept("->"))
        {
            return scanner.AtEnd ? test : throw scanner.Unexpected("',' or '->'");
        }

        List<Expression> conditions = [];
        parser.OldOperands = [];
        do
        {
            int start = scanner.Position;
            if (AcceptComparisonOf("screen", test.Screen))
            {
                test = program.Platform is ChannelFPlatform
                    ? test with { Screen = TakePictureName(start) }
                    : throw scanner.FaultSince(start, ConditionMessages.NoScreen());
            }
            else if (AcceptComparisonOf("serial", test.SerialOutput))
            {
                test = test with { SerialOutput = TakeSerialText(start) };
            }
            else
            {
                conditions.Add(parser.Parse());
            }
        }
        while (scanner.Accept(","));

        return scanner.AtEnd
            ? test with { Conditions = conditions, OldOperands = parser.OldOperands }
            : throw scanner.Unexpected(annotation.Text[scanner.End - 1] == '"' ? "',' or the end" : "an operator, ',' or the end");
    }

    /// <summary>The program may have a symbol of the same name, which is meant unless a quote follows.</summary>
    private bool AcceptComparisonOf(string word, QuotedValue? earlier)
    {
        int start = scanner.Position;
        if (!scanner.AcceptWord(word))
        {
            return false;
        }

        bool hasQuote = annotation.Text.AsSpan(scanner.Position).TrimStart("=! \t") is ['"', ..];
        bool isSymbol = !hasQuote && names.Sources.ValueOf(word, annotation.Line) is not null;
        if (isSymbol)
        {
            scanner.MoveTo(start);
            return false;
        }

        if (earlier is not null)
        {
            throw scanner.FaultSince(start, TestMessages.ComparedTwice(word));
        }

        scanner.Expect("==");
        return true;
    }

    private QuotedValue TakePictureName(int start)
    {
        QuotedValue name = TakeFileName(start);
        return name.Value.EndsWith(".png", StringComparison.OrdinalIgnoreCase)
            ? name
            : throw scanner.FaultSince(start, TestMessages.NotNamedAsPng(name.Value));
    }

    /// <summary>A name has no escapes, since a backslash may part its folders.</summary>
    private QuotedValue TakeFileName(int start)
    {
        int first = scanner.Current == '"' ? scanner.Position + 1 : throw scanner.Unexpected("a file's name in double quotes");
        int end = annotation.Text.IndexOf('"', first);
        if (end < 0)
        {
            throw new ConditionException(ConditionMessages.Unclosed('"'), first - 1, 1);
        }

        scanner.MoveTo(end + 1);
        return new QuotedValue(annotation.Text[first..end], start, scanner.End - start);
    }

    private QuotedValue TakeSerialText(int start)
    {
        string text = scanner.Current == '"' ? scanner.TakeQuoted(inBytes: true) : throw scanner.Unexpected("text in double quotes");
        return program.Options.Serial is not null
            ? new QuotedValue(text, start, scanner.End - start)
            : throw scanner.FaultSince(start, TestMessages.NoSerialLine());
    }
}
