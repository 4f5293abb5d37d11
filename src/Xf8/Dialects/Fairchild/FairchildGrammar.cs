using Xf8.Assembling;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.Fairchild;

internal sealed class FairchildGrammar(Dialect dialect, IEnumerable<string> words) : Grammar(dialect, new FairchildLexer(), words)
{
    public override string LocationCounter => "*";

    public override NameScope? ScopeOf(string word) =>
        IsWord(word, FairchildExpressionReader.NameCharacters) && char.IsAsciiLetter(word[0]) ? NameScope.Global : null;

    public override ReadOnlySpan<byte> Columns(ReadOnlySpan<byte> line) => Card.WithoutSequenceNumber(line);

    public override LineFields TakeFields(ref LineScanner scanner)
    {
        Range label = ..(scanner.Current == '*' ? 0 : scanner.TakeField().Length);
        scanner.SkipBlanks();
        if (scanner.Current == '*' && label.End.Value == 0)
        {
            return default;
        }

        int first = scanner.Index;
        scanner.TakeField();
        return new LineFields(label, first..scanner.Index);
    }

    public override int EndOfOperands(LineScanner scanner, string operatorKey) =>
        KindOf(operatorKey) == OperatorKind.Title ? scanner.Line.Length
        : MnemonicOf(operatorKey)?.OperandCount == 0 || operatorKey is "END" or "EJECT" ? scanner.Index
        : Card.EndOfOperands(scanner);

    protected override OperatorKind KindOfDirective(string operatorKey) => operatorKey switch
    {
        "EQU" => OperatorKind.Assignment,
        "ORG" or "RORG" or "DC" or "DA" or "RS" => OperatorKind.Directive,
        "TITLE" => OperatorKind.Title,
        _ => OperatorKind.Text,
    };
}
