import { commands, type ExtensionContext, type TextDocument, workspace } from "vscode";
import { claimFiles } from "./claims";
import { registerDebugger } from "./debugging";
import { Executable } from "./executable";
import { ScreenPanel } from "./screen";
import { LANGUAGE, LIBRARY_SCHEME, Server } from "./server";
import { registerTasks } from "./tasks";
import { TestExplorer } from "./testing/explorer";

let running: Server | undefined;

export function activate(context: ExtensionContext): void {
    const executable = new Executable(context.extensionUri);
    const server = new Server(executable);
    running = server;

    function serve(document: TextDocument): void {
        if (document.languageId === LANGUAGE) {
            void server.require();
        }
    }

    function restartIfWanted(): void {
        if (server.isWanted) {
            void server.restart();
            workspace.textDocuments.forEach(serve);
        }
    }

    context.subscriptions.push(
        server,
        claimFiles(server, context.workspaceState),
        registerDebugger(executable, server),
        new ScreenPanel(context.extensionUri),
        registerTasks(executable, server),
        new TestExplorer(executable, server),
        workspace.registerTextDocumentContentProvider(LIBRARY_SCHEME, {
            provideTextDocumentContent: (uri) => server.libraryText(uri),
        }),
        workspace.onDidOpenTextDocument(serve),
        workspace.onDidGrantWorkspaceTrust(restartIfWanted),
        workspace.onDidChangeConfiguration((change) => {
            if (change.affectsConfiguration("xf8.path")) {
                restartIfWanted();
            } else if (change.affectsConfiguration("xf8")) {
                void server.refreshAnnotations();
            }
        }),
        commands.registerCommand("xf8.restart", () => server.restart().then(() => server.require())),
    );

    workspace.textDocuments.forEach(serve);

    // So that a folder's tests appear before any of its files is open.
    void workspace.findFiles("**/{xf8.json,*.ms,*.MS,*.asm,*.ASM}", "**/node_modules/**", 1).then((found) => {
        if (found.length > 0) {
            void server.start();
        }
    });
}

export async function deactivate(): Promise<void> {
    await running?.stop();
}
