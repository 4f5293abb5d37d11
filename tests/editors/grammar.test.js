// The extension's grammar, in the engine that VS Code uses.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { grammar, mnemonics } from "../../editors/vscode/grammar.js";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

await oniguruma.loadWASM(readFileSync(new URL(import.meta.resolve("vscode-oniguruma/release/onig.wasm"))));
const registry = new textmate.Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar: async () => grammar });
const tokenizer = await registry.loadGrammar(grammar.scopeName);

const KINDS = {
    "comment.": "comment",
    "entity.name.function.label": "label",
    "entity.name.function.preprocessor": "macro",
    "entity.name.function.test": "name",
    "keyword.control.mnemonic": "mnemonic",
    "keyword.control.annotation": "mark",
    "keyword.control.directive": "directive",
    "keyword.operator": "operator",
    "keyword.other": "keyword",
    "support.type.register": "register",
    "constant.numeric": "number",
    "constant.": "constant",
    "string.": "string",
    "variable.": "symbol",
};

/** Each token with a kind, as [kind, text]. Neighbouring parts of a comment are joined. */
function tokensOf(source) {
    const tokens = [];
    let state = textmate.INITIAL;
    for (const line of source.split("\n")) {
        const result = tokenizer.tokenizeLine(line, state);
        state = result.ruleStack;
        let previous;
        for (const { startIndex, endIndex, scopes } of result.tokens) {
            const kind = Object.entries(KINDS).find(([prefix]) => scopes.at(-1).startsWith(prefix))?.[1];
            const text = line.slice(startIndex, endIndex);
            if (kind === "comment" && previous?.[0] === kind) {
                previous[1] += text;
            } else {
                previous = [kind, text];
                tokens.push(previous);
            }
        }
    }

    return tokens.map(([kind, text]) => [kind, text.trim()]).filter(([kind, text]) => kind && !/^[,:[\]()\s]*$/.test(text));
}

const LINES = {
    X8: [
        ["START,\tLI\t^D123\t; go", "label START,|mnemonic LI|number ^D123|comment ; go"],
        ["$1\tBR\t.", "label $1|mnemonic BR"],
        ["LI\tDS\tD", "label LI|mnemonic DS|register D"],
        ["\tLR\tCOUNT,A", "mnemonic LR|symbol COUNT|register A"],
        ["\tLI\tA", "mnemonic LI|symbol A"],
        ["\tLI\t^MTABLE+0FF", "mnemonic LI|operator ^M|symbol TABLE|operator +|number 0FF"],
        [`\t.BYTE\t"Hi; ",'",'A+1,';`, `directive .BYTE|string "Hi; "|string '"|string 'A|operator +|number 1|string ';`],
        ["\t.BYTE\t'A,'B ; the users' keys", "directive .BYTE|string 'A|string 'B|comment ; the users' keys"],
        ["\tCI\t'A ; the users' keys", "mnemonic CI|string 'A|comment ; the users' keys"],
        ["\t.TITLE\t8 X 8", "directive .TITLE|string 8 X 8"],
        ["main_loop: wait 1<<4", "label main_loop:|macro wait|number 1|operator <|operator <|number 4"],
    ],
    dasm: [
        ["\tprocessor f8", "directive processor|constant f8"],
        ['#include "ves.h"', 'directive #include|string "ves.h"'],
        [".again\tlr a,(is)+ /* on\n li 1 */", "label .again|mnemonic lr|register a|register (is)+|comment /* on|comment li 1 */"],
        ["\tdc.w $1F,%101,{1},1$", "directive dc.w|number $1F|number %101|symbol {1}|symbol 1$"],
        ["LAMPS=4", "label LAMPS|directive =|number 4"],
        ["* = $800", "label *|directive =|number $800"],
        ['\tdb "\\",0', 'directive db|string "\\"|number 0'],
        ["\thex 1F AB", "directive hex|number 1F|number AB"],
        ["\tli 2 * size", "mnemonic li|number 2|operator *|symbol size"],
    ],
    AS: [
        ['text: db "a\\"b",2 dup (0)', 'label text:|directive db|string "a\\"b"|number 2|operator dup|number 0'],
        ["  here: !nop", "label here:|mnemonic !nop"],
        ["-\tli 1Fh", "label -|mnemonic li|number 1Fh"],
        ["\tdw 'ab',c'it''s'", "directive dw|string 'ab'|string c'it''s'"],
    ],
    Fairchild: [
        ["*=====", "comment *====="],
        ["START DCI H'0800'  NO SEMICOLON   DEMO0010", "label START|mnemonic DCI|number H'0800'|comment NO SEMICOLON   DEMO0010"],
        ["  LI TEXT:  HIGH BYTE", "mnemonic LI|symbol TEXT|comment HIGH BYTE"],
        ["  LR A,S  FETCH", "mnemonic LR|register A|register S|comment FETCH"],
        ["  LM  NEXT BYTE", "mnemonic LM|comment NEXT BYTE"],
        ["  BR *  WAIT", "mnemonic BR|operator *|comment WAIT"],
    ],
    "xf8: comments": [
        [
            "; xf8: test any sum calls ADD: r0=any -> a < N ; why",
            "comment ;|mark xf8: test|name any sum|keyword calls|symbol ADD|register r0|operator =|keyword any|operator ->|register a|operator <|symbol N|comment ; why",
        ],
        [
            "; xf8: test t: ->\n;\tcarry\n; carry\n\tnop",
            "comment ;|mark xf8: test|name t|operator ->|comment ;|register carry|comment ; carry|mnemonic nop",
        ],
        ["; xf8: assert zero,\n\tnop\n\tnop", "comment ;|mark xf8: assert|register zero|mnemonic nop|mnemonic nop"],
        ["* xf8: log sent {a}", "comment *|mark xf8: log|string sent|string {|register a|string }"],
        ["\tpk ; so xf8: ignore W:AC here", "mnemonic pk|comment ; so|mark xf8: ignore|constant W:AC|comment here"],
    ],
};

for (const [subject, lines] of Object.entries(LINES)) {
    test(`the grammar reads ${subject}`, () => {
        for (const [source, expected] of lines) {
            const tokens = tokensOf(source).map((token) => token.join(" "));
            assert.deepEqual(tokens, expected.split("|"), source);
        }
    });
}

test("the mnemonics are those of xf8's reference", () => {
    const headings = [...read("docs/instructions.md").matchAll(/^## (\w+)$/gm)].map((heading) => heading[1]);
    assert.deepEqual(mnemonics.toSorted(), headings.toSorted());
    for (const name of mnemonics) {
        assert.match(execFileSync("xf8", ["help", name], { encoding: "utf8" }), new RegExp(`^${name}: `));
        assert.deepEqual(tokensOf(`\t${name.toLowerCase()}`), [["mnemonic", name.toLowerCase()]]);
    }
});

test("every directive in the manual's tables is known", () => {
    const tables = [
        ["x8", "## Pseudo-ops", "### Data", 2],
        ["extend", "## Macros", "[messages.md]", 2],
        ["dasm", "### Data", "## Included files", 1],
        ["as", "## Directives", "## Refused and ignored", 1],
        ["fairchild", "## Directives", "| `ENTRY`", 1],
    ];
    const operandWords = ["ON", "OFF", "LOCALON", "LOCALOFF", "DATA", "IO"];
    for (const [page, start, end, column] of tables) {
        const rows = read(`docs/${page}.md`).split(start)[1].split(end)[0].match(/^\|.*/gm);
        const cells = rows.map((row) => row.split("|")[column]).join();
        const names = [...cells.matchAll(/`(?:name )?(\.?[A-Z]{2,})\b/g)].map((match) => match[1]);
        const unknown = names.filter((name) => !operandWords.includes(name) && tokensOf(`\t${name}`)[0][0] !== "directive");
        assert.ok(names.length > 10, page);
        assert.deepEqual(unknown, [], page);
    }
});

test("a very long line leaves the next one as it is", () => {
    for (const part of ["'", '"\\', "a ", " ", "xf8: test ", "(", "a,"]) {
        for (const start of ["", "\tli ", "\tlr ", "\tnop ", "; xf8: test "]) {
            assert.deepEqual(tokensOf(`${start}${part.repeat(2000)}x\n\tnop`).at(-1), ["mnemonic", "nop"]);
        }
    }
});
