using Xf8.Text;

namespace Xf8.Dialects.Dasm;

internal sealed class DasmLexer : Lexer
{
    protected override void TakeToken(ref LineScanner scanner)
    {
        CharacterClass name = DasmExpressionReader.NameCharacters;
        char first = (char)scanner.Current;
        if (AtLabel(scanner, out int endOfLabel))
        {
            scanner.Index = endOfLabel;
        }
        else if (first == '"')
        {
            scanner.Index += DasmText.PieceLength(scanner.Rest);
        }
        else if (first == '\'')
        {
            scanner.Index++;
            scanner.TakeCharacter();
        }
        else if (first == '$' || (first == '%' && !FollowsValue(scanner)))
        {
            scanner.Index++;
            scanner.Take(name);
        }
        else if (name.Contains(scanner.Current))
        {
            scanner.Take(name);
            scanner.Accept('$');
        }
        else
        {
            TakePair(ref scanner, "<< >> <= >= == != && ||"u8);
        }
    }

    protected override Range TakeOperator(ref LineScanner scanner) => DasmFields.Take(ref scanner).Operator;

    /// <summary>A label may hold almost any character.</summary>
    private static bool AtLabel(in LineScanner scanner, out int end)
    {
        const int LongestIndent = 256;
        end = 0;
        if (scanner.Index > LongestIndent || scanner.Line[..scanner.Index].ContainsAnyExcept(" \t\f^"u8))
        {
            return false;
        }

        var fields = new LineScanner(scanner.Line, 0);
        Range label = DasmFields.Take(ref fields).Label;
        end = label.End.Value;
        return scanner.Index <= label.Start.Value && scanner.Index < end;
    }

    /// <summary>There '%' takes a remainder. Elsewhere it starts a binary number.</summary>
    private bool FollowsValue(in LineScanner scanner)
    {
        ReadOnlySpan<byte> before = scanner.Line[..scanner.Index].TrimEnd(" \t"u8);
        return before.Length > OperatorIn(scanner).End.Value
            && (DasmExpressionReader.NameCharacters.Contains(before[^1]) || ")]$\""u8.Contains(before[^1]));
    }
}
