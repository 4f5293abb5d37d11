using Xf8.Assembling;
using Xf8.Debugging;
using Xf8.Editing.Syntax;
using Xf8.Testing;

namespace Xf8.Editing.Features;

internal sealed record TestEntry(string Name, FileRange Place, IReadOnlyList<string> Sources);

/// <summary>What an editor needs to build, run and test the programs of its folders.</summary>
internal static class Programs
{
    public static List<string> SourcesOf(ProgramView view) => [.. view.Project.Sources.Select(view.Files.ShownPathOf)];

    /// <summary>Whether it is a program for the F8, since those of other processors have the same extensions.</summary>
    public static bool IsF8(ProgramIndex index)
    {
        List<WrittenLine> lines = [.. index.Files.SelectMany(file => file.Lines)];
        Token? processor = lines.Find(line => line.Kind == OperatorKind.Processor)?.Operands.FirstOrDefault();
        if (processor is not null)
        {
            return processor.Text.Trim('"').ToUpperInvariant() is "F8" or ['F', '3', '8', ..] or ['M', 'K', '3', '8', ..];
        }

        if (index.View.Project.IsWholeProgram || index.Files.Exists(file => file.IsLibrary))
        {
            return true;
        }

        // Many processors have NOP, INC or JMP, so it takes an instruction that few others have.
        int known = lines.Count(line => line.Kind == OperatorKind.Instruction);
        int unknown = lines.Count(line => line.Operator is { Kind: TokenKind.Name, Declaration: null });
        return known > 4 * unknown
            && lines.Exists(line => line.OperatorKey is "LR" or "LIS" or "LISU" or "LISL" or "DCI" or "PI" or "OUTS" or "BR7");
    }

    /// <summary>As xf8 test names them. A program with errors keeps those that it had, as it is likely being typed.</summary>
    public static List<TestEntry> Tests(Workspace workspace, CancellationToken cancellation)
    {
        List<TestEntry> tests = [];
        foreach (ProgramView view in workspace.AllPrograms(cancellation))
        {
            List<string> sources = SourcesOf(view);
            tests.AddRange(view is { Program.WasAbandoned: false, Errors: 0 }
                ? TestsOf(view, cancellation)
                : workspace.ListedTests.Where(test => test.Sources.SequenceEqual(sources)));
        }

        workspace.ListedTests = tests;
        return tests;
    }

    private static List<TestEntry> TestsOf(ProgramView view, CancellationToken cancellation)
    {
        ProgramIndex index = view.GetIndex(cancellation)!;
        if (!AnnotationMarks.HasMark(index.Info))
        {
            return [];
        }

        List<TestEntry> tests = [];
        foreach (TestDefinition test in AnnotationCheck.SuiteOf(index.Program, view.Project).Tests)
        {
            WrittenFile? file = index.WrittenLineOf(test.Location)?.File;
            if (file is not null)
            {
                tests.Add(new TestEntry(test.Name, new FileRange(file.Path, file.Text.RangeOf(test.Location)), SourcesOf(view)));
            }
        }

        return tests;
    }
}
