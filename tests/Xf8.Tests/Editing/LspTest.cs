using System.Text.Json.Nodes;

namespace Xf8.Tests.Editing;

/// <summary>
/// A test with an editor in front of xf8 lsp. Its sources are written on one line with | for each line end, after a word that names
/// the dialect. A ‸ is the cursor, and « » mark stretches.
/// </summary>
public abstract class LspTest : IDisposable
{
    private protected Sandbox Box { get; } = new();

    private protected LanguageClient Client { get => field ??= new LanguageClient(Box); set; }

    /// <summary>Of the latest source.</summary>
    protected string Name { get; private set; } = "";

    protected int Cursor { get; private set; }

    protected List<Range> Marks { get; } = [];

    protected string Text => Client.Texts[Name];

    public void Dispose()
    {
        Client.Dispose();
        Box.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>The whole text of such a source, with its marks.</summary>
    protected static string Expand(string source)
    {
        string[] parts = source.Split('|', 2);
        string body = parts[1].Replace('|', '\n') + "\n";
        return parts[0] switch
        {
            "x8" => body + " .END\n",
            "extend" => " .EXTEND\n" + body + " .END\n",
            "dasm" => " processor f8\n org 0\n" + body,
            "as" => " cpu f3850\n" + body,
            "fairchild" => "* CARDS\n" + body + " END\n",
            _ => body,
        };
    }

    protected void Open(string source)
    {
        string dialect = source.Split('|')[0];
        Name = dialect is "x8" or "extend" or "ms" ? "main.ms" : "main.asm";
        if (dialect == "fairchild")
        {
            Box.Write("xf8.json", """{ "dialect": "fairchild" }""");
        }

        string text = "";
        foreach (char character in Expand(source))
        {
            Cursor = character == '‸' ? text.Length : Cursor;
            if (character == '«')
            {
                Marks.Add(text.Length..text.Length);
            }
            else if (character == '»')
            {
                Marks[^1] = Marks[^1].Start..text.Length;
            }
            else if (character != '‸')
            {
                text += character;
            }
        }

        Client.Open(Name, text);
    }

    protected JsonNode? AskAtCursor(string method) => Client.AskAt(method, Name, Cursor);

    protected Range RangeOf(JsonNode? range) =>
        LanguageClient.OffsetOf(Text, range!["start"]!)..LanguageClient.OffsetOf(Text, range["end"]!);

    /// <summary>What the command makes of a text, as hexadecimal digits.</summary>
    protected string ImageOf(string text)
    {
        Box.Write("built" + Path.GetExtension(Name), text);
        Outcome outcome = Box.Xf8("built" + Path.GetExtension(Name), "-o", "built.bin");
        Assert.True(outcome.Status == 0, outcome.Error + text);
        return Convert.ToHexString(Box.Bytes("built.bin"));
    }
}
