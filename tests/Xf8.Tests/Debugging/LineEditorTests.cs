using System.Text;
using Xf8.Cli.Debugging;

namespace Xf8.Tests.Debugging;

public sealed class LineEditorTests
{
    private readonly StringBuilder printed = new();
    private readonly LineEditor editor;

    public LineEditorTests() =>
        editor = new LineEditor("> ", text => printed.Append(text), () => 20, DebugRig.X8("LOOP: BR LOOP").Shell.Complete);

    [Theory]
    [InlineData("ac←b", "abc")]
    [InlineData("bc\u0001a\u0005d", "abcd")]
    [InlineData("abc←←\u0004", "ac")]
    [InlineData("a😀⌫b", "ab")]
    [InlineData("⌫←→a", "a")]
    [InlineData("one two \u0017three", "one three")]
    [InlineData("abcd←←\u0015\u0005\u0019", "cdab")]
    [InlineData("abcd←←\u000B", "ab")]
    [InlineData("a\eb", "ab")]
    [InlineData("first\rsecond\rsecond\r↑↑↑", "first")]
    [InlineData("first\rdraft↑↓↓", "draft")]
    [InlineData("print a\rprint w\rstep\rint\u0012\u0012", "print a")]
    [InlineData("tbr\tlo\t", "tbreak LOOP")]
    [InlineData("rev\ts\t", "reverse-step")]
    [InlineData("\u0004", null)]
    public void KeysEditTheLine(string keys, string? line)
    {
        Type(line is null ? keys : keys + "\r");
        Assert.False(editor.IsEditing);
        Assert.Equal(line, editor.Result);
    }

    [Fact]
    public void CtrlCStartsANewLine()
    {
        Type("gone");
        editor.Abandon();
        Type("kept\r");
        Assert.Equal("kept", editor.Result);
    }

    [Fact]
    public void ALongLineScrollsWithinItsRow()
    {
        Type("0123456789abcdefghi");
        Assert.EndsWith("\r> 89abcdefghi\e[K\r\e[13C", printed.ToString());
    }

    private void Type(string keys)
    {
        foreach (char typed in keys)
        {
            ConsoleKey key = typed switch
            {
                '←' => ConsoleKey.LeftArrow,
                '→' => ConsoleKey.RightArrow,
                '↑' => ConsoleKey.UpArrow,
                '↓' => ConsoleKey.DownArrow,
                '⌫' => ConsoleKey.Backspace,
                _ => ConsoleKey.None,
            };
            if (!editor.IsEditing)
            {
                editor.Begin();
            }

            editor.Press(new ConsoleKeyInfo(key == ConsoleKey.None ? typed : '\0', key, shift: false, alt: false, control: false));
        }
    }
}
