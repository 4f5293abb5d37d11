import type { Message } from "../../screen/protocol.js";
import type { Editor } from "../editor/editor.ts";
import { Engine } from "../engine/engine.ts";
import type { Methods, Place, TestResult } from "../engine/protocol.ts";
import type { Machine } from "../machine.ts";
import type { Files } from "../project/files.ts";
import type { Workspace } from "../project/workspace.ts";
import { button, byId, counted, element, fill, span } from "../ui/dom.ts";
import { messageOf } from "../ui/events.ts";
import type { Preferences } from "../ui/preferences.ts";
import type { Tabs } from "../ui/tabs.ts";
import { messageView } from "./messages.ts";

interface Test extends Place {
    name: string;
    result?: TestResult;
}

const hint = "A test is a comment, such as    ; xf8: test it starts runs 1 -> r9 == 48";

/** Runs the tests in a worker of their own, so the game plays on. */
export class Tests {
    private readonly engine = new Engine({ limitSeconds: 600 });
    private readonly control = button("button primary", () => (this.isRunning ? this.stop() : this.run()), "Run the tests");
    private readonly leave = button("button", () => this.machine.restart(), "Back to the program");
    private readonly summary = element("p", { className: "summary", role: "status" });
    private readonly list = element("div");
    private tests: Test[] = [];
    private messages: Message[] = [];
    private coverage: Methods["coverage"][1] = [];
    private tested?: Files;
    private isRunning = false;
    /** Rises whenever a run is given up, so that its late answers are dropped. */
    private runs = 0;

    constructor(
        private readonly workspace: Workspace,
        private readonly machine: Machine,
        private readonly editor: Editor,
        private readonly preferences: Preferences,
        private readonly tabs: Tabs,
    ) {
        byId("tests").append(element("div", { className: "test-bar" }, this.control, this.leave, this.summary), this.list);
        workspace.opened.on(() => {
            this.stop();
            this.clear();
            this.show(hint);
        });
        workspace.changed.on(() => this.outdate());
        machine.built.on(() => this.leave.toggleAttribute("hidden", !machine.test));
    }

    private async run(): Promise<void> {
        const { files, main } = this.workspace.project;
        const run = ++this.runs;
        const call = async <M extends keyof Methods>(method: M, parameters: Methods[M][0]) => {
            const result = await this.engine.call(method, parameters, files);
            if (run !== this.runs) {
                throw new Error("The run was given up.");
            }
            return result;
        };
        this.clear();
        this.tested = files;
        this.isRunning = true;
        this.show("Building…");
        let outcome: string;
        try {
            ({ tests: this.tests, messages: this.messages } = await call("tests", {
                main,
                bios: this.preferences.settings.bios?.base64,
            }));
            for (const [index, test] of this.tests.entries()) {
                this.show(`Running ${index + 1} of ${this.tests.length}…`);
                test.result = await call("test", { name: test.name });
            }
            this.coverage = this.tests.length > 0 ? await call("coverage", {}) : [];
            outcome = this.describe();
        } catch (error) {
            outcome = messageOf(error);
        }
        if (run === this.runs) {
            this.isRunning = false;
            this.show(outcome);
        }
    }

    private stop(): void {
        if (this.isRunning) {
            this.runs++;
            this.isRunning = false;
            this.engine.end("");
            this.show("Stopped.");
        }
    }

    private clear(): void {
        this.tests = [];
        this.messages = [];
        this.coverage = [];
        this.tested = undefined;
    }

    /** The results stay to be read, but their marks would stand on the wrong lines. */
    private outdate(): void {
        if (this.tested && this.tested !== this.workspace.files) {
            this.stop();
            this.tested = undefined;
            this.show("The project has changed since these results.");
        }
    }

    private count(passed: boolean): number {
        return this.tests.filter(({ result }) => result?.passed === passed).length;
    }

    private describe(): string {
        if (this.tests.length === 0) {
            return this.messages.some(({ severity }) => severity === "error")
                ? "The tests cannot run."
                : `There are no tests. ${hint}`;
        }
        const ran = this.coverage.filter(({ runs }) => runs > 0).length;
        return `${this.count(true)} passed, ${this.count(false)} failed. They ran ${ran} of ${counted(this.coverage.length, "line")}.`;
    }

    private show(summary: string): void {
        const failed = this.count(false);
        this.summary.textContent = summary;
        this.control.textContent = this.isRunning ? "Stop" : "Run the tests";
        this.tabs.badge("tests", this.tested ? String(failed || this.count(true) || "") : "", failed ? "bad" : "good");
        const errors = this.messages.filter(({ severity }) => severity === "error");
        const failedFirst = this.tests.toSorted((a, b) => Number(b.result?.passed === false) - Number(a.result?.passed === false));
        fill(this.list, ...errors.map((error) => messageView(this.editor, error)), ...failedFirst.map((test) => this.row(test)));
        this.editor.setMarks("results", this.tested ? this.marks() : []);
    }

    private row(test: Test): HTMLElement {
        const { name, result } = test;
        const [kind, sign, ariaLabel] = !result
            ? ["", "·", "Not run"]
            : result.passed
              ? ["good", "✓", "Passed"]
              : ["bad", "✗", "Failed"];
        const debug = button("link", () => this.machine.restart({ test: name, given: result?.given ?? "" }), "Debug");
        debug.ariaLabel = `Debug ${name}`;
        const head = element(
            "div",
            { className: "test-head" },
            element("span", { className: `verdict ${kind}`, role: "img", ariaLabel }, sign),
            button("link test-name", () => this.editor.goTo(test), name),
            span("muted test-summary", result?.summary),
            debug,
        );
        return element("div", { className: "test" }, head, ...(result?.messages ?? []).map((text) => messageView(this.editor, text)));
    }

    private marks() {
        const verdicts = this.tests.flatMap(({ path, line, result }) => {
            const look = result?.passed ? { kind: "passed", text: "✓" } : { kind: "failed", text: "✗" };
            return result ? [{ path, line, title: result.summary, ...look }] : [];
        });
        const coverage = this.coverage.map(({ path, line, runs, isPartial }) => ({
            path,
            line,
            kind: runs === 0 ? "missed" : isPartial ? "partial" : "covered",
            title: runs === 0 ? "No test ran this line" : `Ran ${counted(runs, "time")}${isPartial ? ", always the same way" : ""}`,
        }));
        return [...verdicts, ...coverage];
    }
}
