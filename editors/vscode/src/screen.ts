import {
    commands,
    type DebugSession,
    Disposable,
    debug,
    Uri,
    ViewColumn,
    type Webview,
    type WebviewPanel,
    window,
    workspace,
} from "vscode";
import type { Frame, PlayRequest } from "../../../web/screen/protocol.js";

const ENDED = "The debugging session has ended.";

type PanelMessage = { request: PlayRequest } | { name: string; bytes: number[] };

/** The machine's screen beside the source. While it can be seen it keeps the time; otherwise the program runs at full speed. */
export class ScreenPanel {
    private panel: WebviewPanel | undefined;
    private session: DebugSession | undefined;
    private latest: Frame | undefined;
    private readonly subscriptions: Disposable;

    constructor(private readonly extensionUri: Uri) {
        this.subscriptions = Disposable.from(
            commands.registerCommand("xf8.showScreen", () => this.showActive()),
            debug.registerDebugAdapterTrackerFactory("xf8", {
                createDebugAdapterTracker: (session) => ({ onDidSendMessage: (message) => this.watch(session, message) }),
            }),
            debug.onDidTerminateDebugSession((session) => {
                this.session = session === this.session ? undefined : this.session;
            }),
        );
    }

    dispose(): void {
        this.panel?.dispose();
        this.subscriptions.dispose();
    }

    private watch(session: DebugSession, message: { type: string; command?: string; success?: boolean }): void {
        const hasStarted = message.type === "response" && message.success && ["launch", "restart"].includes(message.command ?? "");
        if (hasStarted && session.configuration.screen === true) {
            // A session that ends at once has nothing to show.
            this.offer(session).catch(() => {});
        }
    }

    /** The program waits for its screen. One with no picture and no serial line gets it only if the panel is open anyway. */
    private async offer(session: DebugSession): Promise<void> {
        const frame: Frame = await session.customRequest("xf8/screen", {});
        if (frame.picture !== undefined || frame.serial !== undefined || this.panel?.visible) {
            this.show(session);
        } else {
            await detach(session);
        }
    }

    private showActive(): void {
        if (debug.activeDebugSession?.type === "xf8") {
            this.show(debug.activeDebugSession);
        }
    }

    private show(session: DebugSession): void {
        if (this.session !== session) {
            void detach(this.session);
        }

        this.session = session;
        this.panel ??= this.createPanel();
        this.panel.reveal(undefined, true);
    }

    private createPanel(): WebviewPanel {
        const files = Uri.joinPath(this.extensionUri, "web");
        const panel = window.createWebviewPanel(
            "xf8.screen",
            "xf8 Screen",
            { viewColumn: ViewColumn.Beside, preserveFocus: true },
            { enableScripts: true, localResourceRoots: [files] },
        );
        panel.webview.html = pageFor(panel.webview, files);
        panel.webview.onDidReceiveMessage((message: PanelMessage) =>
            "request" in message ? this.answer(panel, message.request) : save(message.name, message.bytes),
        );
        panel.onDidChangeViewState(() => panel.visible || detach(this.session));
        panel.onDidDispose(() => {
            this.panel = undefined;
            void detach(this.session);
        });
        return panel;
    }

    private async answer(panel: WebviewPanel, request: PlayRequest): Promise<void> {
        // A request that was on its way when the panel was hidden would attach it again, and leave the program waiting.
        const session = this.panel === panel && panel.visible ? this.session : undefined;
        let reply: { frame: Frame } | { error: string };
        try {
            this.latest = session === undefined ? this.lastFrame() : ((await session.customRequest("xf8/screen", request)) as Frame);
            reply = { frame: this.latest };
        } catch (error) {
            reply = { error: (error as Error).message };
        }

        if (this.panel === panel) {
            await panel.webview.postMessage(reply);
        }
    }

    /** A program's last picture stays to be seen. */
    private lastFrame(): Frame {
        if (this.latest === undefined) {
            throw new Error(ENDED);
        }

        const { clock } = this.latest;
        return { ...this.latest, state: "stopped", status: ENDED, from: clock, tones: [[clock, 0]], file: undefined };
    }
}

async function detach(session: DebugSession | undefined): Promise<void> {
    try {
        await session?.customRequest("xf8/screen", { detach: true });
    } catch {
        // The session has ended, so nothing waits.
    }
}

async function save(name: string, bytes: number[]): Promise<void> {
    const folder = workspace.workspaceFolders?.[0]?.uri;
    const target = await window.showSaveDialog({ defaultUri: folder && Uri.joinPath(folder, name) });
    if (target !== undefined) {
        await workspace.fs.writeFile(target, Uint8Array.from(bytes));
    }
}

function pageFor(webview: Webview, files: Uri): string {
    const address = (path: string) => webview.asWebviewUri(Uri.joinPath(files, path));
    return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${webview.cspSource}; style-src ${webview.cspSource}">
<title>xf8 Screen</title>
<link rel="stylesheet" href="${address("screen/screen.css")}">
<link rel="stylesheet" href="${address("panel/panel.css")}">
<script type="module" src="${address("panel/panel.js")}"></script>
<body></body>
</html>`;
}
