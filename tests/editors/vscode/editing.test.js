// The language server in a real VS Code.
import assert from "node:assert/strict";
import { scenario, shown } from "./workbench.js";

scenario("a mistake is marked as it is typed, and a hover explains an instruction", async (code) => {
    code.write("work/main.ms", "\t.ORG\t0\nSTART\tLIS\t3\n\tOUTS\t0\n\tBR\tSTART\n\t.END\n");
    code.write("work/.vscode/settings.json", {});
    await code.start("work");
    await code.open("main.ms");
    await code.seeLanguage("F8 Assembly");
    await code.see(".codelens-decoration", shown("4 bytes"));
    const colours = await Promise.all(["LIS", "3", "START"].map((word) => code.colourOf(word)));
    assert.equal(new Set(colours).size, 3);

    await code.insertLine(4, "\tBZ\tSTRAT");
    await code.see(".squiggly-error");
    await code.command("Problems: Focus on Problems View");
    await code.see(".markers-panel .monaco-list-row", /'STRAT' is not defined.*E:US.*Ln 4, Col 5/s);

    await code.open("main.ms");
    await code.goTo(2, 8);
    await code.command("Show or Focus Hover");
    await code.see(".monaco-hover", /load immediate, short/i);
    await code.screenshot("hover");
    await code.press("Escape");

    await code.goTo(4, 5);
    await code.press("Control+.");
    await code.see(".action-widget .monaco-list-row.focused", "START");
    await code.press("Enter");
    await code.see(".markers-panel", "No problems");
    await code.see(".codelens-decoration", shown("6 bytes"));

    // LIS 3 is the byte 73.
    assert.equal(await code.find(".view-line", "73").count(), 0);
    code.write("work/.vscode/settings.json", { "xf8.inlayHints": true, "xf8.routineSizes": false });
    await code.see(".view-line", /LIS.*73|73.*LIS/);
    await code.seeNo(".codelens-decoration");
    await code.insertLine(1, " .IFNZRO 0\n XDC\n .ENDC");
    await code.retry(async () => assert.equal(await code.colourOf("XDC"), "rgb(128, 128, 128)"));
    await code.screenshot("hints");
});

scenario("a routine of the built-in library opens at its definition", async (code) => {
    code.newProject("work");
    await code.start("work");
    await code.open("main.ms");
    await code.seeServed();
    await code.goTo(13, 6);
    await code.press("F12");
    await code.see(".tab.active", "clear.inc");
    await code.see(".view-line", /^clear_screen/);
    await code.seeLanguage("F8 Assembly");
    await code.screenshot("library");
});

scenario("it takes the F8's sources, but not another processor's, nor against the user's choice", async (code) => {
    code.write("work/atari.asm", '\tprocessor 6502\n\tinclude "vcs.h"\n\torg $f000\nstart\tlda #0\n\tjmp start\n');
    code.write("work/vcs.h", "WSYNC = 2\n");
    code.write("work/pc.asm", "section .text\n_start:\n\tmov eax, 1\n\tint 0x80\n");
    code.write("work/game.asm", '\tprocessor f8\n\tinclude "ports.h"\n\torg 0\nstart\touts LAMPS\n\tbr start\n');
    code.write("work/ports.h", "LAMPS = 4\n");
    const others = { "atari.asm": "Plain Text", "vcs.h": "C++", "pc.asm": "Plain Text" };
    await code.start("work");
    for (const name of Object.keys(others)) {
        await code.open(name);
    }

    for (const name of ["ports.h", "game.asm"]) {
        await code.open(name);
        await code.seeLanguage("F8 Assembly");
    }

    // The server answers in order, so it has judged these by now.
    for (const [name, language] of Object.entries(others)) {
        await code.open(name);
        await code.seeLanguage(language);
    }

    await code.see('[id="status.problems"]', /^\s*0\s+0\s*$/);

    await code.open("ports.h");
    await code.command("Change Language Mode");
    await (await code.see('.quick-input-box input[placeholder="Select Language Mode"]')).fill("C++");
    await code.click(".quick-input-list .label-name", /^C\+\+$/);
    await code.seeLanguage("C++");
    await code.command("xf8: Restart the Language Server");
    await code.open("game.asm");
    await code.seeServed();
    await code.open("ports.h");
    await code.seeLanguage("C++");
});
