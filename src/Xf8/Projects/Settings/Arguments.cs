using System.CommandLine;
using System.CommandLine.Parsing;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Diagnostics.Forms;

namespace Xf8.Projects.Settings;

/// <summary>A command line, sorted into settings and the words that are left.</summary>
internal sealed record Arguments(SettingValues Settings, List<string> Words)
{
    /// <summary><paramref name="useForm"/> learns of --messages first, so that the form serves the line's own faults too.</summary>
    public static Arguments Parse(string[] args, SettingGroup[] groups, Action<MessageForm>? useForm = null) =>
        ParsePlain(args, groups) ?? ParseAny(args, groups, useForm);

    /// <summary>
    /// The usual line has only words, and options such as "-o FILE" with a good value in the next word. Reading it here spares
    /// setting up the parser, which is 2% of a short run. Null for any other line.
    /// </summary>
    public static Arguments? ParsePlain(string[] args, SettingGroup[] groups)
    {
        var parsed = new Arguments(new SettingValues(), []);
        for (int i = 0; i < args.Length; i++)
        {
            if (!args[i].StartsWith('-'))
            {
                parsed.Words.Add(args[i]);
                continue;
            }

            Setting? setting = Named(args[i], groups);
            i++;
            string value = i < args.Length ? args[i] : "";
            if (setting is null or Switch || setting == CommonSettings.Messages || value is "" or ['-', ..] || !setting.Accepts(value))
            {
                return null;
            }

            parsed.Settings.Add(setting, value);
        }

        return parsed;
    }

    public static Arguments ParseAny(string[] args, SettingGroup[] groups, Action<MessageForm>? useForm)
    {
        int dashes = Array.IndexOf(args, "--");
        int end = dashes >= 0 ? dashes : args.Length;
        var words = new Argument<string[]>("words") { Arity = ArgumentArity.ZeroOrMore, CustomParser = Unconverted };
        var command = new Command("xf8") { words };
        Dictionary<Setting, Option> options = [];
        foreach (SettingGroup group in groups)
        {
            // Building an option takes time, which only those that may have been typed are worth.
            foreach (Setting setting in Array.FindAll(group.Settings, setting => Array.Exists(args, setting.MayBeNamedBy)))
            {
                options[setting] = CreateOption(setting);
                command.Add(options[setting]);
            }
        }

        // The parser takes a first word that is the command's name as that name, so it gets one to take.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        ParseResult result = command.Parse([command.Name, .. args[..end]], configuration);
        string? form = LastValue(result, options.GetValueOrDefault(CommonSettings.Messages));
        if (form is not null && CommonSettings.Messages.Accepts(form))
        {
            useForm?.Invoke(CommonSettings.Messages.Parse(form));
        }

        var parsed = new Arguments(new SettingValues(), [.. result.GetResult(words)?.Tokens.Select(token => token.Value) ?? []]);
        string? unknown = parsed.Words.Find(word => word is ['-', _, ..]);
        if (unknown is not null)
        {
            throw Unknown(unknown, groups.SelectMany(group => group.Settings));
        }

        foreach ((Setting setting, Option option) in options)
        {
            OptionResult? given = result.GetResult(option);
            if (given is { Implicit: false })
            {
                parsed.Take(setting, given);
            }
        }

        if (result.Errors.Count > 0)
        {
            throw new FatalException(UsageMessages.Usage(result.Errors[0].Message));
        }

        parsed.Words.AddRange(args.Skip(end + 1));
        return parsed;
    }

    private static Setting? Named(string option, SettingGroup[] groups)
    {
        string? name = option is ['-', '-', ..] ? option[2..] : null;
        foreach (SettingGroup group in groups)
        {
            foreach (Setting setting in group.Settings)
            {
                if (option == setting.Alias || name == setting.Name)
                {
                    return setting;
                }
            }
        }

        return null;
    }

    private static string? LastValue(ParseResult result, Option? option)
    {
        IReadOnlyList<Token>? tokens = option is null ? null : result.GetResult(option)?.Tokens;
        return tokens is [_, ..] ? tokens[^1].Value : null;
    }

    private static Option CreateOption(Setting setting)
    {
        string[] aliases = setting.Alias is null ? [] : [setting.Alias];
        return setting is Switch
            ? new Option<bool>("--" + setting.Name, aliases)
            : new Option<string[]>("--" + setting.Name, aliases) { Arity = ArgumentArity.OneOrMore, CustomParser = Unconverted };
    }

    /// <summary>Only the tokens are used. Working out arities and values by reflection would slow every start.</summary>
    private static string[] Unconverted(ArgumentResult _) => [];

    private static FatalException Unknown(string word, IEnumerable<Setting> settings)
    {
        string name = word.Split('=')[0];
        string? nearest = new SpellChecker(settings.Select(setting => "--" + setting.Name)).Nearest(name);
        return new FatalException(UsageMessages.UnknownOption(name, nearest));
    }

    private void Take(Setting setting, OptionResult given)
    {
        string typed = given.IdentifierToken?.Value ?? setting.Name;
        bool tookAnOption = given.Tokens.Any(token => token.Value is ['-', '-' or (>= 'a' and <= 'z') or (>= 'A' and <= 'Z'), ..]);
        if (setting is not Switch && (given.Tokens.Count < given.IdentifierTokenCount || tookAnOption))
        {
            throw new FatalException(UsageMessages.ValueMissing(typed, setting.Expected));
        }

        if (given.Tokens.Count == 0)
        {
            Settings.Add(setting, bool.TrueString);
        }

        foreach (Token token in given.Tokens)
        {
            if (!setting.Accepts(token.Value))
            {
                throw new FatalException(UsageMessages.BadValue(typed, token.Value, setting.Expected));
            }

            Settings.Add(setting, token.Value);
        }
    }
}
