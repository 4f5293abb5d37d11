// Building and debugging in a real VS Code.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { repository, scenario, shown } from "./workbench.js";

const example = (name) => readFileSync(join(repository, "examples", name), "utf8");

scenario("F5 stops at a breakpoint, and steps both ways", async (code) => {
    code.write("work/multiply.ms", example("multiply.ms"));
    await code.start("work");
    await code.open("multiply.ms");
    await code.seeServed();
    await code.goTo(24);
    await code.press("F9");
    await code.see(".codicon-debug-breakpoint");
    await code.press("F5");
    await code.seeFrame("multiply.ms", 24);
    await code.press("F10");
    await code.seeFrame("multiply.ms", 25);
    await code.press("F10");
    await code.seeFrame("multiply.ms", 26);

    // 123 * 45 is 0x159F, and that line has loaded the high byte.
    await code.seeRegister("a", 0x15);
    await code.screenshot("debugging");
    await code.click(".debug-toolbar .codicon-debug-step-back");
    await code.seeFrame("multiply.ms", 25);
    await code.click(".debug-toolbar .codicon-debug-reverse-continue");
    await code.seeFrame("multiply.ms", 24);
    await code.seeRegister("a", 45);
    await code.press("Shift+F5");
    await code.seeNo(".debug-toolbar");
    assert.ok(!existsSync(join(code.root, "work/.vscode")));
});

scenario("a cartridge plays in a panel, whose keys reach a breakpoint", async (code) => {
    // Line 9 runs once the right controller is moved.
    code.write("work/pad.ms", " .ORG 800\n .BYTE 55,0\nL CLR\n OUTS 0\n OUTS 1\n INS 1\n COM\n BZ L\n NOP\n BR L\n .END\n");
    await code.start("work");
    await code.open("pad.ms");
    await code.seeServed();
    await code.goTo(9);
    await code.press("F9");
    await code.see(".codicon-debug-breakpoint");
    await code.press("F5");
    const panel = code.page.frameLocator("iframe.webview").frameLocator("#active-frame");
    await panel.locator('.xf8-screen[data-state="running"] .xf8-picture').click();
    await code.page.keyboard.down("ArrowRight");
    await code.seeFrame("pad.ms", 9);
    await code.page.keyboard.up("ArrowRight");
    await code.seeRegister("a", 1);
    await panel.locator('.xf8-screen[data-state="paused"]').waitFor();
    await code.screenshot("screen");
    await code.click(".debug-toolbar .codicon-debug-step-back");
    await code.seeFrame("pad.ms", 8);
    await code.click(".debug-toolbar .codicon-debug-stop");
    await panel.getByText("The debugging session has ended.").waitFor();
});

scenario("in an included file, F5 and the build task take the whole program", async (code) => {
    code.write("work/main.asm", '\tprocessor f8\n\torg 0\n\tpi three\n\tbr .\n\tinclude "parts/three.inc"\n');
    code.write("work/parts/three.inc", "three\tlis 3\n\tpop\n");
    code.write("work/xf8.json", { format: "bin" });
    await code.start("work");
    await code.open("three.inc");
    await code.seeServed();
    await code.goTo(2);
    await code.press("F9");
    await code.see(".codicon-debug-breakpoint");
    await code.press("F5");
    await code.seeFrame("three.inc", 2);
    await code.seeFrame("main.asm", 3);
    await code.seeRegister("a", 3);
    await code.press("Shift+F5");
    await code.seeNo(".debug-toolbar");

    await code.build();
    const expected = [0x28, 0x00, 0x05, 0x90, 0xff, 0x73, 0x1c];
    await code.retry(async () => assert.deepEqual([...readFileSync(join(code.root, "work/main.bin"))], expected));
});

scenario("the build task marks a closed file, and the schema checks xf8.json", async (code) => {
    code.write("work/xf8.json", { sources: ["main.asm"], output: "build/main.bin" });
    code.write("work/main.asm", "\tprocessor f8\n\torg 0\nstart\tjmp strat\n");
    await code.start("work");
    await code.build();
    await code.see(".xterm-rows", shown("'strat' is not defined"));
    await code.screenshot("task");
    await code.command("Problems: Focus on Problems View");

    // The language server's own message would go on with a hint.
    await code.see(".markers-panel .monaco-list-row", /'strat' is not defined\s*xf8.*E:US.*Ln 3, Col 11/);

    code.write("work/main.asm", "\tprocessor f8\n\torg 0\nstart\tjmp start\n");
    await code.build();
    await code.retry(async () => assert.deepEqual([...readFileSync(join(code.root, "work/build/main.bin"))], [0x29, 0, 0]));
    await code.command("Problems: Focus on Problems View");
    await code.see(".markers-panel", "No problems");

    code.write("work/xf8.json", { sources: ["main.asm"], machine: "c64" });
    await code.open("xf8.json");
    await code.see(".markers-panel .monaco-list-row", /Valid values:.*"channel-f"/);
});
