// Serves the built site from a subfolder, as a plain static host would, and drives it in Chromium.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, extname, join } from "node:path";
import { after, afterEach, before } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";

export const repository = fileURLToPath(new URL("../..", import.meta.url));

const folder = "/some/folder/";
const types = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".wasm": "application/wasm",
    ".svg": "image/svg+xml",
};

/** Only a failure waits this long, so it can suit the slowest machine. */
const patience = 90_000;

export async function serveSite() {
    const packed = new Map();
    const site = { bytesSent: 0 };
    const server = createServer((request, response) => {
        const { pathname } = new URL(request.url, "http://localhost");
        const path = join(repository, "web/dist", pathname.slice(folder.length) || "index.html");
        if (!pathname.startsWith(folder) || !existsSync(path)) {
            response.writeHead(404).end();
            return;
        }
        packed.set(path, packed.get(path) ?? gzipSync(readFileSync(path)));
        site.bytesSent += packed.get(path).length;
        const type = types[extname(path)] ?? "application/octet-stream";
        response.writeHead(200, { "content-type": type, "content-encoding": "gzip", "cache-control": "max-age=600" });
        response.end(packed.get(path));
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    site.url = `http://127.0.0.1:${server.address().port}${folder}`;
    site.close = () => {
        server.close();
        server.closeAllConnections();
    };
    return site;
}

export function launch() {
    const paths = process.env.PATH.split(delimiter).map((directory) => join(directory, "chromium"));
    const executablePath = paths.find((path) => existsSync(path));
    assert.ok(executablePath, "chromium is not on the PATH");
    return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

export async function until(read, isMet, what = String(isMet)) {
    const end = Date.now() + patience;
    let value = await read();
    while (!isMet(value)) {
        assert.ok(Date.now() < end, `waited in vain for ${what}; the last was ${JSON.stringify(value)}`);
        await new Promise((resolve) => setTimeout(resolve, 50));
        value = await read();
    }
    return value;
}

/** What a visitor does with a tab. */
export class Visitor {
    constructor(page) {
        this.page = page;
    }

    async go(url) {
        await this.page.goto(url);
        await this.started();
        return this;
    }

    started() {
        return this.page.locator("#loading").waitFor({ state: "hidden" });
    }

    async reload() {
        await this.page.reload();
        await this.started();
    }

    press(name) {
        return this.page
            .getByRole("button", { name, exact: typeof name === "string" })
            .last()
            .click();
    }

    step(name) {
        return this.page.getByRole("toolbar", { name: "Debugger" }).getByRole("button", { name, exact: true }).click();
    }

    tab(name) {
        return this.page.getByRole("tab", { name }).click();
    }

    sees(selector, pattern) {
        const read = async () => (await this.page.locator(selector).allTextContents()).join("\n");
        return until(read, (text) => pattern.test(text), `${pattern} in ${selector}`);
    }

    async replaceSource(text) {
        await this.page.locator(".cm-content").focus();
        await this.page.keyboard.press("Control+a");
        await this.page.keyboard.insertText(text);
    }

    async typeAtTop(text) {
        await this.page.locator(".cm-content").focus();
        await this.page.keyboard.press("Control+Home");
        await this.page.keyboard.insertText(text);
    }

    /** Each file is a name with its text or bytes. */
    async drop(files, zone = "#drop-open") {
        const contents = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
        const dataTransfer = await this.page.evaluateHandle((entries) => {
            const transfer = new DataTransfer();
            for (const [name, base64] of entries) {
                transfer.items.add(new File([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], name));
            }
            return transfer;
        }, contents);
        await this.page.dispatchEvent("body", "dragenter", { dataTransfer });
        await this.page.dispatchEvent(zone, "drop", { dataTransfer });
    }

    async download(title) {
        await this.page.getByRole("navigation").getByRole("button", { name: "Download" }).click();
        const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(new RegExp(`^${title}`))]);
        assert.match(download.suggestedFilename(), /^[\w-]+\.\w+$/);
        return readFileSync(await download.path());
    }

    async command(line) {
        const answers = this.page.locator("#console pre:not(.typed)");
        const count = await answers.count();
        await this.tab("Console");
        await this.page.getByLabel("Expression or command").fill(line);
        await this.page.keyboard.press("Enter");
        return answers.nth(count).textContent();
    }

    /** The colour at a point of the picture, as fractions of its size. */
    colourAt(x, y) {
        const read = (canvas, [across, down]) =>
            canvas
                .getContext("2d")
                .getImageData(canvas.width * across, canvas.height * down, 1, 1)
                .data.join();
        return this.page.locator("#screen canvas").evaluate(read, [x, y]);
    }
}

/** Sets up a file of tests. Any uncaught error of a page, or request to another host, fails its test. */
export function useWorkshop() {
    let browser;
    let contexts = [];
    let faults = [];
    const workshop = {
        scratch: mkdtempSync(join(tmpdir(), "xf8-workshop-test-")),

        /** A browser that has never seen the site. */
        async newBrowser(options = {}) {
            const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
            context.setDefaultTimeout(patience);
            context.on("weberror", (error) => faults.push(error.error().stack || String(error.error())));
            context.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
            contexts.push(context);
            return context;
        },

        async visit(hash = "", context = undefined) {
            const page = await (context ?? (await workshop.newBrowser())).newPage();
            return new Visitor(page).go(workshop.site.url + hash);
        },

        /** Runs the native program in the scratch folder, or in another. */
        xf8(args, cwd = workshop.scratch) {
            return execFileSync("xf8", args, { cwd, stdio: "pipe" });
        },
    };
    before(async () => {
        workshop.site = await serveSite();
        browser = await launch();
    });
    afterEach(async () => {
        const found = faults;
        await Promise.all(contexts.map((context) => context.close()));
        contexts = [];
        faults = [];
        assert.deepEqual(found, []);
    });
    after(async () => {
        await browser?.close();
        workshop.site?.close();
        rmSync(workshop.scratch, { recursive: true });
    });
    return workshop;
}
