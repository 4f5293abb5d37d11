// The site as a whole: its load, its examples and its looks.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { test } from "node:test";
import AxeBuilder from "@axe-core/playwright";
import { strFromU8, unzipSync } from "fflate";
import { repository, serveSite, until, useWorkshop, Visitor } from "./support.js";

const workshop = useWorkshop();
const examples = join(repository, "examples");

/** Catch's grass. */
const isGreen = (colour) => /^\d{1,2},2\d\d,/.test(colour);

test("the first load is under 3 MB, and then the site works with no server", async () => {
    const site = await serveSite();
    const page = await (await workshop.newBrowser()).newPage();
    const visitor = new Visitor(page);
    try {
        await visitor.go(site.url);
        await until(() => visitor.colourAt(0.5, 0.98), isGreen);
        await visitor.sees(".token-keyword", /\.EQU/);
        await until(() => page.evaluate(() => navigator.serviceWorker.controller !== null), Boolean);
        assert.ok(site.bytesSent < 3_000_000, `${site.bytesSent} bytes`);
    } finally {
        site.close();
    }

    // Otherwise the browser's own cache could answer.
    await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
    await visitor.reload();
    await until(() => visitor.colourAt(0.5, 0.98), isGreen);
    await visitor.press("Examples");
    await visitor.press(/^Hello/);
    await visitor.sees(".xf8-paper", /Hello, world!/);
    await visitor.sees(".token-keyword", /\.TITLE/);
});

test("the source and the progress show while the engine loads", async () => {
    const context = await workshop.newBrowser();
    let release;
    const released = new Promise((resolve) => {
        release = resolve;
    });
    await context.route("**/Xf8.Core*.wasm", (route) => released.then(() => route.continue()));
    const visitor = new Visitor(await context.newPage());
    await visitor.page.goto(workshop.site.url);
    await visitor.sees(".cm-content", /Catch, a game/);
    const progress = () => visitor.page.getByRole("progressbar").evaluate((bar) => bar.value);
    await until(progress, (value) => value > 0 && value < 1);
    release();
    await visitor.started();
});

test("every example's image is the native program's", async () => {
    const visitor = await workshop.visit();
    const names = readdirSync(examples).filter((name) => /^[\w-]+(\.ms|\.asm)?$/.test(name));
    assert.ok(names.length >= 8);
    for (const name of names) {
        const { name: id, ext } = parse(name);
        await visitor.press("Examples");
        await visitor.press(new RegExp(`^${id}`, "i"));
        await visitor.sees("#project-name", new RegExp(id, "i"));
        for (const [format, title] of Object.entries({ bin: "Raw ROM image", hex: "Intel HEX" })) {
            const output = join(workshop.scratch, `${id}.${format}`);
            workshop.xf8(["asm", ...(ext ? [name] : []), "-f", format, "-o", output], ext ? examples : join(examples, name));
            assert.deepEqual(await visitor.download(title), readFileSync(output), `${name} as ${format}`);
        }
    }
});

test("each step of the tutorial builds, and the last is the finished source", async () => {
    const visitor = await workshop.visit();
    const titles = [...readFileSync(join(repository, "docs/tutorial.md"), "utf8").matchAll(/^## (\d+\. .*)/gm)].map(
        ([, title]) => title,
    );
    for (const title of titles) {
        await visitor.press("Tutorial");
        await visitor.press(title);
        await visitor.sees("#guide h2", new RegExp(title));
        assert.equal((await visitor.download("Raw ROM image"))[0], 0x55, title);
    }
    const files = unzipSync(await visitor.download("The project"));
    const finished = readFileSync(join(repository, "docs/tutorial/main.ms"), "utf8");
    assert.equal(strFromU8(files[`Stars-step-${titles.length}/main.ms`]), finished);
});

test("a new project is that of xf8 new", async () => {
    const visitor = await workshop.visit();
    await visitor.press("Projects");
    await visitor.press(/^Bare board/);
    await visitor.sees("#files", /main\.asm/);
    workshop.xf8(["new", "board", "--machine", "bare", "--dialect", "dasm"]);
    workshop.xf8(["asm"], join(workshop.scratch, "board"));
    assert.deepEqual(await visitor.download("Raw ROM image"), readFileSync(join(workshop.scratch, "board/build/main.bin")));
});

const devices = {
    desktop: { viewport: { width: 1366, height: 768 } },
    phone: { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
};

for (const [device, options] of Object.entries(devices)) {
    for (const colorScheme of ["light", "dark"]) {
        test(`axe finds nothing serious on a ${device} in ${colorScheme}, and nothing sticks out`, async () => {
            const visitor = await workshop.visit("#example=step-7", await workshop.newBrowser({ ...options, colorScheme }));
            const { page } = visitor;
            const check = async (state, part = "html") => {
                const { violations } = await new AxeBuilder({ page }).include(part).analyze();
                const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
                const found = serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(", ")}`);
                assert.deepEqual(found, [], state);
                assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), options.viewport.width, state);
            };
            await visitor.sees(".token-keyword", /LI/);
            await visitor.step("Step over");
            await page.locator(".line-current, .line-caller").waitFor();
            await check("the tutorial");

            await visitor.tab("Machine");
            await visitor.tab("Tests");
            await visitor.press("Run the tests");
            await page.keyboard.press("F9");
            await visitor.sees(".test", /✓/);
            await check("the tests and the debugger");
            for (const panel of ["Breakpoints", "Console"]) {
                await visitor.tab(panel);
                await check(panel, ".panels");
            }
            for (const dialog of ["Projects", "Share", "Settings", "Help"]) {
                await visitor.press(dialog);
                await check(dialog, "dialog");
                await page.keyboard.press("Escape");
            }
        });
    }
}

test("it can be used by keyboard alone", async () => {
    const visitor = await workshop.visit();
    const { keyboard } = visitor.page;
    const focused = () => visitor.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
    const tabTo = async (name, key) => {
        for (let presses = 0; presses < 40 && (await focused()) !== name; presses++) {
            await keyboard.press(key);
        }
        assert.equal(await focused(), name);
    };

    // The game has the keys from the start.
    await visitor.page.locator("#screen:focus-within").waitFor();
    await keyboard.down("ArrowLeft");
    await visitor.sees(".variables div", /^BASKET r9(4|[1-3]\d) /m);
    await keyboard.up("ArrowLeft");

    await keyboard.press("F6");
    assert.equal(await focused(), "The text of catch.ms");
    await keyboard.press("Escape");
    await tabTo("Messages", "Tab");
    await keyboard.press("ArrowRight");
    await tabTo("Run the tests", "Tab");
    await keyboard.press("F6");
    await keyboard.press("Escape");
    await tabTo("Examples", "Shift+Tab");
    await keyboard.press("Enter");
    await keyboard.press("Tab");
    await keyboard.press("Enter");
    await visitor.sees("#project-name", /Caterpillar/);
    await visitor.page.locator("#screen:focus-within").waitFor();
});
