// The Testing view in a real VS Code.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repository, scenario } from "./workbench.js";

// The manual's routine with a bug. It says there which case fails first.
const [, SCORE] = /```dasm\n(.*?)```/s.exec(readFileSync(join(repository, "docs/testing.md"), "utf8"));

const showTests = (code) => code.click(".activitybar .action-item:has(.codicon-test-view-icon)");

const seeResult = (code, name, result) => code.see(`.test-explorer .monaco-list-row[aria-label^="${name} (${result})"]`);

scenario("tests are listed and run, and the case that fails is debugged", async (code) => {
    code.write("work/score.asm", SCORE);
    await code.start("work");
    await code.open("score.asm");
    await showTests(code);
    await code.click(".test-explorer .monaco-list-row", "score.asm");
    await code.command("Test: Run All Tests");
    await seeResult(code, "wraps", "Passed");
    const failed = await seeResult(code, "any score", "Failed");
    await code.see(".test-error-content-widget", "E:TF");
    await code.screenshot("tests");

    await failed.hover();
    await failed.getByLabel("Debug Test").click();
    await code.seeFrame("score.asm", 11);
    await code.click(".debug-toolbar .codicon-debug-step-into");
    await code.seeFrame("score.asm", 12);
    await code.seeRegister("a", 207);
    await code.click(".debug-toolbar .codicon-debug-step-into");
    await code.seeFrame("score.asm", 13);
    await code.seeRegister("a", (207 + 50) % 256);
    await code.click(".pane-header", "Breakpoints");
    await code.click(".pane-header", "Watch");
    await code.command("Test: Show Output");
    await code.see(".panel .xterm-rows", "FAILED");
    await code.screenshot("failed-case");
    await code.press("Shift+F5");
    await code.seeNo(".debug-toolbar");

    code.write("work/score.asm", SCORE.replace(/ci 0\s+bnz/, "bnc").replace("wraps", "carries"));
    await showTests(code);
    await code.see(".test-explorer .monaco-list-row", "carries");
    await code.command("Test: Run All Tests with Coverage");
    await seeResult(code, "any score", "Passed");
    await code.see(".test-coverage-list-item", /score\.asm.*100/);
    await code.screenshot("coverage");
});
