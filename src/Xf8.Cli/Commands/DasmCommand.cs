using Xf8.Assembling;
using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Diagnostics.Forms;
using Xf8.Dialects.Dasm;
using Xf8.Processors.F8;
using Xf8.Projects.Settings;
using Xf8.Text;

namespace Xf8.Cli.Commands;

/// <summary>xf8 dasm: assembles, with dasm's flags, defaults and output files.</summary>
internal static class DasmCommand
{
    private const int SymbolFileNumber = 4;

    private const string Introduction = """
        xf8 dasm takes dasm's command line. So does xf8 when it is run under the name dasm.

        Usage:
          xf8 dasm FILE [FLAG]... [OPTION]...

        Flags, each with its value attached:
          -f1 -f2 -f3      the image: after its address (default), in hunks, or raw
          -oFILE           the image's name (a.out)
          -lFILE  -LFILE   a listing of the last pass, or of every pass
          -sFILE           a symbol file; -T1 sorts it by value
          -DNAME[=VALUE]   define a symbol with SET, as 0 if there is no value; -M uses EQM
          -IDIR            search here for INCLUDE and INCBIN
          -pN  -PN         at most N passes
          -E0 -E1 -E2      messages as FILE (LINE):, as line LINE FILE, or as FILE:LINE:
          -S               a word that does not fit, or a macro defined twice, is an error
          -R               remove the old image after errors
          -mN              allow an image of N KB, for code under RORG (640)
          -vN              1 prints the segments, 3 the symbols too; -d is ignored
        """;

    private static SettingGroup[] Groups =>
    [
        new("Options",
        [
            CommonSettings.Depfile, CommonSettings.KeepOutput, CommonSettings.Messages, CommonSettings.MaxMessages,
            CommonSettings.NoWarnings, CommonSettings.NoWarn, CommonSettings.WarningsAsErrors, CommonSettings.Strict,
            CommonSettings.Help, CommonSettings.Version,
        ]),
    ];

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        var flags = DasmFlags.Parse(args, TakesValue);
        if (flags.Fault is not null)
        {
            // Reading the long options first lets --messages apply to this fault too.
            CommandArguments.Parse([.. flags.LongOptions], Groups, messages);
            throw flags.Fault;
        }

        messages.Form = MessageForm.Dasm;
        messages.DasmForm = new DasmForm(flags.Style);
        if (flags.LongOptions.Count == 0)
        {
            // The usual line has none of our options, and starts sooner without the table of settings.
            Assemble(flags, new LongOptions(new WarningFilter()), host, messages);
            return;
        }

        SettingValues? settings = CommandArguments.ParseOrHelp([.. flags.LongOptions], Groups, Introduction, host, messages)?.Settings;
        if (settings is not null)
        {
            var options = new LongOptions(
                settings.ForWarnings(), settings.Find(CommonSettings.Depfile), settings.IsOn(CommonSettings.KeepOutput));
            Assemble(flags, options, host, messages);
        }
    }

    private static bool TakesValue(string option) =>
        Array.Exists(Groups[0].Settings, setting => option == "--" + setting.Name && setting is not Switch);

    private static void Assemble(DasmFlags flags, LongOptions options, Host host, MessageLog messages)
    {
        string source = flags.Source ?? throw new FatalException(UsageMessages.NoInput("xf8 dasm"));
        using var session = new BuildSession([source], new DiskFiles(host), host, messages) { DepfileName = options.Depfile };
        OutputFile image = session.Outputs.Add(flags.Output, BuildOutputs.ObjectNumber);
        OutputFile? listingFile = session.AddOutput(flags.Listing, BuildOutputs.ListingNumber);
        OutputFile? symbolFile = session.AddOutput(flags.SymbolFile, SymbolFileNumber);

        var dialect = new DasmDialect(F8Processor.Instance, flags.Options);
        DasmListing? listing = listingFile is null ? null : new DasmListing(messages.DasmForm!);
        AssembledProgram program = session.Assemble(dialect, new AssemblyOptions
        {
            Definitions = flags.Definitions,
            IncludeFolders = flags.Folders,
            Warnings = options.Warnings,
            KeepLines = listing is not null,
            AfterEarlierPass = listing is not null && flags.ListsAllPasses ? listing.Add : null,
        });
        if (!program.WasAbandoned)
        {
            if (!program.HasErrors || options.KeepOutput)
            {
                session.Outputs.Stage(image, DasmImage.Write(program, flags.Format));
            }

            if (listing is not null)
            {
                listing.Add(program);
                session.Outputs.Stage(listingFile!, listing.Bytes);
            }

            if (symbolFile is not null)
            {
                session.Outputs.Stage(symbolFile, DasmSymbolFile.Write(program, flags.SortsByValue));
            }

            session.StageDepfile(flags.Output, program);
            session.Outputs.Commit();
            Describe(program, dialect, flags, text => messages.PrintAside(text, session.Outputs.UseStandardOutput));
        }

        if (program.HasErrors && flags.RemovesOldImage)
        {
            session.Outputs.Remove(image);
        }
    }

    private static void Describe(AssembledProgram program, DasmDialect dialect, DasmFlags flags, Action<string> print)
    {
        if (flags.Verbosity >= 1)
        {
            IEnumerable<string> rows = dialect.Segments.All.Select(segment =>
                $"{DisplayText.Safe(segment.Name),-24} {(segment.Placement.StoresNothing ? "[u]" : ""),-3} "
                + (segment.Origin is not null ? $"{segment.Origin,-8:x4} {segment.Placement.Address:x4}\n" : "????     ????\n"));
            print($"{"SEGMENT NAME",-29}INIT PC  FINAL PC\n" + string.Concat(rows));
            print($"{Phrase.Count(program.Code.Length, "byte")}, after pass {program.Passes}\n");
        }

        if (flags.Verbosity >= 3)
        {
            string symbols = Windows1252.Guess(DasmSymbolFile.Write(program, flags.SortsByValue));
            print(string.Join('\n', symbols.Split('\n').Select(DisplayText.Safe)));
        }
    }

    private sealed record LongOptions(WarningFilter Warnings, string? Depfile = null, bool KeepOutput = false);
}
