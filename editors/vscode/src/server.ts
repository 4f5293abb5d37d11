import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { type Disposable, EventEmitter, type Range, Uri, window, workspace } from "vscode";
import {
    CodeLensRequest,
    InlayHintRequest,
    LanguageClient,
    type LanguageClientOptions,
    type Range as ProtocolRange,
    RevealOutputChannelOn,
    State,
} from "vscode-languageclient/node";
import type { Executable } from "./executable";

export const LANGUAGE = "f8";
export const LIBRARY_SCHEME = "xf8-lib";

const START_LIMIT_MS = 30_000;

export interface Program {
    /** The main sources, in the order in which they are assembled. */
    sources: Uri[];

    /** The file that was asked about is surely F8 code. */
    isF8: boolean;
}

export interface Test {
    name: string;
    uri: Uri;
    range: Range;
    sources: Uri[];
}

/** The language server. It starts at the first question, and without xf8 every answer is empty. */
export class Server implements Disposable {
    private readonly output = window.createOutputChannel("xf8");
    private readonly started = new EventEmitter<void>();
    private client: Promise<LanguageClient | undefined> | undefined;
    private problem: string | undefined;
    private hasComplained = false;

    readonly onDidStart = this.started.event;

    constructor(private readonly executable: Executable) {}

    get isWanted(): boolean {
        return this.client !== undefined;
    }

    /** For a user who is surely working on F8 code: if the server cannot start, it says why, once. */
    async require(): Promise<void> {
        await this.start();
        if (this.problem !== undefined && !this.hasComplained) {
            this.hasComplained = true;
            void this.executable.offerHelp(this.problem);
        }
    }

    start(): Promise<LanguageClient | undefined> {
        this.client ??= this.launch();
        return this.client;
    }

    async restart(): Promise<void> {
        this.hasComplained = false;
        this.client = this.stop().then(() => this.launch());
        await this.client;
    }

    async stop(): Promise<void> {
        const client = await this.client;
        await client?.dispose().catch((error: unknown) => this.output.appendLine(`The server did not stop cleanly: ${error}`));
    }

    async programOf(file: Uri): Promise<Program | undefined> {
        const program = await this.ask<{ sources: string[]; isF8: boolean }>("xf8/program", { uri: file.toString() });
        return program && { sources: program.sources.map((path) => Uri.file(path)), isF8: program.isF8 };
    }

    async tests(): Promise<Test[] | undefined> {
        const tests = await this.ask<{ name: string; uri: string; range: ProtocolRange; sources: string[] }[]>("xf8/tests", {});
        const converter = (await this.client)?.protocol2CodeConverter;
        if (tests === undefined || converter === undefined) {
            return undefined;
        }

        return tests.map((test) => ({
            name: test.name,
            uri: Uri.parse(test.uri),
            range: converter.asRange(test.range),
            sources: test.sources.map((path) => Uri.file(path)),
        }));
    }

    async libraryText(file: Uri): Promise<string | undefined> {
        const content = await this.ask<{ text: string }>("workspace/textDocumentContent", { uri: file.toString() });
        return content?.text;
    }

    /** Has VS Code ask again for what the settings can hide. */
    async refreshAnnotations(): Promise<void> {
        const client = await this.client;
        for (const document of workspace.textDocuments) {
            client?.getFeature(InlayHintRequest.method).getProvider(document)?.onDidChangeInlayHints.fire();
            client?.getFeature(CodeLensRequest.method).getProvider(document)?.onDidChangeCodeLensEmitter.fire();
        }
    }

    dispose(): void {
        this.started.dispose();
        this.output.dispose();
    }

    private async ask<Answer>(method: string, parameters: object): Promise<Answer | undefined> {
        const client = await this.start();
        try {
            return client?.needsStop() ? ((await client.sendRequest<Answer | null>(method, parameters)) ?? undefined) : undefined;
        } catch (error) {
            this.output.appendLine(`${method} failed: ${error}`);
            return undefined;
        }
    }

    private async launch(): Promise<LanguageClient | undefined> {
        const command = this.executable.find();
        this.problem = command === undefined ? this.executable.whyMissing : await whyUnfit(command);
        if (command === undefined || this.problem !== undefined) {
            this.output.appendLine(this.problem ?? "");
            return undefined;
        }

        this.output.appendLine(`Starting ${command}`);
        const client = new LanguageClient("xf8", "xf8", { command, args: ["--lsp"] }, this.options());
        client.onDidChangeState(({ newState }) => {
            if (newState === State.Running) {
                this.started.fire();
            }
        });

        // The client tells the user of its own failure.
        return client.start().then(
            () => client,
            () => undefined,
        );
    }

    private options(): LanguageClientOptions {
        const isOn = (setting: string, file: Uri) => workspace.getConfiguration("xf8", file).get<boolean>(setting);
        return {
            documentSelector: ["file", "untitled", LIBRARY_SCHEME].map((scheme) => ({ scheme, language: LANGUAGE })),
            diagnosticCollectionName: "xf8",
            outputChannel: this.output,
            revealOutputChannelOn: RevealOutputChannelOn.Never,
            middleware: {
                provideInlayHints: (document, range, token, next) =>
                    isOn("inlayHints", document.uri) ? next(document, range, token) : [],
                provideCodeLenses: (document, token, next) => (isOn("routineSizes", document.uri) ? next(document, token) : []),
            },
        };
    }
}

/** Asking first gives one clear message, where the client would give several about a crash. */
async function whyUnfit(command: string): Promise<string | undefined> {
    try {
        await promisify(execFile)(command, ["--lsp", "--help"], { timeout: START_LIMIT_MS, windowsHide: true });
        return undefined;
    } catch {
        return `'${command}' does not start as a language server. It may be an old xf8.`;
    }
}
