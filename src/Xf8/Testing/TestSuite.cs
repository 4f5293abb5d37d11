using Xf8.Debugging;
using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Simulation;
using Xf8.Simulation.Devices;
using Xf8.Text;

namespace Xf8.Testing;

/// <summary>The tests in a program's comments.</summary>
internal sealed class TestSuite
{
    /// <summary>About ten seconds of a machine's time.</summary>
    public const long UsualClockLimit = 20_000_000;

    public TestSuite(MachineBuilder builder, ProbeSet probes)
    {
        Builder = builder;
        Probes = probes;
        List<TestDefinition> tests = [];
        List<Diagnostic> mistakes = [.. probes.Mistakes];
        HashSet<string> names = [];
        Dictionary<string, int> uses = [];
        foreach (Annotation annotation in probes.Tests)
        {
            try
            {
                TestDefinition test = TestParser.Parse(annotation, builder.Program, builder.Sources);
                tests.Add(test with { Name = UniqueName(DisplayText.Safe(test.Name.Replace('\t', ' ')), names, uses) });
            }
            catch (ConditionException fault)
            {
                mistakes.Add(annotation.Report(fault));
            }
        }

        List<string> files = mistakes.Count == 0 ? [] : [.. builder.Sources.Program!.Files.Select(file => file.Name)];
        Tests = tests;
        Mistakes =
        [
            .. mistakes
                .DistinctBy(mistake => (mistake.Location?.File, mistake.Location?.Line, mistake.Text))
                .OrderBy(mistake => (files.IndexOf(mistake.Location?.File ?? ""), mistake.Location?.Line, mistake.Location?.Column)),
        ];
    }

    public MachineBuilder Builder { get; }

    public ProbeSet Probes { get; }

    /// <summary>Those without a mistake, in the order of the source. No two have the same name.</summary>
    public IReadOnlyList<TestDefinition> Tests { get; }

    /// <summary>The errors in all tests, assertions and logs.</summary>
    public IReadOnlyList<Diagnostic> Mistakes { get; }

    /// <summary>A routine that has not returned after so many clocks fails.</summary>
    public long ClockLimit { get; init; } = UsualClockLimit;

    public TestDefinition Find(string name)
    {
        TestDefinition? test = Tests.FirstOrDefault(test => test.Name == name);
        if (test is not null)
        {
            return test;
        }

        string[] names = [.. Tests.Select(test => test.Name)];
        string? nearest = new SpellChecker(names).Nearest(name)
            ?? Array.Find(names, known => known.Contains(name, StringComparison.OrdinalIgnoreCase));
        throw new FatalException(TestMessages.UnknownTest(name, nearest, names));
    }

    /// <summary>
    /// A checked machine at the first instruction of one case. Its faults have no listener yet. Throws a
    /// <see cref="FatalException"/> if the case cannot be set up.
    /// </summary>
    /// <param name="test">One of <see cref="Tests"/>.</param>
    /// <param name="given">Values such as "r0=201, r1=77", which replace or join the test's. The rest are the first case's.</param>
    /// <param name="files">For timed input and pictures.</param>
    /// <param name="terminal">Is shown what the program sends. The program receives only what the test gives.</param>
    public TestRun Prepare(TestDefinition test, string? given, IFileSource files, ISerialTerminal? terminal)
    {
        long[] values = new CaseSet(test).ValuesOf(0);
        try
        {
            test = string.IsNullOrWhiteSpace(given) ? test : WithGivens(test, given, values);
        }
        catch (ConditionException fault)
        {
            throw new FatalException(TestMessages.BadGiven(fault.Fault));
        }

        var run = new TestRun(this, test, TestRun.ReadScript(test, files), new ExpectedPictures(files), terminal);
        Diagnostic? failure = run.Begin(values);
        return failure is null ? run : throw new FatalException(ConditionMessages.Bad(failure.Text)) { Location = test.Location };
    }

    /// <summary>Two routines may each have a test "zero", and a macro repeats its tests.</summary>
    private static string UniqueName(string name, HashSet<string> taken, Dictionary<string, int> uses)
    {
        string unique = name;
        while (!taken.Add(unique))
        {
            uses[name] = uses.GetValueOrDefault(name, 1) + 1;
            unique = $"{name} ({Phrase.Decimal(uses[name])})";
        }

        return unique;
    }

    /// <summary>What two spellings of one target have in common, as r0 and r[X] do.</summary>
    private static object KeyOf(Storable target) => target switch
    {
        Element { HasConstantIndex: true } element => (element.Space, element.ConstantIndex()),
        Element => string.Concat(target.Text.Where(character => !char.IsWhiteSpace(character))),
        _ => target with { Text = "", Start = 0 },
    };

    /// <summary>A value for a target that has a range goes into <paramref name="values"/>, from which the junk follows.</summary>
    private TestDefinition WithGivens(TestDefinition test, string text, long[] values)
    {
        var scanner = new ConditionScanner(text);
        var parser = new ConditionParser(scanner, new NameScope(Builder.Sources, Builder.Program.Platform, test.Annotation.Line));
        List<Given> givens = [.. test.Givens];
        List<object?> unsetKeys = [.. givens.Where(given => given.Range is not null).Select(given => KeyOf(given.Target))];
        do
        {
            Given given = TestParser.ParseGiven(scanner, parser);
            Expression value = given.Value ?? throw given.Target.Fault(TestMessages.RangeInOneCase(given.Target.Text));
            object key = KeyOf(given.Target);
            int varied = unsetKeys.IndexOf(key);
            int replaced = givens.FindLastIndex(other => other.Range is null && key.Equals(KeyOf(other.Target)));
            if (varied >= 0)
            {
                values[varied] = TestParser.ValueFor(given.Target, value);
                unsetKeys[varied] = null;
            }
            else if (replaced >= 0)
            {
                givens[replaced] = given;
            }
            else
            {
                givens.Add(given);
            }
        }
        while (scanner.Accept(","));

        scanner.ExpectEnd();
        return test with { Givens = givens };
    }
}
