// A real VS Code with the packed extension: code-server, shown in Chromium. CODE_SERVER names the folder that
// .ci/install-code-server has filled.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { chromium } from "playwright-core";

export const repository = join(import.meta.dirname, "../../..");

const PATIENCE_MS = 60_000;

const USUAL_SETTINGS = {
    "workbench.startupEditor": "none",
    "workbench.colorTheme": "Default Dark Modern",
    "workbench.tips.enabled": false,
    "workbench.editor.enablePreview": false,
    "editor.minimap.enabled": false,
    "files.autoSave": "off",
    "remote.autoForwardPorts": false,
    "git.enabled": false,
    "extensions.ignoreRecommendations": true,
    "terminal.integrated.gpuAcceleration": "off",
    "security.workspace.trust.startupPrompt": "never",
    "telemetry.telemetryLevel": "off",

    // A tooltip would cover what a test clicks, or what a picture shows.
    "workbench.hover.delay": 10 * PATIENCE_MS,
};

export const onPath = (program) => execFileSync("which", [program], { encoding: "utf8" }).trim();

/** A pattern for text in an editor, which draws each blank as a no-break space. */
export const shown = (text) => new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s+/g, "\\s+"));

/** A test with a VS Code of its own. A failure leaves a picture of the window. */
export function scenario(name, body) {
    test(name, { timeout: 10 * PATIENCE_MS }, async (context) => {
        const code = new Workbench();
        context.after(() => code.stop());
        try {
            await body(code);
        } catch (error) {
            if (code.page !== undefined) {
                await code.screenshot(`failure-${name.replace(/\W+/g, "-")}`);
            }

            throw error;
        }
    });
}

class Workbench {
    /** Its name has a blank, so every path in the tests has one. */
    root = mkdtempSync(join(tmpdir(), "xf8 code "));

    write(name, text, mode) {
        const path = join(this.root, name);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, typeof text === "string" ? text : JSON.stringify(text), { mode });
        return path;
    }

    /** Makes the project of xf8 new in a folder. */
    newProject(folder, ...options) {
        execFileSync("xf8", ["new", folder, ...options], { cwd: this.root, stdio: "pipe" });
    }

    async start(folder, { isTrusted = true, path = process.env.PATH } = {}) {
        this.write("data/User/settings.json", USUAL_SETTINGS);

        // Without VSCODE_CLI, VS Code takes its PATH from a login shell.
        const env = { PATH: path, HOME: this.root, EXTENSIONS_GALLERY: "{}", VSCODE_CLI: "1" };
        const entry = [resolve(process.env.CODE_SERVER, "out/node/entry.js"), "--user-data-dir", join(this.root, "data")];
        execFileSync(process.execPath, [...entry, "--install-extension", join(repository, "out/xf8.vsix")], { env });

        const options = ["--auth", "none", "--bind-addr", "127.0.0.1:0", "--disable-telemetry", "--disable-update-check"];
        this.server = spawn(process.execPath, [...entry, ...options, ...(isTrusted ? ["--disable-workspace-trust"] : [])], {
            env,
            detached: true,
            stdio: ["ignore", "pipe", "ignore"],
        });
        const address = await new Promise((fulfil, reject) => {
            this.server.on("exit", () => reject(new Error("code-server ended")));
            createInterface({ input: this.server.stdout }).on("line", (line) => {
                const found = /listening on (http:\S+)/.exec(line);
                if (found !== null) {
                    fulfil(found[1]);
                }
            });
        });

        // The page needs nothing but that server.
        const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
        this.browser = await chromium.launch({ executablePath: onPath("chromium"), args });
        this.page = await this.browser.newPage({ viewport: { width: 1280, height: 800 } });
        this.page.setDefaultTimeout(PATIENCE_MS);
        await this.page.goto(`${address}?folder=${encodeURIComponent(join(this.root, folder))}`);
        await this.see(".explorer-item");
    }

    async stop() {
        await this.browser?.close();
        if (this.server?.exitCode === null) {
            // Its whole group, with the extension host and each xf8.
            process.kill(-this.server.pid, "SIGKILL");
            await once(this.server, "exit");
        }

        rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
    }

    find(selector, hasText) {
        return this.page.locator(selector, { hasText }).filter({ visible: true });
    }

    async see(selector, text) {
        const found = this.find(selector, text).first();
        await found.waitFor();
        return found;
    }

    async click(selector, text) {
        await this.find(selector, text).first().click();
    }

    seeNo(selector, text) {
        return this.find(selector, text).first().waitFor({ state: "hidden" });
    }

    press(key) {
        return this.page.keyboard.press(key);
    }

    /** Repeats a step that does no harm, until it succeeds. Each try may wait longer than the last, for a slow machine's sake. */
    async retry(step) {
        const deadline = Date.now() + PATIENCE_MS;
        try {
            for (let wait = 2000; ; wait += 1000) {
                this.page.setDefaultTimeout(wait);
                try {
                    return await step();
                } catch (error) {
                    if (Date.now() > deadline) {
                        throw error;
                    }

                    await this.page.waitForTimeout(200);
                }
            }
        } finally {
            this.page.setDefaultTimeout(PATIENCE_MS);
        }
    }

    /** Opens a quick input and picks a row. A list that opens early lacks what VS Code has not loaded, and stays so. */
    async pick(openList, label) {
        const row = this.find(".quick-input-list .label-name").getByText(label, { exact: true }).first();
        await this.retry(async () => {
            if (await this.find(".quick-input-widget").count()) {
                await this.press("Escape");
            }

            await openList();
            await row.waitFor();
        });
        await row.click();
    }

    search(typed, label) {
        return this.pick(async () => {
            await this.press("F1");
            await (await this.see(".quick-input-box input")).fill(typed);
        }, label);
    }

    command(name) {
        return this.search(`>${name}`, name);
    }

    build() {
        return this.pick(() => this.press("Control+Shift+B"), "xf8: build");
    }

    async open(name) {
        await this.search(name, name);
        await this.see(`.editor-instance .monaco-editor.focused[data-uri$="/${encodeURIComponent(name)}"]`);
    }

    async goTo(line, column = 1) {
        await this.press("Control+g");
        await (await this.see(".quick-input-box input")).fill(`:${line}:${column}`);
        await this.see(".quick-input-list .label-name", `line ${line}`);
        await this.press("Enter");
        await this.seeCursorAt(line);
    }

    async insertLine(line, text) {
        await this.goTo(line);
        await this.press("Enter");
        await this.press("ArrowUp");
        await this.page.keyboard.insertText(text);
    }

    seeCursorAt(line) {
        return this.see('[id="status.editor.selection"]', `Ln ${line},`);
    }

    /** The routines' sizes show that the extension and its server are both at work. */
    seeServed() {
        return this.see(".codelens-decoration", "byte");
    }

    seeLanguage(name) {
        return this.see('[id="status.editor.mode"]', name);
    }

    /** The debugger has stopped there. */
    seeFrame(file, line) {
        return this.see(".debug-call-stack .stack-frame .file", new RegExp(`${file}\\s*${line}\\b`));
    }

    colourOf(word) {
        const token = this.find(".view-line span span", new RegExp(`^\\s*${word}\\s*$`)).first();
        return token.evaluate((element) => getComputedStyle(element).color);
    }

    seeRegister(name, value) {
        return this.see(".debug-variables .expression", new RegExp(`^${name} =\\s*${value}\\b`));
    }

    async screenshot(name) {
        await this.page.screenshot({ animations: "disabled", path: join(repository, "out/screenshots", `${name}.png`) });
    }
}
