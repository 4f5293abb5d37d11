using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>CHARSET and CODEPAGE. A string keeps its own bytes, and is translated where it becomes data or a number.</summary>
internal sealed class AsCharacterSets(AsDialect dialect, Engine engine, StatementBuilder statement, AsExpressionReader expressions)
{
    private const string Standard = "STANDARD";
    private const int MostPages = 1000;

    private readonly Dictionary<string, CharacterMap> pages = [];

    public CharacterMap Current
    {
        get => dialect.Terms.Characters ?? pages[Standard];
        set => dialect.Terms.Characters = value;
    }

    public void BeginPass()
    {
        pages.Clear();
        pages[Standard] = new CharacterMap();
        Current = pages[Standard];
    }

    /// <summary>The code of a character. One that has none is reported.</summary>
    public Value Translate(byte character, int position)
    {
        int code = Current[character];
        if (code == CharacterMap.Unmapped)
        {
            engine.Report(position, ValueMessages.UnmappedCharacter());
            return new Value(0, ValueFlags.Suspect);
        }

        return new Value(code);
    }

    /// <summary>An empty last operand takes the characters out of the set.</summary>
    public Operation ReadCharacterSet(ref LineScanner scanner, Keyword keyword)
    {
        LineScanner ahead = scanner;
        List<byte[]> arguments = AsText.TakeArguments(ref ahead);
        bool removes = arguments is [_, []] or [_, _, []];
        LineScanner values = removes ? scanner.UpTo(ahead.Line[..ahead.Index].LastIndexOf((byte)',')) : scanner;
        expressions.ReadList(ref values, keyword.Name, removes ? 1 : 0, 3, "a character or two, and a code or a string");
        return new Directive((in line) => Change(engine.Operands(line), removes));
    }

    public Operation ReadCodePage(ref LineScanner scanner, Keyword keyword)
    {
        int position = scanner.Position;
        List<string> names = AsText.TakeWords(ref scanner);
        if (names.Count is not (1 or 2) || !names.TrueForAll(AsText.IsName))
        {
            statement.Report(position, AsMessages.BadWord(keyword.Name, "a name, and perhaps the name of a page to copy"));
            return EmptyStatement.Instance;
        }

        return new Directive((in _) => Select(names[0], names.ElementAtOrDefault(1), position));
    }

    private void Select(string name, string? source, int position)
    {
        CharacterMap? original = source is null ? Current : pages.GetValueOrDefault(source);
        if (original is null)
        {
            engine.Report(position, AsMessages.NoSuchCodePage(source!));
            return;
        }

        Current = pages.GetValueOrDefault(name) ?? original.Copy();
        pages[name] = Current;
        if (pages.Count > MostPages)
        {
            engine.Report(position, ProgramMessages.LimitExceeded(MostPages, "code pages"));
        }
    }

    private void Change(ReadOnlySpan<Term> operands, bool removes)
    {
        if (operands.IsEmpty)
        {
            Current.Reset();
        }
        else if (removes)
        {
            int first = Code(operands[0], 0, byte.MaxValue);
            int last = Code(operands[^1], first, byte.MaxValue);
            for (int character = first; character <= last; character++)
            {
                Current[character] = CharacterMap.Unmapped;
            }
        }
        else if (operands.Length == 1)
        {
            Load(operands[0]);
        }
        else if (operands.Length == 2)
        {
            MapFrom(operands[0], operands[1]);
        }
        else
        {
            int first = Code(operands[0], 0, byte.MaxValue);
            int last = Code(operands[1], first, byte.MaxValue);
            int code = Code(operands[2], 0, byte.MaxValue - (last - first));
            for (int character = first; character <= last; character++)
            {
                Current[character] = (byte)(code + character - first);
            }
        }
    }

    /// <summary>A string in double quotes gives the codes of several characters, and is not translated itself.</summary>
    private void MapFrom(in Term character, in Term codes)
    {
        Value value = engine.Evaluate(codes);
        ReadOnlySpan<byte> text = value.IsString && !value.IsSingleQuoted
            ? dialect.Terms.String(value.Text)
            : new[] { (byte)value.Fit("a character's code", 0, byte.MaxValue, codes.Position, engine.Reporter) };
        int first = Code(character, 0, CharacterMap.Size - text.Length);
        Current.Set(first, text[..Math.Min(text.Length, CharacterMap.Size - first)]);
    }

    private void Load(in Term operand)
    {
        Value name = engine.Evaluate(operand);
        if (!name.IsString)
        {
            if (name.IsSound)
            {
                engine.Report(operand.Position, AsMessages.StringExpected("CHARSET"));
            }

            return;
        }

        SourceFile? file = engine.Includes.Find(Encoding.UTF8.GetString(dialect.Terms.String(name.Text)), operand.Position);
        if (file is null)
        {
            return;
        }

        ReadOnlySpan<byte> table = file.Content;
        if (table.Length < CharacterMap.Size)
        {
            engine.Report(operand.Position, AsMessages.BadWord("CHARSET", $"a file of {CharacterMap.Size} bytes or more"));
            return;
        }

        Current.Set(0, table[..CharacterMap.Size]);
    }

    private int Code(in Term operand, int lowest, int highest) =>
        (int)engine.Evaluate(operand).Fit("a character's code", lowest, highest, operand.Position, engine.Reporter);
}
