// Runs the library's WebAssembly build, and serves one request at a time.

/** The first message is the URL of dotnet.js, and each later one a request as JSON. */
export type WorkerMessage = { loaded: number } | { ready: true } | { answer: string } | { crash: string };

interface Builder {
    withResourceLoader(load: (type: string, name: string, url: string) => Promise<Response> | undefined): Builder;
    create(): Promise<{ getAssemblyExports(name: string): Promise<{ Xf8: { Web: { Entry: { Serve(json: string): string } } } }> }>;
}

let serve: ((json: string) => string) | undefined;
let loaded = 0;

function post(message: WorkerMessage): void {
    self.postMessage(message);
}

async function count(response: Response): Promise<void> {
    const reader = response.body?.getReader();
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
        loaded += chunk.value.length;
        post({ loaded });
    }
}

async function download(url: string): Promise<Response> {
    const response = await fetch(url, { cache: "force-cache" });
    // The runtime reads the same bytes, and reports a failure.
    count(response.clone()).catch(() => {});
    return response;
}

async function start(url: string): Promise<void> {
    const { dotnet }: { dotnet: Builder } = await import(/* @vite-ignore */ url);
    const runtime = await dotnet.withResourceLoader((type, _, file) => (type === "dotnetjs" ? undefined : download(file))).create();
    const exports = await runtime.getAssemblyExports("Xf8.Web");
    serve = exports.Xf8.Web.Entry.Serve;
    post({ ready: true });
}

// With self.onmessage set, dotnet.js would take this worker for one of its own threads.
self.addEventListener("message", async ({ data }: MessageEvent<string>) => {
    try {
        if (serve) {
            post({ answer: serve(data) });
        } else {
            await start(data);
        }
    } catch (error) {
        post({ crash: error instanceof Error ? error.message : String(error) });
    }
});
