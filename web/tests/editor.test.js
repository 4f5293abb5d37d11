import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { repository, until, useWorkshop } from "./support.js";

const workshop = useWorkshop();
const game = readFileSync(join(repository, "examples/catch.ms"), "utf8");

const isGreen = (colour) => /^\d{1,2},2\d\d,/.test(colour);
const isRed = (colour) => /^2\d\d,\d{1,2},/.test(colour);

test("an edit shows in the game, and an error leaves the last good build running", async () => {
    const visitor = await workshop.visit();
    await until(() => visitor.colourAt(0.5, 0.98), isGreen);
    await visitor.replaceSource(game.replace("LI\tGREEN", "LI\tRED"));
    await until(() => visitor.colourAt(0.5, 0.98), isRed);

    await visitor.replaceSource(game.replace("LI\tGREEN", "LI\tPURPLE"));
    await visitor.sees("#messages", /catch\.ms:56:.*error.*PURPLE/);
    await visitor.sees(".xf8-status", /last good/);
    assert.ok(isRed(await visitor.colourAt(0.5, 0.98)));
    await visitor.press(/^catch\.ms:56/);
    await visitor.sees(".cm-activeLine .cm-lintRange-error", /PURPLE/);
});

test("hover, completion, and definitions in another file and in the library", async () => {
    const visitor = await workshop.visit("#example=caterpillar");
    const { page } = visitor;
    await page.locator(".token-keyword", { hasText: "CLR" }).first().hover();
    await visitor.sees(".cm-lsp-hover-tooltip", /CLR: clear/i);

    await page
        .locator(".cm-content span", { hasText: /^head$/ })
        .first()
        .click();
    await page.keyboard.press("F12");
    await visitor.sees(".file[aria-current]", /variables\.inc/);
    await visitor.sees(".cm-activeLine .token-declaration", /^head/);
    await page.keyboard.press("F1");
    await visitor.sees(".cm-lsp-hover-tooltip", /head/i);

    await visitor.press("main.ms");
    await page.locator(".cm-content span", { hasText: /^cartridge_header$/ }).click({ modifiers: ["Control"] });
    await visitor.sees(".file[aria-current]", /<xf8>\/channel-f\.inc/);
    await page.keyboard.type("zzz");
    assert.doesNotMatch(await visitor.sees(".cm-activeLine", /cartridge_header/), /zzz/);

    await visitor.press("main.ms");
    await page.locator(".cm-line", { hasText: /^start/ }).click();
    await page.keyboard.press("End");
    await page.keyboard.type("\n\tPI\twait_for_p");
    await visitor.sees(".cm-tooltip-autocomplete", /wait_for_push/i);
});

test("files are added, renamed and deleted, and each keeps its history and its line ends", async () => {
    const visitor = await workshop.visit();
    const { page } = visitor;
    await visitor.drop({ "a.asm": '\tprocessor f8\r\n\torg 0\r\n\tinclude "b.inc"\r\n' });
    await visitor.sees("#messages", /b\.inc/);
    await visitor.sees(".xf8-status", /has been built yet/);
    await visitor.typeAtTop("; mine\n");
    await visitor.press("Add a file");
    await visitor.press(/^New file/);
    await page.getByRole("dialog").getByRole("textbox").fill("../c.inc");
    await visitor.press("OK");
    await visitor.sees("dialog .fault", /cannot name a file/);
    await page.getByRole("dialog").getByRole("textbox").fill("c.inc");
    await visitor.press("OK");
    await visitor.sees(".file[aria-current]", /c\.inc/);
    await visitor.replaceSource("\tli 1\n\tbr .\n");
    await visitor.press("This file");
    await visitor.press("Rename");
    await page.getByRole("dialog").getByRole("textbox").fill("b.inc");
    await visitor.press("OK");
    await visitor.sees("#build-status", /^4 bytes/);
    const files = unzipSync(await visitor.download("The project"));
    assert.match(strFromU8(files["a/a.asm"]), /^; mine\r\n\tprocessor f8\r\n/);

    await visitor.press("This file");
    await visitor.press("Delete");
    await visitor.press("Delete");
    await visitor.sees("#files", /^a\.asm$/);
    await page.locator(".cm-content").focus();
    await page.keyboard.press("Control+z");
    await visitor.sees(".cm-content", /^\tprocessor/);
});

test("sources, names and serial output stay text", async () => {
    const markup = "<img src=x onerror=alert(1)>";
    const hello = readFileSync(join(repository, "examples/hello.ms"), "utf8").replace("Hello, world!", markup);
    const visitor = await workshop.visit("#example=hello");
    const { page } = visitor;
    await visitor.replaceSource(hello);
    await visitor.sees(".xf8-paper", /<img src=x onerror/);

    const source = `; ${markup} [a link](https://example.invalid) ![](x)\nVALUE\t.EQU\t1\n\tLI\tVALUE\n\t${markup}\n\t.END\n`;
    await visitor.drop({ [`a${markup}.ms`]: source });
    await visitor.sees("#project-name", /a<img src=x/);
    await visitor.sees("#messages", /\t<img src=x| <img src=x/);
    await page
        .locator(".cm-content span", { hasText: /^VALUE$/ })
        .last()
        .hover();
    await visitor.sees(".cm-lsp-hover-tooltip", /<img src=x onerror=alert\(1\)> \[a link\]/);
    assert.equal(await page.locator("main img, .project img, .cm-tooltip a").count(), 0);
});

test("a runaway source ends in a message, and the next edit runs", async () => {
    const visitor = await workshop.visit();
    const runaways = {
        "loop.asm": "\tprocessor f8\n\torg 0\nn set 0\n\trepeat 2000000000\n\trepeat 2000000000\nn set n+1\n\trepend\n\trepend\n",
        "deep.asm": "\tprocessor f8\n\torg 0\n\tmac deep\n\tdeep\n\tdeep\n\tendm\n\tdeep\n",
    };
    for (const [name, source] of Object.entries(runaways)) {
        await visitor.drop({ [name]: source });
        await visitor.sees("#files", new RegExp(name));
        await visitor.sees("#build-status", /Build failed/);
        await visitor.sees("#messages .error", /\w/);
        await visitor.replaceSource("\tprocessor f8\n\torg 0\nspin\tinc\n\tbr spin\n");
        await visitor.sees("#build-status", /^3 bytes/);
        await visitor.sees(".token-function", /spin/);
    }
});

test("a worker that never answers is ended, and another takes its place", async () => {
    const context = await workshop.newBrowser();
    await context.addInitScript(() => {
        const { postMessage } = Worker.prototype;
        const { setTimeout } = window;
        let latestTimer;
        window.setTimeout = (work, delay) => {
            latestTimer = work;
            return setTimeout(work, delay);
        };
        // While a file has this word, builds and edits are lost on the way, and their time is up at once.
        Worker.prototype.postMessage = function (message) {
            if (message.startsWith('{"method":"files"')) {
                this.isStuck = message.includes("SWALLOW");
            }
            const isLost = this.isStuck && /^{"method":"(build|lsp)"/.test(message);
            return isLost ? setTimeout(latestTimer) : postMessage.call(this, message);
        };
    });
    const visitor = await workshop.visit("", context);
    await visitor.sees(".token-keyword", /EQU/);
    await visitor.typeAtTop("; SWALLOW\n");
    await visitor.sees("#messages", /xf8 was stopped, as it took more than 20 seconds/);
    await visitor.sees("#notices", /help is off/);
    await visitor.replaceSource("again\tBR\tagain\n\t.END\n");
    await visitor.sees("#build-status", /^2 bytes/);
    await visitor.sees(".token-function", /again/);
});
