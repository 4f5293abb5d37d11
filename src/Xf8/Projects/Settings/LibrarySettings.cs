using System.Diagnostics.CodeAnalysis;
using Xf8.Dialects;
using Xf8.Platforms;

namespace Xf8.Projects.Settings;

/// <summary>The settings of xf8 new and xf8 lib.</summary>
internal static class LibrarySettings
{
    public static readonly Setting<Language> Dialect = new("dialect", "NAME", "x8 (the default) or dasm", "x8 or dasm", ParseDialect)
    {
        Key = KeyKind.None,
        Syntax = new() { Words = "x8 dasm" },
    };

    public static readonly Setting<Platform> Machine =
        new("machine", "NAME", "channel-f (the default), 3870 or bare", RunSettings.Machine.Expected, ParseMachine)
        {
            Key = KeyKind.None,
            Syntax = RunSettings.Machine.Syntax,
        };

    public static readonly Switch Save = new("save", "copy the files, and those that they need, into ./xf8") { Key = KeyKind.None };

    private static bool ParseDialect(string text, out Language value) =>
        Parsers.Dialect(text, out value) && value is Language.X8 or Language.Dasm;

    private static bool ParseMachine(string text, [MaybeNullWhen(false)] out Platform value)
    {
        value = RunSettings.Machine.Accepts(text) ? RunSettings.Machine.Parse(text) : null;
        return value is not null;
    }
}
