import { LSPClient, serverDiagnostics, type Transport } from "@codemirror/lsp-client";
import DOMPurify from "dompurify";
import { Engine } from "../engine/engine.ts";
import { projectUri } from "../engine/protocol.ts";
import type { Dialect } from "../project/importer.ts";
import type { Workspace } from "../project/workspace.ts";
import { coalesced, messageOf, Signal } from "../ui/events.ts";

const libraryScheme = "xf8-lib:";
const requestFailed = -32803;

export function isLibraryUri(path: string): boolean {
    return path.startsWith(libraryScheme);
}

export function uriOf(path: string): string {
    return isLibraryUri(path) ? path : projectUri + path.split("/").map(encodeURIComponent).join("/");
}

export function pathOf(uri: string): string {
    return uri.startsWith(projectUri) ? decodeURIComponent(uri.slice(projectUri.length)) : uri;
}

/** Help quotes the source's comments, so it may have no link, picture, style or attribute. */
function sanitizeHTML(html: string): string {
    const ALLOWED_TAGS = "p br hr pre code em strong ul ol li table thead tbody tr th td".split(" ");
    return DOMPurify.sanitize(html, { ALLOWED_TAGS, ALLOWED_ATTR: [], ALLOW_DATA_ATTR: false, ALLOW_ARIA_ATTR: false });
}

/** Joins CodeMirror's client to the server, which has a worker to itself. */
export class LanguageServer {
    readonly client = new LSPClient({ rootUri: projectUri, timeout: 600_000, sanitizeHTML, extensions: [serverDiagnostics()] });
    /** Tells why there is no help. */
    readonly lost = new Signal<string>();

    private readonly engine = new Engine({ limitSeconds: 30 });
    private readonly receivers = new Set<(message: string) => void>();
    private outbox: { id?: number; method?: string }[] = [];
    private isLost = false;

    private readonly transport: Transport = {
        send: (message) => {
            this.outbox.push(JSON.parse(message));
            this.deliver();
        },
        subscribe: (receiver) => this.receivers.add(receiver),
        unsubscribe: (receiver) => this.receivers.delete(receiver),
    };

    private readonly deliver = coalesced(async () => {
        await this.mayStart;
        // The server checks the program after each batch, so a request should go with the change before it.
        await new Promise((resolve) => setTimeout(resolve));
        const messages = this.outbox;
        this.outbox = [];
        for (const answer of await this.serve(messages)) {
            for (const receiver of this.receivers) {
                receiver(JSON.stringify(answer));
            }
        }
    });

    /** The worker waits for `mayStart`, which leaves the processor to the game until that runs. */
    constructor(
        private readonly workspace: Workspace,
        private readonly mayStart: Promise<unknown>,
    ) {
        this.client.connect(this.transport);
        // The same text would only be too much for it again.
        workspace.changed.on(() => this.revive());
        workspace.opened.on(() => this.revive());
    }

    request<Result>(method: string, parameters: object): Promise<Result> {
        this.client.sync();
        return this.client.request(method, parameters);
    }

    async libraryText(uri: string): Promise<string> {
        return (await this.request<{ text: string }>("workspace/textDocumentContent", { uri })).text;
    }

    async dialectOf(path: string): Promise<Dialect> {
        return (await this.request<{ dialect: Dialect } | null>("xf8/program", { uri: uriOf(path) }))?.dialect ?? "x8";
    }

    private async serve(messages: { id?: number; method?: string }[]): Promise<unknown[]> {
        try {
            if (!this.isLost && messages.length > 0) {
                return await this.engine.call("lsp", { messages }, this.workspace.files);
            }
        } catch (error) {
            this.engine.end("");
            this.isLost = true;
            this.lost.emit(`The editor's help is off until the next change. ${messageOf(error)}`);
        }
        // The editor's own requests find nothing, and trouble no one.
        const error = { code: requestFailed, message: "The editor's help is off until the next change." };
        return messages
            .filter(({ id, method }) => id !== undefined && method !== undefined)
            .map(({ id, method }) => (method?.startsWith("textDocument/") ? { id, result: null } : { id, error }));
    }

    private revive(): void {
        if (this.isLost) {
            this.isLost = false;
            this.outbox = [];
            this.client.disconnect();
            // The new server is to be told of the text as it is now.
            this.client.workspace.syncFiles();
            this.client.connect(this.transport);
        }
    }
}
