using Xf8.Cli.Commands;

namespace Xf8.Cli;

/// <summary>A command, with its line in the help of xf8.</summary>
internal sealed record Command(string Name, Action<string[], Host, MessageLog> Run, string Operands, string Summary)
{
    /// <summary>All but asm, which is the default. Help, the man page and the shells' completions take them from here.</summary>
    public static readonly Command[] Others =
    [
        new("run", RunCommand.Run, "[FILE]", "run a source or an image") { IsOriginal = true },
        new("check", CheckCommand.Run, "[FILE...]", "look for mistakes in a program's flow") { IsOriginal = true },
        new("test", TestCommand.Run, "[FILE...]", "run the tests in a source"),
        new("debug", DebugCommand.Run, "[FILE]", "step through a program, forwards and backwards"),
        new("dap", DapCommand.Run, "", "the debugger, for an editor"),
        new("lsp", LspCommand.Run, "", "the language server, for an editor"),
        new("new", NewCommand.Run, "FOLDER", "start a project"),
        new("lib", LibCommand.Run, "[NAME]", "show the routines that a program can include"),
        new("dis", DisCommand.Run, "IMAGE", "disassemble") { IsOriginal = true },
        new("convert", ConvertCommand.Run, "IN -o OUT", "one image format to another") { IsOriginal = true },
        new("gfx", GfxCommand.Run, "PICTURE.png -o OUT", "a picture as Channel F pixel data"),
        new("dasm", DasmCommand.Run, "FILE -f3 -oOUT ...", "dasm's command line") { IsOriginal = true },
        new("os8", Os8Command.Run, "['BIN,LIST<IN1,IN2/B']", "the 1976 command line") { IsOriginal = true },
    ];

    /// <summary>The first release had it. It took the name of any later command for a source: see <see cref="SourceWord"/>.</summary>
    public bool IsOriginal { get; init; }
}
