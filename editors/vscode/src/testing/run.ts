import { relative, resolve } from "node:path";
import { Location, Position, type TestItem, TestMessage, type TestRun, Uri } from "vscode";
import { workingFolderOf } from "../executable";
import { type Outcome, runTestCommand } from "./command";
import type { RunCoverage } from "./coverage";
import { type Failure, type Message, readErrors, readVerdict } from "./reports";

/** The tests of one program that a run is to try. */
export interface Selection {
    sources: [Uri, ...Uri[]];
    chosen: Map<string, TestItem>;

    /** Those of all the program's tests. */
    names: string[];
}

export interface RunOptions {
    executable: string;
    updatesPictures: boolean;
    coverage: RunCoverage | undefined;
    signal: AbortSignal;
}

/** Runs the chosen tests of one program, and shows each result as it comes. */
export class ProgramRun {
    readonly failures = new Map<string, Failure>();

    private readonly cwd: string;

    /** The tests whose result is still to be shown. */
    private readonly pending: Map<string, TestItem>;

    /** The lines that have told of a failure. The reasons come only with the report, at the end. */
    private readonly failedLines = new Map<string, string>();

    /** The test that the output is about. */
    private current: TestItem | undefined;
    private lastVerdictTime = performance.now();

    constructor(
        private readonly run: TestRun,
        private readonly selection: Selection,
    ) {
        this.cwd = workingFolderOf(selection.sources[0]);
        this.pending = new Map(selection.chosen);
    }

    async execute({ executable, updatesPictures, coverage, signal }: RunOptions): Promise<void> {
        const { sources, chosen, names } = this.selection;

        // A filter also matches longer names. Those tests run too, but their results are not shown.
        const filters = chosen.size === names.length ? [] : [...chosen.keys()].map((name) => `--filter=${name}`);
        for (const item of chosen.values()) {
            this.run.started(item);
        }

        try {
            const outcome = await runTestCommand({
                executable,
                cwd: this.cwd,
                sources: sources.map((source) => relative(this.cwd, source.fsPath)),
                options: updatesPictures ? [...filters, "--update"] : filters,
                wantsCoverage: coverage !== undefined,
                signal,
                onLine: (line) => this.showLine(line),
            });
            coverage?.add(outcome.coverage);
            this.showOutcome(outcome);
        } catch (error) {
            this.showInterruption(signal.aborted ? undefined : `xf8 test did not run: ${error}`);
        }
    }

    private showLine(line: string): void {
        const verdict = readVerdict(line, this.selection.names);
        if (!line.startsWith(" ")) {
            this.current = verdict && this.pending.get(verdict.name);
        }

        this.run.appendOutput(`${line}\r\n`, undefined, this.current);
        if (verdict === undefined) {
            return;
        }

        const duration = performance.now() - this.lastVerdictTime;
        this.lastVerdictTime += duration;
        if (!verdict.hasPassed) {
            this.failedLines.set(verdict.name, line);
        } else if (this.current !== undefined) {
            this.run.passed(this.current, duration);
            this.pending.delete(verdict.name);
        }
    }

    private showOutcome({ results, standardError }: Outcome): void {
        if (results === undefined) {
            this.showBuildErrors(standardError);
            return;
        }

        for (const [name, item] of this.pending) {
            const failure = results.get(name);
            if (failure !== undefined) {
                this.failures.set(name, failure);
                this.run.failed(item, this.messagesOf(failure, item));
            } else if (results.has(name)) {
                this.run.passed(item);
            } else {
                this.run.errored(item, messageAt(item, "The saved file has no such test."));
            }
        }
    }

    private showBuildErrors(standardError: string): void {
        this.run.appendOutput(standardError.replace(/\r?\n/g, "\r\n"));
        const [first] = readErrors(standardError);
        for (const item of this.pending.values()) {
            this.run.errored(item, first ? this.placed(first, item) : messageAt(item, standardError || "xf8 gave no result."));
        }
    }

    /** With no problem, the user has cancelled the run. */
    private showInterruption(problem: string | undefined): void {
        for (const [name, item] of this.pending) {
            const line = this.failedLines.get(name);
            if (line !== undefined) {
                this.run.failed(item, messageAt(item, line));
            } else if (problem !== undefined) {
                this.run.errored(item, messageAt(item, problem));
            } else {
                this.run.skipped(item);
            }
        }
    }

    private messagesOf({ summary, reason, messages }: Failure, item: TestItem): TestMessage[] {
        const withCase = (text: string) => (summary === "" ? text : `${text}\nFailed ${summary}`);
        const placed = messages.map((message) => this.placed({ ...message, text: withCase(message.text) }, item));
        return placed.length > 0 ? placed : [messageAt(item, withCase(reason))];
    }

    private placed({ file, line, column, text }: Message, item: TestItem): TestMessage {
        // The BIOS and the library, whose names start so, are on no disk.
        if (file.startsWith("<")) {
            return messageAt(item, `${file}:${line}: ${text}`);
        }

        const message = new TestMessage(text);
        message.location = new Location(Uri.file(resolve(this.cwd, file)), new Position(line - 1, column - 1));
        return message;
    }
}

function messageAt(item: TestItem, text: string): TestMessage {
    const message = new TestMessage(text);
    message.location = item.uri && item.range && new Location(item.uri, item.range);
    return message;
}
