import { existsSync } from "node:fs";
import { join } from "node:path";
import {
    type Disposable,
    ProcessExecution,
    Task,
    type TaskDefinition,
    TaskGroup,
    tasks,
    type WorkspaceFolder,
    window,
    workspace,
} from "vscode";
import type { Executable } from "./executable";
import { LANGUAGE, type Server } from "./server";

interface Definition extends TaskDefinition {
    command: string;
    file?: string;
    args?: string[];
}

const OFFERED = [
    { command: "asm", name: "build", detail: "Assemble the program", group: TaskGroup.Build },
    { command: "check", name: "check", detail: "Look for mistakes in the program's flow" },
    { command: "test", name: "test", detail: "Run the program's tests", group: TaskGroup.Test },
    { command: "run", name: "run", detail: "Run the program in the terminal" },
];

export function registerTasks(executable: Executable, server: Server): Disposable {
    /** The sources of the open file's program. The folder's own project needs none. Undefined if there is neither. */
    async function sourcesIn(folder: WorkspaceFolder): Promise<string[] | undefined> {
        const document = window.activeTextEditor?.document;
        if (document?.languageId === LANGUAGE && workspace.getWorkspaceFolder(document.uri)?.index === folder.index) {
            const program = await server.programOf(document.uri);
            return (program?.sources ?? [document.uri]).map((source) => source.fsPath);
        }

        return existsSync(join(folder.uri.fsPath, "xf8.json")) ? [] : undefined;
    }

    async function offeredIn(folder: WorkspaceFolder): Promise<Task[]> {
        const sources = await sourcesIn(folder);
        const path = sources && executable.require();
        if (sources === undefined || path === undefined) {
            return [];
        }

        return OFFERED.map(({ command, name, detail, group }) =>
            Object.assign(taskFor(path, { type: "xf8", command }, folder, name, sources), { detail, group }),
        );
    }

    return tasks.registerTaskProvider("xf8", {
        async provideTasks() {
            const offered = await Promise.all((workspace.workspaceFolders ?? []).map(offeredIn));
            return offered.flat();
        },

        async resolveTask(task) {
            const definition = task.definition as Definition;
            const folder = typeof task.scope === "object" ? task.scope : workspace.workspaceFolders?.[0];
            const path = executable.require();
            if (folder === undefined || path === undefined) {
                return undefined;
            }

            const sources = definition.file === undefined ? await sourcesIn(folder) : [definition.file];
            return taskFor(path, definition, folder, task.name, sources ?? []);
        },
    });
}

function taskFor(path: string, definition: Definition, folder: WorkspaceFolder, name: string, sources: string[]): Task {
    // The matcher reads the gnu form, whatever xf8.json prefers, and takes relative names from this folder.
    const args = [definition.command, "--messages", "gnu", ...sources, ...(definition.args ?? [])];
    return new Task(definition, folder, name, "xf8", new ProcessExecution(path, args, { cwd: folder.uri.fsPath }), "$xf8");
}
