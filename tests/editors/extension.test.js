// The parts of the extension that need no VS Code.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const extension = join(import.meta.dirname, "../../editors/vscode");
const folder = mkdtempSync(join(tmpdir(), "xf8 extension "));
after(() => rmSync(folder, { recursive: true }));

async function load(module) {
    const outfile = join(folder, `${module}.mjs`);
    const entryPoints = [join(extension, "src", `${module}.ts`)];
    await build({ entryPoints, outfile, bundle: true, platform: "node", format: "esm" });
    return import(pathToFileURL(outfile));
}

const { locate } = await load("locate");
const { readErrors, readVerdict } = await load("testing/reports");
const { runTestCommand } = await load("testing/command");

function surroundings(programs, rest) {
    return { isWindows: false, home: "/home/me", searchPath: "", folders: [], isProgram: (path) => programs.includes(path), ...rest };
}

test("xf8 is found on the PATH, or where the setting says", () => {
    const programs = ["/b/xf8", "/c/xf8", "/c/xf8-new", "/home/me/my bin/xf8", "/second/out/xf8"];
    const around = surroundings(programs, { searchPath: "/a:/b:/c", folders: ["/first", "/second"] });
    assert.equal(locate("", around), "/b/xf8");
    assert.equal(locate("xf8-new", around), "/c/xf8-new");
    assert.equal(locate(" /c/xf8 ", around), "/c/xf8");
    assert.equal(locate("~/my bin/xf8", around), "/home/me/my bin/xf8");
    assert.equal(locate("out/xf8", around), "/second/out/xf8");
    assert.equal(locate(`\${workspaceFolder}/out/xf8`, around), "/second/out/xf8");
    assert.equal(locate("/nowhere/xf8", around), undefined);
});

test("on Windows the extension and the quotes may be there or not", () => {
    const programs = ["C:\\Program Files\\xf8\\xf8.exe", "d:\\game\\out\\xf8.exe"];
    const searchPath = 'C:\\Windows;"C:\\Program Files\\xf8"';
    const around = surroundings(programs, { isWindows: true, searchPath, folders: ["d:\\game"] });
    assert.equal(locate("", around), programs[0]);
    assert.equal(locate("C:\\Program Files\\xf8\\xf8", around), programs[0]);
    assert.equal(locate(`"${programs[0]}"`, around), programs[0]);
    assert.equal(locate("out/xf8.exe", around), programs[1]);
});

test("with no trusted folder, nothing relative is a program", () => {
    for (const isWindows of [false, true]) {
        const around = surroundings([], {
            isWindows,
            searchPath: ["", ".", "bin"].join(isWindows ? ";" : ":"),
            isProgram: () => true,
        });
        for (const setting of ["", "xf8", "./xf8", "bin/xf8", `\${workspaceFolder}/xf8`]) {
            assert.equal(locate(setting, around), undefined, setting);
        }
    }
});

test("the problem matcher reads xf8's messages, and none of their other lines", () => {
    writeFileSync(join(folder, "a b.asm"), "\tprocessor f8\n\torg 0\n\tjmp strat\nstart\tds.b 4\n");
    const lines = spawnSync("xf8", ["a b.asm"], { cwd: folder, encoding: "utf8" }).stderr.split("\n");
    const [pattern] = JSON.parse(readFileSync(join(extension, "package.json"))).contributes.problemPatterns;
    const fieldsOf = (line) => {
        const match = new RegExp(pattern.regexp).exec(line);
        return match ? [["file", "line", "severity", "code"].map((field) => match[pattern[field]])] : [];
    };
    assert.deepEqual(lines.flatMap(fieldsOf), [
        ["a b.asm", "3", "error", "E:US"],
        ["a b.asm", "4", "warning", "W:IG"],
    ]);
    assert.deepEqual(fieldsOf("C:\\my game\\a.ms:6:6: error E:US: no"), [["C:\\my game\\a.ms", "6", "error", "E:US"]]);
});

test("an error keeps its own hint, and a Windows path", () => {
    const text = "C:\\a b.ms:6:7: error E:US: no\r\n      hint: mine\r\nb.ms:1:1: warning W:IG: odd\r\n      hint: not mine\r\n";
    assert.deepEqual(readErrors(text), [{ file: "C:\\a b.ms", line: 6, column: 7, text: "E:US: no\nhint: mine" }]);
});

test("a verdict goes to the test with just that name", () => {
    const names = ["zero", "zero (2)"];
    assert.deepEqual(readVerdict("ok      zero (2): 1 case, 8 clocks", names), { name: "zero (2)", hasPassed: true });
    assert.deepEqual(readVerdict("FAILED  zero", names), { name: "zero", hasPassed: false });
    assert.equal(readVerdict("        ok      zero: a log", names), undefined);
});

function runTests(lines, rest) {
    writeFileSync(join(folder, "-t.asm"), ["\tprocessor f8", "\torg 0", ...lines, ""].join("\n"));
    const usual = { executable: "xf8", cwd: folder, sources: ["-t.asm"], options: [], wantsCoverage: false, onLine() {} };
    return runTestCommand({ ...usual, signal: new AbortController().signal, ...rest });
}

test("a run gives each failure's case and line, and the coverage", async () => {
    const { results, coverage } = await runTests(
        [
            "; xf8: test 007: zero=1",
            `; xf8: test it's <bad> & "é": zero=1, a=2..9 ->`,
            ";   a < 4",
            "f\tbz done",
            "\tnop",
            "done\tpop",
        ],
        { wantsCoverage: true },
    );
    assert.deepEqual([...results.keys()], ["007", `it's <bad> & "é"`]);
    const [passed, failed] = results.values();
    assert.equal(passed, undefined);
    assert.deepEqual([failed.given, failed.summary], ["a=4", "with a=4, case 3 of 8"]);
    assert.deepEqual(failed.messages, [{ file: "-t.asm", line: 5, column: 5, text: "E:TF: 'a < 4' is false: a is 4" }]);
    assert.deepEqual(coverage.get(join(folder, "-t.asm")), [
        { line: 6, count: 4, branches: [4, 0] },
        { line: 7, count: 0, branches: [] },
        { line: 8, count: 4, branches: [] },
    ]);
});

test("a report with thousands of failures is read", async () => {
    const tests = Array.from({ length: 3000 }, (_, number) => `; xf8: test t${number}: a=1 -> a < 1`);
    const { results } = await runTests([...tests, "f\tpop"]);
    assert.equal(results.get("t2999").reason, "'a < 1' is false: a is 1");
});

test("a source with an error gives no results", async () => {
    const { results, standardError } = await runTests(["; xf8: test t:", "f\tjmp nowhere"]);
    assert.equal(results, undefined);
    assert.equal(readErrors(standardError)[0].line, 4);
});

test("a run that is cancelled, or has no xf8, is rejected", async () => {
    const abort = new AbortController();
    const lines = ["; xf8: test quick calls g:", "; xf8: test endless:", "f\tnop", "\tbr f", "g\tpop"];
    const endless = { options: ["--max-clocks=999999999999"], signal: abort.signal, onLine: () => abort.abort() };
    await assert.rejects(runTests(lines, endless), { name: "AbortError" });
    await assert.rejects(runTests(lines, { executable: join(folder, "none") }), { code: "ENOENT" });
});
