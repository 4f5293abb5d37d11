using Xf8.Assembling;
using Xf8.Cli.Files;
using Xf8.Cli.Settings;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Diagnostics.Forms;
using Xf8.Dialects.Dasm;
using Xf8.Processors.F8;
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

    public static void Run(string[] args, Host host, MessageLog messages)
    {
        var flags = DasmFlags.Parse(
            args, option => Array.Exists(Group().Settings, known => option == "--" + known.Name && known is not Switch));
        if (flags.Fault is { } fault)
        {
            // Reading the long options first lets --messages apply to this fault too.
            Arguments.Parse([.. flags.LongOptions], [Group()], messages);
            throw fault;
        }

        var form = new DasmForm(flags.Style);
        (messages.Form, messages.DasmForm) = (MessageForm.Dasm, form);
        SettingValues settings = flags.LongOptions.Count == 0
            ? new()
            : Arguments.Parse([.. flags.LongOptions], [Group()], messages).Settings;
        if (flags.LongOptions.Count > 0 && HelpText.Answer(host, settings, Introduction, [Group()], keysApply: false))
        {
            return;
        }

        messages.Configure(settings);
        string source = flags.Source ?? throw new FatalException(UsageMessages.NoInput("xf8 dasm"));
        using var invocation = new Invocation(host, messages, [source], depfileName: settings.Find(CommonSettings.Depfile));
        OutputFile image = invocation.Outputs.Add(flags.Output, Build.ObjectNumber);
        OutputFile? listingFile = flags.Listing is null ? null : invocation.Outputs.Add(flags.Listing, Build.ListingNumber);
        OutputFile? symbolFile = flags.SymbolFile is null ? null : invocation.Outputs.Add(flags.SymbolFile, SymbolFileNumber);

        var dialect = new DasmDialect(F8Processor.Instance, flags.Options);
        var listing = new DasmListing(form);
        AssembledProgram program = invocation.Assemble(dialect, settings.ForAssembly(keepLines: listingFile is not null) with
        {
            Definitions = flags.Definitions,
            IncludeFolders = flags.Folders,
            AfterEarlierPass = flags.ListsAllPasses ? listing.Add : null,
        });
        if (!program.WasAbandoned)
        {
            if (!program.HasErrors || settings.IsOn(CommonSettings.KeepOutput))
            {
                invocation.Outputs.Stage(image, DasmImage.Write(program, flags.Format));
            }

            if (listingFile is not null)
            {
                listing.Add(program);
                invocation.Outputs.Stage(listingFile, listing.Bytes);
            }

            if (symbolFile is not null)
            {
                invocation.Outputs.Stage(symbolFile, DasmSymbolFile.Write(program, flags.SortsByValue));
            }

            invocation.StageDepfile(flags.Output, program);
            invocation.Outputs.Commit();
            Describe(program, dialect, flags, text => messages.PrintAside(text, invocation.Outputs.UseStandardOutput));
        }

        if (program.HasErrors && flags.RemovesOldImage)
        {
            invocation.Outputs.Remove(image);
        }
    }

    private static SettingGroup Group() => new(
        "Options",
        [
            CommonSettings.Depfile, CommonSettings.KeepOutput, CommonSettings.Messages, CommonSettings.MaxMessages, CommonSettings.NoWarnings, CommonSettings.NoWarn, CommonSettings.WarningsAsErrors,
            CommonSettings.Strict, CommonSettings.Help, CommonSettings.Version,
        ]);

    private static void Describe(AssembledProgram program, DasmDialect dialect, DasmFlags flags, Action<string> print)
    {
        if (flags.Verbosity >= 1)
        {
            IEnumerable<string> rows = dialect.Segments.All.Select(segment =>
                $"{DisplayText.Safe(segment.Name),-24} {(segment.Placement.StoresNothing ? "[u]" : ""),-3} "
                + (segment.Origin is { } origin ? $"{origin,-8:x4} {segment.Placement.Address:x4}\n" : "????     ????\n"));
            print($"{"SEGMENT NAME",-29}INIT PC  FINAL PC\n" + string.Concat(rows));
            print($"{Phrase.Count(program.Code.Length, "byte")}, after pass {program.Passes}\n");
        }

        if (flags.Verbosity >= 3)
        {
            string symbols = Windows1252.Guess(DasmSymbolFile.Write(program, flags.SortsByValue));
            print(string.Join('\n', symbols.Split('\n').Select(DisplayText.Safe)));
        }
    }
}
