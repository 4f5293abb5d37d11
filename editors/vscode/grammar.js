// The TextMate grammar, for all four dialects at once. Where they read the same text differently, as with $10, it takes the likelier
// meaning, and the language server's semantic tokens correct it.
const { raw } = String;

/** @param {string} text */
const words = (text) => text.trim().split(/\s+/);

const withoutOperands = words("ADC AM AMD CLR CM COM DI EI INC LM LNK NM NOP OM PK POP ST XDC XM");
const withScratchpad = words("AS ASD DS NS XS");
const withValues = words("AI BC BF BM BNC BNO BNZ BP BR BR7 BT BZ CI DCI IN INS JMP LI LIS LISL LISU NI OI OUT OUTS PI SL SR XI");

export const mnemonics = ["LR", ...withoutOperands, ...withScratchpad, ...withValues];

const otherDirectives = words(`
    ADDR ALIGN ASSERT BASE BIN BLOCK BYTE CASE CHARMAP CHARSET CODEPAGE DA DB DBYTE DC DD DECM DEPHASE DINST DOTTEDSTRUCTS DQ DV DW
    ECHO EIF EJECT ELIF ELSE ELSECASE ELSEIF END ENDC ENDCASE ENDIF ENDM ENDR ENDS ENDSECTION ENDSTRUC ENDSTRUCT ENDUNION ENUM
    ENUMCONF EQM EQU ERR ERROR EVAL EXITM EXTEND FATAL FILL FORWARD FUNCTION GLOBAL IF IFB IFCONST IFDEF IFEXIST IFNB IFNCONST
    IFNDEF IFNEXIST IFNUSED IFNZRO IFUSED IFZERO INTSYNTAX IRP IRPC LABEL LIST LISTING LONG MAC MACEXP MACEXP_DFT MACEXP_OVR MACRO
    MAXCPU MAXNEST MESSAGE MEXIT NESTMAX NEWPAGE NEXTENUM NOLIST OCT ONCE ORG OUTRADIX PAGE PAGESIZE PHASE POPV PORT PRINT PRTEXIT
    PRTINIT PUBLIC PUNCH PUSHV RADIX REG RELAXED REND REPEAT REPEND REPT RES RESTORE RORG RS SAVE SECTION SEG SEGMENT SELECT SET
    SETSTR SHARED SHFT SHIFT SPACE STRUC STRUCT SUBROUTINE SWITCH SYMBOL TRACE UNION WARNING WHILE WORD XREF ZERO`);

const scratchpadNames = words("S I D J HU HL");
const registerNames = [...scratchpadNames, ...words("A W IS H K KU KL Q QU QL DC DC0 P0 PC0 P PC1")];

// Themes colour these as they do the server's tokens, so a word keeps its colour when the server answers.
const MNEMONIC = "keyword.control.mnemonic";
const DIRECTIVE = "keyword.control.directive";
const MACRO = "entity.name.function.preprocessor";

/** @param {string[]} list */
const anyOf = (list) => `(?i:${list.join("|")})`;

/** @type {(scope: string, match: string) => object} */
const token = (scope, match) => ({ name: `${scope}.f8`, match });

/** @type {(...scopes: string[]) => object} */
const captures = (...scopes) => Object.fromEntries(scopes.map((scope, index) => [index + 1, { name: `${scope}.f8` }]));

/** @type {(rule: string) => object} */
const include = (rule) => ({ include: `#${rule}` });

/**
 * An operator, and what may follow it on its line.
 * @type {(scope: string, operator: string, ...patterns: object[]) => object}
 */
const statement = (scope, operator, ...patterns) => ({
    begin: `(${operator})`,
    beginCaptures: captures(scope),
    end: "$",
    patterns: [include("comment"), ...patterns],
});

/** @type {(list: string[], ...patterns: object[]) => object} */
const instruction = (list, ...patterns) => statement(MNEMONIC, raw`[.!]?${anyOf(list)}(?![\w.])`, ...patterns);

/**
 * dasm allows a size after a directive.
 * @type {(list: string[], ...patterns: object[]) => object}
 */
const directive = (list, ...patterns) => statement(DIRECTIVE, raw`[.#!]?${anyOf(list)}(?i:\.[bwlsu])?(?![\w.])`, ...patterns);

/**
 * A name is a register only where it is a whole operand.
 * @param {string[]} names
 */
const register = (names) =>
    token("support.type.register", raw`(?<=[\s,])(?:${anyOf(names)}|\((?i:is)\)[+-]?)(?=\s*(?:[,;]|/\*|$)|\s+[A-Za-z])`);

/** Fairchild's and libasm's comments need no mark: a word after a whole operand and a blank starts one. */
const BARE_TEXT = "[A-Za-z][^;]*?(?=;|$)";
const bareComment = {
    patterns: [
        token("comment.line.bare", raw`(?!\G)(?<=[\w')\]]|\w[:.])\s+(?!(?i:dup)\b)${BARE_TEXT}`),

        // A star is a whole operand only where it stands first. Elsewhere it multiplies.
        { match: raw`\G\s+(\*)\s+(${BARE_TEXT})`, captures: captures("keyword.operator", "comment.line.bare") },
    ],
};

const operands = include("operands");

const statements = [
    instruction(withoutOperands, token("comment.line.bare", BARE_TEXT)),
    instruction(["LR"], register(registerNames), bareComment, operands),
    instruction(withScratchpad, register(scratchpadNames), bareComment, operands),
    instruction(withValues, bareComment, operands),
    directive(["TITLE"], token("string.unquoted", raw`\S.*`)),
    directive(["HEX"], token("constant.numeric", raw`\h+`)),
    directive(["PROCESSOR", "CPU"], token("constant.language", raw`\w[\w/]*`)),
    directive(["INCLUDE", "INCBIN", "INCDIR", "BINCLUDE"], token("string.unquoted", raw`\G\s+[^\s;,"]+`), operands),
    directive(words("ORG RORG EQU DC DA RS"), bareComment, operands),
    directive(otherDirectives, operands),
    statement(DIRECTIVE, ":?=", operands),
    statement(MACRO, raw`[A-Za-z_.][\w.]*`, operands),
];

const afterQuote = raw`(?=[\s,;)\]+\-*/&|!<>=:.]|$)`;

const operandPatterns = [
    token("variable.parameter", raw`\{\d+\}`),
    token("constant.numeric", raw`\b(?i:[hxobdt](?:l\d+)?)'\h+'`),
    token("string.quoted.single", raw`\b(?i:[ca](?:l\d+)?)'(?:[^']|'')*'`),

    // X8 and dasm leave a character's quote open, so a later quote closes it only where an operand could end.
    token("string.quoted.single", raw`'(?!.\s*;|.(?:[-+]\w+)?,\s*')(?:\\.|''|[^'])+'${afterQuote}|'.'?`),

    // Only AS has escapes: elsewhere "\" is a whole string.
    token("string.quoted.double", raw`"(?:\\.|[^"\\])*"${afterQuote}|"[^"]*"|".`),
    token("variable.other.local", raw`\b\d+\$|\$\$\w+`),
    token("constant.numeric", raw`(?<![\w)\]])(?:\$\h+\b|%[01]+\b|@[0-7]+\b)|(?i:\^[bodh])?\d\w*`),
    token("keyword.operator", raw`(?<![\w)\]])(?i:\^[bodhclmt])|\b(?i:dup)\b`),
    token("variable.other", raw`\.?[A-Za-z_]\w*(?:\.\w+)*`),
    token("keyword.operator", "[-+*/%&|^~!<>=?#]"),
];

const conditionPatterns = [
    // After a final comma or arrow, this takes in the line's end and the mark of the next comment.
    { begin: raw`(,|->)\s*$`, beginCaptures: captures("keyword.operator"), end: raw`^(?:\s*[;*])?` },
    token("string.quoted.double", raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])+'`),
    token("constant.numeric", raw`\b\d\w*(?:\.\d+)?`),
    token("keyword.other", raw`\b(?:any|old|sym|calls|runs|with)\b`),
    token(
        "support.type.register",
        raw`\b(?:[awphkq]|is|dc1?|pc|r\d*|carry|zero|positive|overflow|mem|port|pixel|clocks|serial|screen)\b`,
    ),
    token("variable.other", raw`\.?[A-Za-z_]\w*|\$\d+`),
    token("keyword.operator", raw`->|\.\.|[-+*/%&|^~!<>=?]`),
];

/** The second form ends a comment that was to go on, where no comment follows. */
const LINE_END = "$|^";
const ANNOTATION = "keyword.control.annotation";

const annotations = [
    {
        begin: raw`\b(xf8:\s*test)\b\s*(.*?)(?=\s+(?:calls\s|runs\s+[\d.])|:|->|;|$)`,
        beginCaptures: captures(ANNOTATION, "entity.name.function.test"),
        end: `(?=;)|${LINE_END}`,
        patterns: conditionPatterns,
    },
    { begin: raw`\b(xf8:\s*assert)\b`, beginCaptures: captures(ANNOTATION), end: `(?=;)|${LINE_END}`, patterns: conditionPatterns },
    {
        begin: raw`\b(xf8:\s*log)\b`,
        beginCaptures: captures(ANNOTATION),
        end: "$",
        contentName: "string.unquoted.f8",
        patterns: [
            token("constant.character.escape", raw`\{\{|\}\}`),
            { begin: raw`\{`, end: raw`\}|$`, patterns: conditionPatterns },
        ],
    },
    { match: raw`\b(xf8:\s*ignore)\b((?:[\s,]+(?:[A-Z]:)?[A-Z]{2}\b)*)`, captures: captures(ANNOTATION, "constant.language") },
];

/** @type {(scope: string, begin: string, end: string) => object} */
const comment = (scope, begin, end) => ({ name: `${scope}.f8`, begin, end, patterns: [include("annotations")] });

export const grammar = {
    name: "F8 Assembly",
    scopeName: "source.f8",
    patterns: [
        // dasm's "* = $800" sets the address.
        comment("comment.line.asterisk", raw`^\s*\*(?!\s*=\s*[\w$%(\[*.])`, LINE_END),
        include("comment"),
        token("entity.name.function.label", raw`^(?!#|/\*)(?:\w+,(?=\S))?[^\s;:,=]+[:,]?|^\s+(?:[\w.$]+:(?!=)|\^[\w.]+)`),
        ...statements,
    ],
    repository: {
        comment: { patterns: [comment("comment.line.semicolon", ";", LINE_END), comment("comment.block", raw`/\*`, raw`\*/`)] },
        annotations: { patterns: annotations },
        operands: { patterns: operandPatterns },
    },
};
