using System.Text;
using System.Text.Unicode;
using CsCheck;
using Xf8.Assembling;
using Xf8.Diagnostics;
using Xf8.Dialects;
using Xf8.Dialects.X8;
using Xf8.Expressions;
using Xf8.Processors.F8;
using Xf8.Text;

namespace Xf8.Tests.Text;

public sealed class SpanProperties
{
    private static readonly string[] Pieces =
    [
        "\n li ", "\n db ", "\n .BYTE ", "\n dc ", "\n lr ", "\nx equ ", "\r\n", "\n", "\r", "\\\n", " ", "\t", "\u00A0",
        "é", "日", "😀", "x", "H", "300", "dup", "/*", "*/", .. "\"'()[]{},;:.$%#^*+-<=\\".Select(character => $"{character}"),
    ];

    private static readonly Gen<string> Texts = Gen.OneOfConst(Pieces).Array[1, 30].Select(pieces => string.Concat(pieces));

    [Theory]
    [InlineData("x8", "")]
    [InlineData("dasm", " org 0\n")]
    [InlineData("as", " cpu f3850\n")]
    [InlineData("fairchild", "")]
    public void EverySpanIsSound(string dialect, string opening) => Texts.Check(300, text =>
    {
        AssembledProgram program = Assemble(dialect, opening + text);
        foreach (Diagnostic message in program.Diagnostics)
        {
            AssertSound(message.Location!.Value);
            Assert.All(message.Notes, note => AssertSound(note.Location));
        }

        AssertSoundEverywhere(program.Sources);
    });

    [Theory]
    [InlineData("xf8.json")]
    [InlineData("keys.txt")]
    public void SoIsEverySpanInOtherTexts(string name) => Texts.Check(200, text =>
    {
        var sources = new SourceSet();
        sources.Add(new SourceFile(name, Encoding.UTF8.GetBytes(text)));
        AssertSoundEverywhere(sources);
    });

    [Theory]
    [InlineData("x8", "LONGNAME, NOP\n$1 .DBYTE LONGNAM+$1,^L'A*.\n", "LONGNAME $1", "LONGNAM $1", "LONGNAM $1 + 'A ^L . *")]
    [InlineData("dasm", " org 0\n.a: nop\n1$ dc.w .a<<1$, %10%11\n", ".a 1$", ".a 1$", ".a 1$ << %10 11 %")]
    [InlineData("as", "  a: nop\n equ b,5\n$$c dw a<>$$c, b+h'1f'\n", "a b $$c", "a $$c b", "5 a $$c <> b h'1f' +")]
    [InlineData("fairchild", "ONE NOP\n DA ONE**2,H'1F'-#, WHY\n", "ONE", "ONE", "ONE 2 ** H'1F' #, -")]
    public void SymbolsAndTermsGiveTheirSpans(string dialect, string source, string definitions, string uses, string terms)
    {
        AssembledProgram program = Assemble(dialect, source);
        Assert.False(program.HasErrors);
        Assert.Equal(definitions, Join(program.Symbols.All.Select(symbol => program.DefinitionOf(symbol)).OfType<SourceLocation>()));
        Assert.Equal(uses, Join(program.Symbols.Uses.Select(use => program.SpanOf(use))));

        IEnumerable<Term> steps = Operands(program).SelectMany(operand => operand.Kind == TermKind.Formula
            ? program.Terms.Formula(operand).ToArray().TakeWhile(term => term.Kind != TermKind.EndOfFormula)
            : [operand]);
        Assert.EndsWith(terms, Join(steps.Select(term => program.SpanOf(term))));
    }

    [Fact]
    public void AFormulaSpansItsExpression()
    {
        AssembledProgram program = Assemble("as", " db 1, (2 + 3) * 4 ; why\n dw 5, 6 - 7\n");
        Assert.Equal(["1", "(2 + 3) * 4", "5", "6 - 7"], Operands(program).Select(term => TextOf(program.SpanOf(term))));
    }

    private static Term[] Operands(AssembledProgram program) => program.Terms.Operands(0, program.Terms.OperandCount).ToArray();

    private static string TextOf(SourceLocation span) => Encoding.UTF8.GetString(span.Content);

    private static string Join(IEnumerable<SourceLocation> spans) => string.Join(' ', spans.Select(TextOf));

    private static AssembledProgram Assemble(string dialect, string source)
    {
        var language = Languages.All.Single(candidate => Languages.NameOf(candidate) == dialect);
        return Assembler.Assemble(
            [new SourceFile("p.asm", Encoding.UTF8.GetBytes(source))],
            new Languages(F8Processor.Instance, new X8Options()).Create(language, hasProcessorLine: false),
            new AssemblyOptions { KeepLines = true });
    }

    private static void AssertSoundEverywhere(SourceSet sources)
    {
        for (int position = 0; position < sources.Size; position++)
        {
            foreach (Extent extent in Enum.GetValues<Extent>())
            {
                AssertSound(sources.Locate(position, extent));
            }
        }
    }

    private static void AssertSound(SourceLocation span)
    {
        bool isAtEndOfLine = span.Text.LineAt(span.Offset, out _).IsEmpty;
        Assert.Equal(isAtEndOfLine, span.EndColumn == span.Column);
        Assert.False(span.Content.ContainsAny("\r\n"u8));
        Assert.True(Utf8.IsValid(span.Content));
    }
}
