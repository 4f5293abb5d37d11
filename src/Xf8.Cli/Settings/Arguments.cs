using System.CommandLine;
using System.CommandLine.Parsing;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Cli.Settings;

/// <summary>A command line, sorted into settings and the words that are left.</summary>
internal sealed record Arguments(SettingValues Settings, List<string> Words)
{
    /// <summary>The message form takes effect first, so that it serves the command line's own faults too.</summary>
    public static Arguments Parse(string[] args, SettingGroup[] groups, MessageLog messages)
    {
        int end = Array.IndexOf(args, "--") is >= 0 and var dashes ? dashes : args.Length;
        var words = new Argument<string[]>("words") { Arity = ArgumentArity.ZeroOrMore, CustomParser = Unconverted };
        var command = new Command("xf8") { words };
        Dictionary<Setting, Option> options = [];
        foreach (SettingGroup group in groups)
        {
            // Building an option takes time, which only those that may have been typed are worth.
            foreach (Setting setting in Array.FindAll(group.Settings, setting => Array.Exists(args, setting.MayBeNamedBy)))
            {
                command.Add(options[setting] = CreateOption(setting));
            }
        }

        // The parser takes a first word that is the command's name as that name, so it gets one to take.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        ParseResult result = command.Parse([command.Name, .. args[..end]], configuration);
        if (options.TryGetValue(CommonSettings.Messages, out Option? form) && result.GetResult(form)?.Tokens is [.., var last]
            && CommonSettings.Messages.Accepts(last.Value))
        {
            messages.Form = CommonSettings.Messages.Parse(last.Value);
        }

        var parsed = new Arguments(new SettingValues(), [.. result.GetResult(words)?.Tokens.Select(token => token.Value) ?? []]);
        if (parsed.Words.Find(word => word is ['-', _, ..]) is { } unknown)
        {
            throw Unknown(unknown, groups.SelectMany(group => group.Settings));
        }

        foreach ((Setting setting, Option option) in options)
        {
            if (result.GetResult(option) is { Implicit: false } given)
            {
                parsed.Take(setting, given);
            }
        }

        if (result.Errors is [var error, ..])
        {
            throw new FatalException(UsageMessages.Usage(error.Message));
        }

        parsed.Words.AddRange(args.Skip(end + 1));
        return parsed;
    }

    /// <summary>Null if it only asked for help or the version, which has then been printed.</summary>
    public static Arguments? ParseOrHelp(string[] args, SettingGroup[] groups, string introduction, Host host, MessageLog messages)
    {
        Arguments parsed = Parse(args, groups, messages);
        messages.Configure(parsed.Settings);
        return HelpText.Answer(host, parsed.Settings, introduction, groups, keysApply: false) ? null : parsed;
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
            Settings.Add(setting, setting.Accepts(token.Value)
                ? token.Value
                : throw new FatalException(UsageMessages.BadValue(typed, token.Value, setting.Expected)));
        }
    }
}
