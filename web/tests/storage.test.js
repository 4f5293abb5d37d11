// Keeping work, and links.

import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { test } from "node:test";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { strFromU8, unzipSync } from "fflate";
import { useWorkshop } from "./support.js";

const workshop = useWorkshop();

const linkTo = (value) => `#share=${deflateRawSync(JSON.stringify(value)).toString("base64url")}`;

function stored(page) {
    return page.evaluate(() =>
        Object.keys(localStorage)
            .filter((key) => key.includes(".project."))
            .map((key) => JSON.parse(localStorage[key])),
    );
}

test("work survives a reload, and a second tab follows it both ways", async () => {
    const first = await workshop.visit();
    assert.deepEqual(await stored(first.page), []);
    await first.typeAtTop("; first\n");
    await first.sees("#save-status", /Saved/);
    await first.typeAtTop("; just before\n");
    await first.reload();
    await first.sees(".cm-content", /^; just before; first/);

    const second = await workshop.visit("", first.page.context());
    await second.typeAtTop("; second\n");
    await first.sees(".cm-content", /^; second; just before/);
    await first.typeAtTop("; third\n");
    await second.sees(".cm-content", /^; third; second/);
    const [{ version, name }, ...others] = await stored(first.page);
    assert.deepEqual([version, name, others], [1, "Catch", []]);
});

test("if another tab has saved meanwhile, both versions are kept", async () => {
    const visitor = await workshop.visit();
    await visitor.typeAtTop("; mine\n");
    await visitor.sees("#save-status", /Saved/);
    // A page is not told of its own writes, so this is a save of another tab whose event has not yet come.
    await visitor.page.evaluate(() => {
        const key = Object.keys(localStorage).find((name) => name.includes(".project."));
        localStorage[key] = JSON.stringify({
            ...JSON.parse(localStorage[key]),
            revision: "other",
            files: [{ path: "a.ms", text: "theirs" }],
        });
    });
    await visitor.typeAtTop("; more\n");
    await visitor.sees("#notices", /Another tab changed this project/);
    const starts = (await stored(visitor.page)).map(({ name, files }) => `${name}: ${files[0].text.slice(0, 6)}`);
    assert.deepEqual(starts.sort(), ["Catch (copy): ; more", "Catch: theirs"]);
});

test("a full storage is told, and the work is not lost", async () => {
    const visitor = await workshop.visit();
    await visitor.page.evaluate(() => {
        for (let size = 1 << 22; size > 16; size >>= 1) {
            try {
                localStorage[`filler${size}`] = "x".repeat(size);
            } catch {}
        }
    });
    await visitor.typeAtTop("; precious\n");
    await visitor.sees("#storage-warning", /not saved.*storage is full/);
    await visitor.press("Examples");
    await visitor.press(/^Blink/);
    await visitor.sees("#project-name", /Blink/);
    await visitor.page.evaluate(() => localStorage.clear());
    await visitor.press("Projects");
    await visitor.press(/^Catch ?Not saved/);
    await visitor.sees("#save-status", /^Saved/);
    assert.match((await stored(visitor.page))[0].files[0].text, /^; precious/);
});

test("a refused storage is told, and the project can still be downloaded", async () => {
    const context = await workshop.newBrowser();
    await context.addInitScript(() => {
        const get = () => {
            throw new DOMException("Access is denied.", "SecurityError");
        };
        Object.defineProperty(window, "localStorage", { get });
    });
    const visitor = await workshop.visit("", context);
    await visitor.typeAtTop("; precious\n");
    await visitor.sees("#storage-warning", /refuses to store/);
    assert.match(strFromU8(unzipSync(await visitor.download("The project"))["Catch/catch.ms"]), /^; precious/);
});

test("a project of a newer version is left as it is", async () => {
    const visitor = await workshop.visit();
    await visitor.page.evaluate(() => localStorage.setItem("xf8.workshop.project.new", '{"version":2}'));
    await visitor.page.goto(`${workshop.site.url}#project=new`);
    await visitor.sees("#notices", /newer workshop/);
    await visitor.typeAtTop("; mine\n");
    await visitor.sees("#save-status", /Saved/);
    assert.deepEqual((await stored(visitor.page)).map(({ version }) => version).sort(), [1, 2]);
});

test("a link carries the project, and replaces no work", async () => {
    const author = await workshop.visit();
    await author.typeAtTop("; from the author ☃\n");
    await author.press("Share");
    const { hash } = new URL(await author.page.getByLabel("Link").inputValue());
    const carried = JSON.parse(inflateRawSync(Buffer.from(hash.slice("#share=".length), "base64url")));
    assert.deepEqual(Object.keys(carried), ["version", "name", "main", "files"]);

    const reader = await workshop.visit();
    await reader.typeAtTop("; the reader's\n");
    await reader.sees("#save-status", /Saved/);
    await reader.page.goto(workshop.site.url + hash);
    await reader.sees(".cm-content", /^; from the author ☃/);
    await reader.typeAtTop("; changed\n");
    await reader.sees("#save-status", /Saved/);
    const starts = (await stored(reader.page)).map(({ files }) => files[0].text.split("\n")[0]);
    assert.deepEqual(starts.sort(), ["; changed", "; the reader's"]);
    await reader.page.goBack();
    await reader.sees(".cm-content", /^; the reader's/);
});

test("bad links get a message, and a large project gets none made", async () => {
    const project = (files) => ({ version: 1, name: "x", files });
    const cases = [
        [linkTo(project([{ path: "a.ms", text: "\tNOP\n" }])).slice(0, -9), /cut short/],
        [linkTo(project([{ path: "a.ms", text: " ".repeat(20 << 20) }])), /hold up to 4 MiB/],
        [linkTo(project([{ path: "/a.ms", text: "" }])), /cannot name a file/],
        [linkTo(project([{ path: "a.bin", base64: "*" }])), /a\.bin/],
        [linkTo({ version: 2 }), /newer workshop/],
        [linkTo(null), /not a project/],
    ];
    const visitor = await workshop.visit("#share=");
    await visitor.sees("#notices", /cannot be opened/);
    for (const [hash, message] of cases) {
        await visitor.page.goto(workshop.site.url + hash);
        await visitor.sees(".notice:last-child", message);
    }
    await visitor.drop({ "noise.dat": randomBytes(60_000) }, "#drop-add");
    await visitor.sees("#files", /catch\.ms.*noise\.dat/);
    await visitor.press("Share");
    await visitor.sees("#notices", /too large for a link/);
});
