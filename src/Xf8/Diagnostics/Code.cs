namespace Xf8.Diagnostics;

internal enum Severity
{
    /// <summary>Says what xf8 chose. No option makes it an error.</summary>
    Note,
    Warning,
    Error,

    /// <summary>An error that ends the run, and that no option silences.</summary>
    Fatal,
}

/// <summary>A kind of message. docs/messages.md gives the cause and cure of each.</summary>
internal sealed record Code(string Name, Severity Severity)
{
    // The manual's codes
    public static readonly Code DeviceFull = new("E:DF", Severity.Fatal);
    public static readonly Code LocalTableFull = new("E:LT", Severity.Fatal);
    public static readonly Code OpenError = new("E:OE", Severity.Fatal);
    public static readonly Code PhaseError = new("E:PE", Severity.Fatal);
    public static readonly Code ReadError = new("E:RE", Severity.Fatal);
    public static readonly Code SymbolTableFull = new("E:ST", Severity.Fatal);
    public static readonly Code WriteError = new("E:WE", Severity.Fatal);
    public static readonly Code BadNesting = new("E:BN", Severity.Error);
    public static readonly Code BranchRange = new("E:BR", Severity.Error);
    public static readonly Code DigitOutsideRadix = new("E:DR", Severity.Error);
    public static readonly Code IllegalLabel = new("E:IL", Severity.Error);
    public static readonly Code IllegalOperand = new("E:IO", Severity.Error);
    public static readonly Code LineOverflow = new("E:LO", Severity.Error);
    public static readonly Code LocalSyntax = new("E:LS", Severity.Error);
    public static readonly Code MultipleLabel = new("E:ML", Severity.Error);
    public static readonly Code MissingOperator = new("E:MO", Severity.Error);
    public static readonly Code TooComplex = new("E:OC", Severity.Error);
    public static readonly Code OperandMissing = new("E:OM", Severity.Error);
    public static readonly Code OperandSyntax = new("E:OS", Severity.Error);
    public static readonly Code PermanentSymbol = new("E:PS", Severity.Error);
    public static readonly Code RegisterValue = new("E:RV", Severity.Error);
    public static readonly Code TooLate = new("E:TL", Severity.Error);
    public static readonly Code UndefinedSymbol = new("E:US", Severity.Error);
    public static readonly Code NoEnd = new("W:EF", Severity.Warning);
    public static readonly Code UnclosedConditional = new("W:UC", Severity.Warning);

    // Our own
    public static readonly Code CommandLine = new("E:CL", Severity.Fatal);
    public static readonly Code LimitExceeded = new("E:XL", Severity.Fatal);
    public static readonly Code WrongProcessor = new("E:PR", Severity.Fatal);
    public static readonly Code UnclearDialect = new("E:DI", Severity.Fatal);
    public static readonly Code UserFatal = new("E:UF", Severity.Fatal);
    public static readonly Code Unsupported = new("E:NS", Severity.Error);
    public static readonly Code IncludeFault = new("E:IN", Severity.Error);
    public static readonly Code BadOrigin = new("E:OR", Severity.Error);
    public static readonly Code UserError = new("E:UE", Severity.Error);
    public static readonly Code Checksum = new("E:CS", Severity.Error);
    public static readonly Code BadRecord = new("E:RF", Severity.Error);
    public static readonly Code BadPicture = new("E:PX", Severity.Error);
    public static readonly Code RomOverflow = new("E:RS", Severity.Error);
    public static readonly Code UndefinedOpcode = new("E:UO", Severity.Error);
    public static readonly Code MissingEntry = new("E:BI", Severity.Error);
    public static readonly Code BadCondition = new("E:CN", Severity.Error);
    public static readonly Code DebuggerCommand = new("E:DB", Severity.Error);
    public static readonly Code FalseAssertion = new("E:AS", Severity.Error);
    public static readonly Code TestFailed = new("E:TF", Severity.Error);
    public static readonly Code RunLimit = new("W:RL", Severity.Warning);
    public static readonly Code NotReached = new("W:NR", Severity.Warning);
    public static readonly Code AccumulatorLost = new("W:AC", Severity.Warning);
    public static readonly Code ReturnAddressLost = new("W:RA", Severity.Warning);
    public static readonly Code FallsIntoData = new("W:FD", Severity.Warning);
    public static readonly Code MissingRange = new("W:MR", Severity.Warning);
    public static readonly Code ColumnOne = new("W:CO", Severity.Warning);
    public static readonly Code FarColour = new("W:PX", Severity.Warning);
    public static readonly Code Ignored = new("W:IG", Severity.Warning);
    public static readonly Code MacroEnd = new("W:ME", Severity.Warning);
    public static readonly Code Redefinition = new("W:RD", Severity.Warning);
    public static readonly Code UserWarning = new("W:UW", Severity.Warning);
    public static readonly Code ValueCut = new("W:VC", Severity.Warning);
    public static readonly Code Overlap = new("W:OV", Severity.Warning);
    public static readonly Code UnreadFile = new("W:UF", Severity.Warning);
    public static readonly Code UnmarkedComment = new("W:CM", Severity.Warning);
    public static readonly Code PredefinedAsNumber = new("W:PN", Severity.Warning) { NeedsStrict = true };
    public static readonly Code IndirectByNumber = new("W:RN", Severity.Warning) { NeedsStrict = true };
    public static readonly Code FormatGuessed = new("W:FG", Severity.Warning) { NeedsStrict = true };
    public static readonly Code HiddenRom = new("W:HR", Severity.Warning) { NeedsStrict = true };
    public static readonly Code LostInBios = new("W:BV", Severity.Warning) { NeedsStrict = true };
    public static readonly Code EmptyVector = new("W:IV", Severity.Warning) { NeedsStrict = true };
    public static readonly Code UnwrittenValue = new("W:UV", Severity.Warning) { NeedsStrict = true };
    public static readonly Code ChangedByInterrupt = new("W:IC", Severity.Warning) { NeedsStrict = true };
    public static readonly Code WriteToRom = new("W:WR", Severity.Warning) { NeedsStrict = true };
    public static readonly Code BiosStack = new("W:BS", Severity.Warning) { NeedsStrict = true };
    public static readonly Code BadAnnotation = new("W:CN", Severity.Warning) { NeedsStrict = true };
    public static readonly Code UntriedDialects = new("W:DU", Severity.Warning) { NeedsStrict = true };
    public static readonly Code PictureChoice = new("N:PX", Severity.Note);
    public static readonly Code HelpTopic = new("N:HT", Severity.Note);
    public static readonly Code StartAddress = new("N:SA", Severity.Note);
    public static readonly Code CommandWord = new("N:CW", Severity.Note);

    /// <summary>The default for <see cref="Message.NeedsStrict"/>.</summary>
    public bool NeedsStrict { get; private init; }

    public bool IsError => Severity >= Severity.Error;

    public static IReadOnlyList<Code> Warnings =>
    [
        NoEnd, UnclosedConditional, RunLimit, NotReached, AccumulatorLost, ReturnAddressLost, FallsIntoData, MissingRange, ColumnOne,
        FarColour, Ignored, MacroEnd, Redefinition, UserWarning, ValueCut, Overlap, UnreadFile, UnmarkedComment, PredefinedAsNumber,
        IndirectByNumber, FormatGuessed, HiddenRom, LostInBios, EmptyVector, UnwrittenValue, ChangedByInterrupt, WriteToRom,
        BiosStack, BadAnnotation, UntriedDialects,
    ];
}
