import {
    type CancellationToken,
    Disposable,
    debug,
    type TestController,
    type TestRun,
    TestRunProfileKind,
    type TestRunRequest,
    tests,
    workspace,
} from "vscode";
import { type Executable, workingFolderOf } from "../executable";
import { LANGUAGE, type Server } from "../server";
import { DetailedCoverage, RunCoverage } from "./coverage";
import type { Failure } from "./reports";
import { ProgramRun, type Selection } from "./run";
import { TestTree } from "./tree";

/** The tests are listed again when typing has paused for so long. */
const PAUSE_MS = 400;

type Purpose = "run" | "debug" | "cover" | "update";

interface View {
    controller: TestController;
    tree: TestTree;
}

/** Shows the tests that the language server finds, and runs them with xf8 test. */
export class TestExplorer implements Disposable {
    private readonly subscriptions: Disposable[] = [];

    /** It is made at the first test, since it puts the Testing icon in the window. */
    private view: View | undefined;
    private watcher: Disposable | undefined;
    private timer: NodeJS.Timeout | undefined;

    constructor(
        private readonly executable: Executable,
        private readonly server: Server,
    ) {
        const refreshForF8 = ({ languageId }: { languageId: string }) => languageId === LANGUAGE && this.refreshSoon();
        this.subscriptions.push(
            server.onDidStart(() => {
                this.watcher ??= this.watchFiles();
                this.refreshSoon();
            }),
            workspace.onDidOpenTextDocument(refreshForF8),
            workspace.onDidCloseTextDocument(refreshForF8),
            workspace.onDidChangeTextDocument((change) => refreshForF8(change.document)),
            workspace.onDidChangeWorkspaceFolders(() => this.refreshSoon()),
        );
    }

    dispose(): void {
        clearTimeout(this.timer);
        this.watcher?.dispose();
        Disposable.from(...this.subscriptions).dispose();
    }

    private watchFiles(): Disposable {
        const sources = workspace.createFileSystemWatcher("**/{xf8.json,*.ms,*.asm,*.inc,*.h,*.s,*.MS,*.ASM,*.INC,*.H,*.S}");

        // A folder that is removed or renamed gives one event, under its own name.
        const folders = workspace.createFileSystemWatcher("**/*", true, true, false);
        const events = [sources.onDidCreate, sources.onDidChange, folders.onDidDelete];
        return Disposable.from(sources, folders, ...events.map((event) => event(() => this.refreshSoon())));
    }

    private refreshSoon(): void {
        clearTimeout(this.timer);
        this.timer = this.server.isWanted ? setTimeout(() => void this.refresh(), PAUSE_MS) : undefined;
    }

    private async refresh(): Promise<void> {
        const found = await this.server.tests();
        if (found !== undefined && (found.length > 0 || this.view !== undefined)) {
            this.view ??= this.createView();
            this.view.tree.update(found);
        }
    }

    private createView(): View {
        const controller = tests.createTestController("xf8", "xf8");
        const view = { controller, tree: new TestTree(controller) };
        const addProfile = (label: string, kind: TestRunProfileKind, purpose: Purpose) =>
            controller.createRunProfile(
                label,
                kind,
                (request, token) => this.run(view, purpose, request, token),
                purpose !== "update",
            );

        controller.refreshHandler = () => this.refresh();
        addProfile("Run", TestRunProfileKind.Run, "run");
        addProfile("Update Pictures", TestRunProfileKind.Run, "update");
        addProfile("Debug", TestRunProfileKind.Debug, "debug");
        const coverage = addProfile("Coverage", TestRunProfileKind.Coverage, "cover");
        coverage.loadDetailedCoverage = async (_run, file) => (file instanceof DetailedCoverage ? file.statements : []);
        this.subscriptions.push(controller);
        return view;
    }

    private async run(view: View, purpose: Purpose, request: TestRunRequest, token: CancellationToken): Promise<void> {
        const executable = this.executable.require();
        if (executable === undefined) {
            return;
        }

        const run = view.controller.createTestRun(request);
        const abort = new AbortController();
        const listeners = Disposable.from(...[token, run.token].map((each) => each.onCancellationRequested(() => abort.abort())));
        try {
            const selections = view.tree.select(request);
            const coverage = purpose === "cover" ? new RunCoverage() : undefined;
            const options = { executable, updatesPictures: purpose === "update", coverage, signal: abort.signal };
            const finished = await runPrograms(run, selections, (program) => program.execute(options), abort.signal);
            for (const file of coverage?.toFiles() ?? []) {
                run.addCoverage(file);
            }

            if (purpose === "debug" && !abort.signal.aborted) {
                await debugFirstFailure(finished);
            }
        } finally {
            listeners.dispose();
            run.end();
        }
    }
}

interface Finished {
    selection: Selection;
    failures: Map<string, Failure>;
}

/** One after another, since each uses every core. */
async function runPrograms(
    run: TestRun,
    selections: Selection[],
    execute: (program: ProgramRun) => Promise<void>,
    signal: AbortSignal,
): Promise<Finished[]> {
    for (const item of selections.flatMap((selection) => [...selection.chosen.values()])) {
        run.enqueued(item);
    }

    const finished: Finished[] = [];
    for (const selection of selections) {
        if (!signal.aborted) {
            const program = new ProgramRun(run, selection);
            await execute(program);
            finished.push({ selection, failures: program.failures });
        }
    }

    return finished;
}

/** Stops at the start of the case that failed. If none did, it takes the first case of the first test. */
async function debugFirstFailure(finished: Finished[]): Promise<void> {
    const program = finished.find(({ failures }) => failures.size > 0) ?? finished[0];
    const [name] = [...(program?.failures.keys() ?? []), ...(program?.selection.chosen.keys() ?? [])];
    if (program === undefined || name === undefined) {
        return;
    }

    const [main] = program.selection.sources;
    const given = program.failures.get(name)?.given;
    await debug.startDebugging(workspace.getWorkspaceFolder(main), {
        type: "xf8",
        request: "launch",
        name: "xf8 test",
        program: main.fsPath,
        cwd: workingFolderOf(main),
        args: [`--test=${name}`, ...(given === undefined ? [] : [`--given=${given}`])],
        stopOnEntry: true,
    });
}
