using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Processors;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>The instructions, the directives of AS and libasm that we have, and those that we refuse by name.</summary>
internal sealed class AsVocabulary
{
    private const string OneValue = "one value", OneAddress = "one address";

    private const string Ignored = "MACEXP MACEXP_DFT MACEXP_OVR MAXNEST NESTMAX PAGE PAGESIZE PRTEXIT PRTINIT SHARED LIST";

    private const string LeftOut = "ASSUME BIGENDIAN COMPMODE DN DO DT ENDEXPECT EXPECT IRPN OPTION PADDING READ REG";

    private const string CmosInstructions = "HAL HET";

    private readonly KeywordTable<Keyword> words = new();
    private readonly AsDialect dialect;
    private readonly Engine engine;
    private readonly StatementBuilder statement;
    private readonly AsExpressionReader expressions;

    public AsVocabulary(AsDialect dialect, Engine engine, StatementBuilder statement, AsExpressionReader expressions)
    {
        this.dialect = dialect;
        this.engine = engine;
        this.statement = statement;
        this.expressions = expressions;
        var instructions = new AsInstructions(dialect, engine, statement, expressions);
        foreach (Mnemonic mnemonic in dialect.Processor.Mnemonics)
        {
            Add(mnemonic.Name, instructions.Parser(mnemonic));
        }

        AddDefinitionsAndData();
        AddScopesAndTables();
        AddLayout(dialect.Layout);
        AddConditionals(dialect.Conditionals);
        AddMacros(dialect.Macros);
        AddSettingsAndMessages(dialect.Settings);
        Add(LeftOut, Refusal("directive"));
        Add(CmosInstructions, Refusal("CMOS instruction"));
    }

    public IEnumerable<string> Names => words.Words.Where(word => char.IsAsciiLetter(word[0]));

    public IEnumerable<string> SupportedNames => Names.Except($"{LeftOut} {CmosInstructions}".Split(' '));

    /// <summary>A dot may come before the name.</summary>
    public Keyword? Find(ReadOnlySpan<byte> name) => words.Find(name.StartsWith("."u8) ? name[1..] : name);

    private void AddDefinitionsAndData()
    {
        var definitions = new AsDefinitions(dialect, engine, statement, expressions);
        Add("EQU = LABEL PORT", definitions.Assignment(asVariable: false));
        Add("SET := EVAL", definitions.Assignment(asVariable: true));
        Add("ENUM NEXTENUM", definitions.ReadEnum);
        AddLater("ENUMCONF", definitions.ReadEnumStep);
        Add("FUNCTION", definitions.ReadFunction, needsLabel: true);

        var data = new AsData(dialect, engine, statement, expressions);
        Add("DB", data.Parser("DB", 1));
        Add("DC", data.Parser("DC", 1));
        Add("DW", data.Parser("DW", 2));
        Add("DA", data.Parser("DA", 2));
        Add("DD", data.Parser("DD", 4));
        Add("DQ", data.Parser("DQ", 8));
        Add("RS", Values(new Directive(data.Reserve), 1, 1, "one count of bytes"));

        var files = new AsFiles(dialect, engine);
        Add("INCLUDE", FileName(new Directive(files.Include), 0));
        Add("BINCLUDE", FileName(new Directive(files.IncludeBinary), 2));
        Add("IFEXIST", FileName(dialect.Conditionals.If(files.Exists), 0));
        Add("IFNEXIST", FileName(dialect.Conditionals.If(files.Exists, wanted: false), 0));
    }

    private void AddScopesAndTables()
    {
        AddLater("SECTION", dialect.Sections.ReadStart);
        AddLater("ENDSECTION", dialect.Sections.ReadEnd);
        AddLater("PUBLIC GLOBAL FORWARD", dialect.Sections.ReadDeclarations);
        AddLater("STRUCT STRUC UNION", dialect.Structures.ReadStart);
        AddLater("ENDSTRUCT ENDSTRUC ENDS ENDUNION", dialect.Structures.ReadEnd);
        AddLater("DOTTEDSTRUCTS", dialect.Settings.ReadDottedStructures);
        AddLater("CHARSET", dialect.CharacterSets.ReadCharacterSet);
        AddLater("CODEPAGE", dialect.CharacterSets.ReadCodePage);
        AddLater("PUSHV POPV", dialect.Stacks.Read);
    }

    private void AddLayout(AsLayout layout)
    {
        Add("ORG", Values(new Directive(layout.SetOrigin), 1, 1, OneAddress));
        Add("RORG", Values(new Directive(layout.MoveOrigin), 1, 1, "one distance"));
        Add("PHASE", Values(new Directive(layout.Phase), 1, 1, OneAddress));
        Add("DEPHASE", Alone(new Directive(layout.Dephase)));
        Add("ALIGN", Values(new Directive(layout.Align), 1, 2, "a boundary, and perhaps a fill byte"));
        Add("SAVE", Alone(new Directive(layout.Save)));
        Add("RESTORE", Alone(new Directive(layout.Restore)));
        Add("END", Values(new End("END"), 0, 1, "an entry address or nothing"));
    }

    private void AddConditionals(AsConditionals conditionals)
    {
        const string EndIf = AsConditionals.EndIfName, EndCase = AsConditionals.EndCaseName;
        Add("IF", Values(conditionals.If(conditionals.IsTrue), 1, 1, OneValue));
        Add("IFDEF", Values(conditionals.If(conditionals.IsDefined), 1, 1, "one symbol"));
        Add("IFNDEF", Values(conditionals.If(conditionals.IsDefined, wanted: false), 1, 1, "one symbol"));
        Add("IFUSED", Values(conditionals.If(conditionals.IsUsed), 1, 1, "one symbol"));
        Add("IFNUSED", Values(conditionals.If(conditionals.IsUsed, wanted: false), 1, 1, "one symbol"));
        Add("IFB IFNB", (ref scanner, keyword) =>
        {
            bool isBlank = AsText.TakeArguments(ref scanner).TrueForAll(argument => argument.Length == 0);
            return conditionals.If(_ => isBlank, wanted: keyword.Name == "IFB");
        });
        Add("ELSEIF", Values(conditionals.Branch("ELSEIF", EndIf), 0, 1, "one value or none"));
        Add("ELSE", Values(conditionals.Branch("ELSE", EndIf), 0, 1, "one value or none"));
        Add("ENDIF ENDC", Alone(conditionals.End(EndIf)));
        Add("SWITCH SELECT", Values(conditionals.Switch(), 1, 1, OneValue));
        Add("CASE", Values(conditionals.Branch("CASE", EndCase), 1, int.MaxValue, "values with commas between them"));
        Add("ELSECASE", Alone(conditionals.Branch("ELSECASE", EndCase)));
        Add(EndCase, Alone(conditionals.End(EndCase)));
    }

    private void AddMacros(AsMacros macros)
    {
        Add("MACRO", macros.ReadDefinition, needsLabel: true);
        Add("REPT", macros.ReadRepeat);
        Add("WHILE", macros.ReadWhile);
        Add("IRP", macros.ReadEachArgument);
        Add("IRPC", macros.ReadEachCharacter);
        Add("ENDM ENDR", Alone(new Directive(macros.ReportStrayEnd) { Nesting = Nesting.ClosesBody }));
        Add("EXITM", Alone(new Directive(macros.Exit)));
        Add("SHIFT SHFT", Alone(new Directive(macros.Shift)));
    }

    private void AddSettingsAndMessages(AsSettings settings)
    {
        Add("CPU", settings.ReadProcessor);
        Add("RADIX OUTRADIX", settings.ReadRadix);
        Add("RELAXED", settings.ReadRelaxed);
        Add("INTSYNTAX", settings.ReadNotations);
        Add("SEGMENT", settings.ReadSegment);
        Add("LISTING", AsSettings.ReadListing);
        Add("TITLE", (ref scanner, _) => ListingControl.Title(statement, scanner));
        Add("NEWPAGE", (ref _, _) => new ListingControl(LineKind.NewPage));
        Add(Ignored, (ref _, _) => EmptyStatement.Instance);

        // AS prints in every pass, so programs test MOMPASS; a line from an earlier pass alone must not be lost.
        Add("MESSAGE", Saying((text, position) => engine.Reporter.PrintLasting(position, text)));
        Add("WARNING", Saying((text, position) => engine.Reporter.ReportLasting(position, AsMessages.UserWarning(text))));
        Add("ERROR", Saying((text, position) => engine.Reporter.ReportLasting(position, ProgramMessages.UserError(text))));
        Add("FATAL", Saying((text, position) => engine.Report(position, AsMessages.UserFatal(text))));
    }

    private OperandParser Saying(Action<string, int> say) => Values(
        new Directive((in line) =>
        {
            Value text = engine.Evaluate(engine.Operands(line)[0]);
            if (text.IsKnown)
            {
                say(Windows1252.Guess(dialect.Strings.Show(text)), line.OperatorPosition);
            }
        }),
        1, 1, "one string");

    private OperandParser Alone(Operation operation) => Values(operation, 0, 0, "none");

    private OperandParser Values(Operation operation, int fewest, int most, string wanted) => (ref scanner, keyword) =>
    {
        expressions.ReadList(ref scanner, keyword.Name, fewest, most, wanted);
        return operation;
    };

    private OperandParser FileName(Operation operation, int mostValues) => (ref scanner, keyword) =>
    {
        int position = scanner.Position;
        statement.AddOperand(dialect.Terms.AddString(TakeFileName(ref scanner), position));
        if (mostValues > 0)
        {
            scanner.Accept(',');
        }

        string wanted = mostValues == 0 ? "one file name" : "a file name, an offset and a length";
        expressions.ReadList(ref scanner, keyword.Name, 0, mostValues, wanted);
        return operation;
    };

    /// <summary>A name in quotes ends with them, if a comment follows that has no semicolon.</summary>
    private ReadOnlySpan<byte> TakeFileName(scoped ref LineScanner scanner)
    {
        LineScanner ahead = scanner;
        ahead.Index += scanner.Current == '"' ? AsText.PieceLength(scanner.Rest) : 0;
        ahead.SkipBlanks();
        bool hasComment = ahead.Index > scanner.Index && expressions.AtUnmarkedComment(ahead);
        LineScanner name = hasComment ? scanner.UpTo(ahead.Index) : scanner;
        ReadOnlySpan<byte> text = AsText.TakeArgument(ref name).Trim((byte)'"');
        scanner.Index = name.Index;
        return text;
    }

    private OperandParser Refusal(string kind) => (ref _, keyword) =>
    {
        statement.Report(statement.OperatorPosition, SyntaxMessages.Unsupported(kind, keyword.Name));
        return UnknownOperation.Instance;
    };

    /// <summary>For directives that the first release refused.</summary>
    private void AddLater(string names, OperandParser read) => Add(names, (ref scanner, keyword) =>
    {
        dialect.NoteLaterForm();
        return read(ref scanner, keyword);
    });

    private void Add(string names, OperandParser read, bool needsLabel = false)
    {
        foreach (string name in names.Split(' '))
        {
            words.Set(name, new Keyword(name, read) { NeedsLabel = needsLabel });
        }
    }
}
