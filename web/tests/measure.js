// Prints the figures of docs/workshop.md for the built site. It is no test: times depend on the machine.

import { loadavg } from "node:os";
import { launch, serveSite, Visitor } from "./support.js";

const rounds = 5;

/** In the page: notes when the top of the picture takes a new colour, and when a key last changed the text. */
function watch() {
    let colour;
    window.changes = [];
    const look = () => {
        const canvas = document.querySelector("#screen canvas");
        const now = canvas?.getContext("2d").getImageData(canvas.width / 2, 0, 1, 1).data;
        if (now && now[1] > 100 && now.join() !== colour) {
            colour = now.join();
            window.changes.push(performance.now());
        }
        requestAnimationFrame(look);
    };
    requestAnimationFrame(look);
    addEventListener("beforeinput", () => {
        window.editedAt = performance.now();
    });
}

async function timeOfChange(page, count) {
    await page.waitForFunction((wanted) => window.changes.length >= wanted, count, { polling: 200 });
    return page.evaluate((wanted) => window.changes[wanted - 1], count);
}

function clocks(page) {
    return page.locator(".xf8-time").evaluate(({ textContent }) => [Number(textContent.split(":")[1]), performance.now() / 1000]);
}

const site = await serveSite();
const browser = await launch();
const rows = [];
// The first round is left out, as the server compresses the files then.
for (let round = 0; round <= rounds; round++) {
    site.bytesSent = 0;
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
    await page.addInitScript(watch);
    await page.goto(site.url);
    const running = await timeOfChange(page, 1);
    const visitor = new Visitor(page);
    await visitor.sees(".token-keyword", /EQU/);
    await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
    // This selects the number that colours the sky.
    await page.locator(".cm-content").focus();
    await page.keyboard.press("Control+f");
    await page.keyboard.type("93");
    await page.keyboard.press("Enter");
    await page.keyboard.press("Escape");
    const before = await clocks(page);
    await page.waitForTimeout(3000);
    const after = await clocks(page);
    const count = await page.evaluate(() => window.changes.length);
    await page.keyboard.insertText("0D0");
    const edit = (await timeOfChange(page, count + 1)) - (await page.evaluate(() => window.editedAt));
    rows.push({
        bytes: site.bytesSent,
        "to a running game, ms": Math.round(running),
        "from an edit, ms": Math.round(edit),
        speed: ((after[0] - before[0]) / (after[1] - before[1])).toFixed(2),
        load: loadavg()[0].toFixed(1),
    });
    await page.close();
}
console.table(rows.slice(1));
await browser.close();
site.close();
