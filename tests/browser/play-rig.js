// What the tests of the screen share: the Chromium on the PATH, pages that must raise no error, and axe.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import axe from "axe-core";
import { chromium } from "playwright-core";

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 320, height: 640 }, isMobile: true, hasTouch: true };

export function launch() {
    const places = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
    const executablePath = places.find((path) => existsSync(path));
    assert.ok(executablePath, "chromium is not on the PATH");
    return chromium.launch({ executablePath, args: ["--disable-background-networking", "--disable-component-update"] });
}

/** A page that ends with its test, and fails it if a script threw or broke the content security policy. */
export async function newPage(t, browser, device = DESKTOP) {
    const context = await browser.newContext(device);
    const page = await context.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => /Content.Security.Policy/.test(message.text()) && errors.push(message.text()));
    t.after(async () => {
        await context.close();
        assert.deepEqual(errors, []);
    });
    return page;
}

/** Waits until a condition gives something true, and gives that. */
export async function until(condition) {
    const deadline = Date.now() + 30_000;
    for (let value = await condition(); ; value = await condition()) {
        if (value) {
            return value;
        }
        assert.ok(Date.now() < deadline, `never true: ${condition}`);
        await sleep(20);
    }
}

export async function assertAccessible(page) {
    await page.evaluate(axe.source);
    // Its preloading would fetch the style sheets, which a policy may forbid.
    const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
    assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(" ")}`),
        [],
    );
    const overflow = await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
    assert.equal(overflow, 0);
}
