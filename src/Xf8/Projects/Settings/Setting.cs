using System.Diagnostics.CodeAnalysis;

namespace Xf8.Projects.Settings;

internal delegate bool ValueParser<T>(string text, [MaybeNullWhen(false)] out T value);

internal sealed record SettingGroup(string Title, Setting[] Settings);

/// <summary>Whether a setting can stand in xf8.json.</summary>
internal enum KeyKind
{
    /// <summary>A key since the first release.</summary>
    Original,

    /// <summary>It makes sense only for one run.</summary>
    None,

    /// <summary>A key that the first release refused, so every warning counts under -Werror where it stands.</summary>
    Project,

    /// <summary>The same, but it is about the project's own sources, and lapses when other files are named.</summary>
    Program,
}

/// <summary>What the schema of xf8.json says of a value. With nothing set, it is any text that is not empty.</summary>
internal readonly record struct ValueSyntax
{
    /// <summary>The values, in any letter case, with blanks between them.</summary>
    public string? Words { get; init; }

    /// <summary>A regular expression for the whole text.</summary>
    public string? Pattern { get; init; }

    /// <summary>The JSON numbers that may stand for the text.</summary>
    public (int Least, int Most)? Numbers { get; init; }
}

/// <summary>One thing that the user can choose: the long option --NAME, and usually the key NAME in xf8.json.</summary>
internal abstract class Setting(string name, string help)
{
    public string Name => name;

    public string Help => help;

    public string? Alias { get; init; }

    public KeyKind Key { get; init; }

    public ValueSyntax Syntax { get; init; }

    /// <summary>It names a file or a folder, which in xf8.json is relative to that file.</summary>
    public bool IsPath { get; init; }

    /// <summary>It may be given several times, and as an array in xf8.json.</summary>
    public bool Repeats { get; init; }

    /// <summary>The first release refused it, so every warning counts under -Werror where it is given.</summary>
    public bool IsLater { get; init; }

    /// <summary>What stands for the value in help; null for a switch.</summary>
    public virtual string? Placeholder => null;

    /// <summary>The values that it takes, in words.</summary>
    public abstract string Expected { get; }

    public abstract bool Accepts(string text);

    /// <summary>Short options may be run together, and a value may be attached to either kind.</summary>
    public bool MayBeNamedBy(string word) => word is ['-', '-', ..]
        ? word.AsSpan(2).StartsWith(name)
        : word is ['-', ..] && Alias is not null && word.Contains(Alias[1]);
}

/// <summary>A setting that is on or off.</summary>
internal sealed class Switch(string name, string help) : Setting(name, help)
{
    /// <summary>Its letter on the 1976 command line.</summary>
    public char? Slash { get; init; }

    public override string Expected => "true or false";

    public override bool Accepts(string text) => bool.TryParse(text, out _);
}

/// <summary>A setting with a value.</summary>
internal sealed class Setting<T>(string name, string placeholder, string help, string expected, ValueParser<T> parser)
    : Setting(name, help)
{
    public override string Placeholder => placeholder;

    public override string Expected => expected;

    public override bool Accepts(string text) => parser(text, out _);

    /// <summary>The text must have been accepted.</summary>
    public T Parse(string text) => parser(text, out T? value) ? value : throw new ArgumentException(expected, nameof(text));
}
