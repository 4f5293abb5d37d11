using System.Text;

namespace Xf8.Dialects.Dasm;

/// <summary>
/// Turns a file of lib/ into dasm's language, line by line. It knows only the part of extended X8 that lib/README.md allows, in which
/// an expression means the same in both.
/// </summary>
internal sealed class DasmTranslation
{
    private readonly StringBuilder output = new();
    private readonly string name;
    private string[] parameters = [];
    private bool isGuarded;

    private DasmTranslation(string name) => this.name = name;

    public static string Of(string name, string text)
    {
        var translation = new DasmTranslation(name);
        foreach (string line in text.TrimEnd('\n').Split('\n'))
        {
            translation.Add(line);
        }

        return translation.output.Append(translation.isGuarded ? "\tendif\n" : "").ToString();
    }

    /// <summary>
    /// dasm keeps its symbols from pass to pass, so the usual IFNCONST would hide the file in the second. Here each INCLUDE counts its
    /// own visits, and the first to get ahead of the file's count assembles it.
    /// </summary>
    private static string Guard(string count) => $"""
        ; These lines let the file be assembled once in each of dasm's passes.
        >subroutine
        >ifnconst {count}
        {count} set 0
        >endif
        >ifnconst .visits
        .visits set 0
        >endif
        .visits set .visits+1
        .again = .ahead>; asks for another pass, in case this scope is new
        .ahead = 1
        >if {count} < .visits
        {count} set .visits

        """.Replace('>', '\t');

    private static string? DirectiveFor(string word) => word switch
    {
        ".EQU" => "equ",
        ".SET" => "set",
        ".ORG" => "org",
        ".BYTE" => "dc.b",
        ".DBYTE" => "dc.w",
        ".IF" => "if",
        ".IFDEF" => "ifconst",
        ".IFNDEF" => "ifnconst",
        ".ELSE" => "else",
        ".ENDC" => "endif",
        ".REPT" => "repeat",
        ".ENDR" => "repend",
        ".ENDM" => "endm",
        ".INCLUDE" => "include",
        ".END" => "end",
        _ => null,
    };

    private static bool IsWordCharacter(char character) => char.IsAsciiLetterOrDigit(character) || character is '_' or '$' or '.';

    private void Add(string line)
    {
        string[] fields = line.Split(';')[0].Split(['\t', ' '], 2);
        string[] statement = fields.Length > 1 ? fields[1].Trim().Split(['\t', ' '], 2) : [""];
        string operands = statement.Length > 1 ? statement[1].Trim() : "";
        switch (statement[0])
        {
            case ".DECM":
                break;
            case ".EXTEND":
                output.Append("\tprocessor f8\n");
                break;
            case ".ONCE":
                isGuarded = true;
                output.Append(Guard($"xf8_{Path.GetFileNameWithoutExtension(name).Replace('-', '_')}_passes"));
                break;
            case ".MACRO":
                parameters = operands.Split(',');
                output.Append("\tmac\t").Append(fields[0]).Append('\n');
                break;
            case ".ERROR":
                output.Append("\techo\t").Append(operands).Append("\n\terr\n");
                break;
            default:
                AddWords(line, statement[0]);
                parameters = statement[0] == ".ENDM" ? [] : parameters;
                break;
        }
    }

    private void AddWords(string line, string operation)
    {
        int index = 0;
        while (index < line.Length)
        {
            int length = line[index] switch
            {
                ';' => line.Length - index,
                '"' => line.IndexOf('"', index + 1) + 1 - index,
                _ => Math.Max(1, line.Skip(index).TakeWhile(IsWordCharacter).Count()),
            };
            output.Append(Translate(line.Substring(index, length), operation));
            index += length;
        }

        output.Append('\n');
    }

    private string Translate(string word, string operation) => word switch
    {
        ['$', .. var number] => number + "$",
        ['0', 'x', .. var digits] => "$" + digits,
        ['.', _, ..] => DirectiveFor(word) ?? throw new InvalidOperationException($"{name}: {word} has no translation"),
        _ when parameters.Contains(word) => $"{{{Array.IndexOf(parameters, word) + 1}}}",
        _ when word == operation => word.ToLowerInvariant(),
        "A" or "W" or "J" or "K" or "KU" or "KL" or "Q" or "QU" or "QL" or "P" or "DC" or "IS" or "S" or "I" or "D" =>
            word.ToLowerInvariant(),
        _ => word,
    };
}
