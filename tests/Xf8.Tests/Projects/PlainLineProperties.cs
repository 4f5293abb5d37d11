using CsCheck;
using Xf8.Projects.Settings;

namespace Xf8.Tests.Projects;

public sealed class PlainLineProperties
{
    private static readonly string[] Words =
    [
        "-o", "--output", "-l", "-D", "-I", "-f", "--radix", "--messages", "-w", "--octal", "--", "-", "-oa", "--output=a", "--o",
        "a.asm", "b c", "xf8", "@a", "a=1", "a:b", "\"a\"", "/o", "", "hex", "json", "8", "true",
    ];

    /// <summary>The short way for the usual command line must never read one otherwise than the parser does.</summary>
    [Fact]
    public void APlainLineMeansWhatTheParserMakesOfIt()
    {
        int withOptions = 0;
        Gen.OneOfConst(Words).Array[1, 5].Check(20_000, args =>
        {
            Arguments? plain = Arguments.ParsePlain(args, CommonSettings.Groups);
            if (plain is not null && plain.Words.Count < args.Length)
            {
                withOptions++;
                Assert.Equal(Describe(Arguments.ParseAny(args, CommonSettings.Groups, useForm: null)), Describe(plain));
            }
        });
        Assert.True(withOptions > 500);
    }

    private static List<string> Describe(Arguments arguments) =>
    [
        .. arguments.Words,
        .. CommonSettings.All.Where(arguments.Settings.Has).Select(setting => setting.Name),
        .. arguments.Settings.Paths(except: CommonSettings.Sources).Order().Select(path => $"path {path}"),
        .. arguments.Settings.All(CommonSettings.Output),
        .. arguments.Settings.All(CommonSettings.Define).Select(definition => $"{definition}"),
        .. arguments.Settings.All(CommonSettings.Format).Select(format => format.Name),
        .. arguments.Settings.All(CommonSettings.Radix).Select(radix => $"{radix}"),
    ];
}
