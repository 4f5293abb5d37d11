using System.Text;
using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Projects;
using Xf8.Text;
using static Xf8.Debugging.AnnotationMarks;

namespace Xf8.Debugging;

/// <summary>Finds the tests, assertions and logs in a program's comments. It reads lines as text, so it serves any dialect.</summary>
internal sealed class AnnotationReader
{
    private const int MostAnnotations = 100_000;

    private readonly DebugInfo info;
    private readonly List<Line> lines;
    private int nextCode;

    public AnnotationReader(DebugInfo info)
    {
        this.info = info;
        lines = info.Program.Lines;
        bool hasAny = HasMark(info);
        for (int index = 0; hasAny && index < lines.Count; index++)
        {
            if (lines[index].Kind is not (LineKind.Skipped or LineKind.MacroText))
            {
                index = Read(index);
            }

            if (Annotations.Count + Mistakes.Count > MostAnnotations)
            {
                SourceLocation place = info.Program.Sources.Locate(lines[index].Position);
                Mistakes.Add(new Diagnostic(ConditionMessages.TooManyAnnotations(MostAnnotations)) { Location = place });
                break;
            }
        }
    }

    /// <summary>In the order of assembly. One in a macro appears once for each expansion.</summary>
    public List<Annotation> Annotations { get; } = [];

    public List<Diagnostic> Mistakes { get; } = [];

    /// <summary>A macro's line is taken as it was written, since its expansion may have lost the comment.</summary>
    private (SourceText Text, int Offset) TextOf(in Line line)
    {
        SourceText text = info.Program.Sources.TextAt(line.Position);
        return text.Origin is null ? (text, line.Position - text.Start) : (text.Origin, text.OriginPosition - text.Origin.Start);
    }

    /// <summary>The indexes must not fall from call to call.</summary>
    private int NextCodeFrom(int index)
    {
        nextCode = Math.Max(nextCode, index);
        while (nextCode < lines.Count && lines[nextCode].CodeLength == 0)
        {
            nextCode++;
        }

        return nextCode < lines.Count ? nextCode : -1;
    }

    /// <summary>Gives the index of the last line that it took.</summary>
    private int Read(int index)
    {
        (SourceText text, int offset) = TextOf(lines[index]);
        ReadOnlySpan<byte> line = text.LineAt(offset, out _);
        int last = index;

        // An instruction holds no long string, so a quote in its line may well be an apostrophe in a card's comment.
        int mark = !HasMark(line) ? -1 : lines[index].Kind == LineKind.Instruction ? MarkAfter(line, 0) : FindMark(line);

        // The parser sees blanks where a block comment has put a line out of use.
        bool isHidden = mark >= 0 && text.Code[offset + mark] != line[mark] && !line[..mark].TrimEnd(" \t"u8).EndsWith("/*"u8);
        for (; mark >= 0 && !isHidden; mark = MarkAfter(line, mark))
        {
            ReadOnlySpan<byte> rest = line[(mark + Mark.Length)..].TrimStart(" \t"u8);
            int length = LengthOf(rest, isLog: rest.Length >= 3 && Ascii.EqualsIgnoreCase(rest[..3], "log"u8));
            int start = line.Length - rest.Length;
            string words = Encoding.UTF8.GetString(rest[..length]).TrimEnd();
            var annotation = new Annotation(words, new DebugLine(info, lines[index]), index, [(0, text.Start + offset + start)]);
            bool startsComment = line[..mark].TrimEnd(" \t"u8) is [.., (byte)';' or (byte)'*'];
            last = Add(annotation with { NextCode = NextCodeFrom(index) }, last, startsComment);
            mark = start + length - 1;
        }

        return last;
    }

    private int Add(Annotation annotation, int last, bool startsComment)
    {
        if (!Kinds.Contains(annotation.Kind))
        {
            // In the midst of a comment, as in "built with xf8: see the README", only a slip of the pen is reported.
            string? nearest = new SpellChecker(Kinds).Nearest(annotation.Kind);
            if (startsComment || nearest is not null)
            {
                Message message = ConditionMessages.UnknownAnnotation(annotation.Kind, nearest);
                Mistakes.Add(annotation.Report(message, 0, annotation.Kind.Length));
            }

            return last;
        }

        if (annotation.Kind == "ignore")
        {
            return last;
        }

        while (GoesOn(annotation.Text) && annotation.Text.Length <= Conditions.ConditionScanner.LongestText)
        {
            Annotation? longer = last + 1 < lines.Count ? Joined(annotation, lines[last + 1]) : null;
            if (longer is null)
            {
                string ending = annotation.Text.EndsWith(',') ? "," : "->";
                Message message = ConditionMessages.NoContinuation(ending);
                Mistakes.Add(annotation.Report(message, annotation.Text.Length - ending.Length, ending.Length));
                return last;
            }

            annotation = longer;
            last++;
        }

        Annotations.Add(AnnotationArguments.PutInto(annotation));
        return last;
    }

    /// <summary>Null unless the line is a comment alone. It may repeat the mark.</summary>
    private Annotation? Joined(Annotation annotation, in Line next)
    {
        (SourceText text, int offset) = TextOf(next);
        ReadOnlySpan<byte> line = text.LineAt(offset, out _);
        ReadOnlySpan<byte> rest = line.TrimStart(" \t"u8);
        if (next.Frame != annotation.Line.Line.Frame || !(rest.StartsWith(";"u8) || line.StartsWith("*"u8)))
        {
            return null;
        }

        rest = rest.TrimStart(rest[0]).TrimStart(" \t"u8);
        bool hasMark = StartsWithMark(rest);
        rest = hasMark ? rest[Mark.Length..].TrimStart(" \t"u8) : rest;
        string words = Encoding.UTF8.GetString(rest[..LengthOf(rest, annotation.Kind == "log")]).TrimEnd();
        if (words.Length == 0 || (hasMark && Kinds.Contains(words.Split(' ', '\t')[0].ToLowerInvariant())))
        {
            return null;
        }

        (int, int) piece = (annotation.Text.Length + 1, text.Start + offset + line.Length - rest.Length);
        return annotation with { Text = $"{annotation.Text} {words}", Pieces = [.. annotation.Pieces, piece] };
    }
}
