import site from "virtual:engine";
import type { Files } from "../project/files.ts";
import type { Methods } from "./protocol.ts";
import type { WorkerMessage } from "./worker.ts";

/** The worker is gone, and all that it held. The next call starts another. */
export class EngineLost extends Error {}

export interface EngineOptions {
    /** How long a request may take, once the worker has started. */
    limitSeconds: number;
    onProgress?: (fraction: number) => void;
}

/** One instance of the library, in a worker that starts when it is first needed. Calls are served in order. */
export class Engine {
    private worker?: Worker;
    private started?: Promise<unknown>;
    private waiting?: { resolve(answer: string): void; reject(error: Error): void };
    private queue: Promise<unknown> = Promise.resolve();
    private filesSent?: Files;

    constructor(private readonly options: EngineOptions) {}

    start(): Promise<unknown> {
        if (!this.started) {
            this.worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
            this.worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => this.receive(data);
            this.worker.onerror = () => this.end("xf8 could not be loaded. Check the connection, and reload the page.");
            this.started = this.exchange(new URL(`${site.folder}/dotnet.js`, document.baseURI).href);
        }
        return this.started;
    }

    /** The request sees exactly these files. They are sent only if they are not those of the call before. */
    call<M extends keyof Methods>(method: M, parameters: Methods[M][0], files: Files): Promise<Methods[M][1]> {
        const result = this.queue.then(async () => {
            await this.start();
            if (files !== this.filesSent) {
                await this.request("files", { files: [...files] });
                this.filesSent = files;
            }
            return this.request(method, parameters);
        });
        this.queue = result.catch(() => {});
        return result;
    }

    /** Forgets all that the worker holds, once the calls so far have been served. */
    renew(): void {
        this.queue = this.queue.then(() => this.end(""));
    }

    /** Fails the request that is being served, with this reason. */
    end(reason: string): void {
        this.worker?.terminate();
        this.worker = undefined;
        this.started = undefined;
        this.filesSent = undefined;
        this.waiting?.reject(new EngineLost(reason));
    }

    private async request<M extends keyof Methods>(method: M, parameters: Methods[M][0]): Promise<Methods[M][1]> {
        const { limitSeconds } = this.options;
        const timer = setTimeout(
            () => this.end(`xf8 was stopped, as it took more than ${limitSeconds} seconds.`),
            limitSeconds * 1000,
        );
        try {
            const answer: { result: Methods[M][1]; error?: string } = JSON.parse(
                await this.exchange(JSON.stringify({ method, ...parameters })),
            );
            if (answer.error !== undefined) {
                throw new Error(answer.error);
            }
            return answer.result;
        } finally {
            clearTimeout(timer);
        }
    }

    private exchange(message: string): Promise<string> {
        return new Promise((resolve, reject) => {
            if (!this.worker) {
                throw new EngineLost("xf8 was stopped.");
            }
            this.waiting = { resolve, reject };
            this.worker.postMessage(message);
        });
    }

    private receive(message: WorkerMessage): void {
        if ("loaded" in message) {
            this.options.onProgress?.(Math.min(1, message.loaded / site.bytes));
        } else if ("crash" in message) {
            this.end(`xf8 failed: ${message.crash}`);
        } else {
            this.waiting?.resolve("answer" in message ? message.answer : "");
        }
    }
}
