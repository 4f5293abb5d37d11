// Keeps one whole version of the site. A newer one takes over once no tab uses this one, so versions never mix.

declare const self: ServiceWorkerGlobalScope;

/** tools/offline.ts defines this. */
declare const site: { version: string; paths: string[] };

// Other copies of the site may share the origin.
const prefix = `xf8-workshop ${self.registration.scope} `;
const cacheName = prefix + site.version;

async function keepSite(): Promise<void> {
    const cache = await caches.open(cacheName);
    // A file in a folder has its content's hash in its path, so the browser's copy is good.
    await cache.addAll(site.paths.map((path) => new Request(path, { cache: path.includes("/") ? "force-cache" : "no-cache" })));
}

async function takeOver(): Promise<void> {
    const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
    await Promise.all(older.map((name) => caches.delete(name)));
    await self.clients.claim();
}

async function answer(request: Request): Promise<Response> {
    const url = new URL(request.url);
    const path = url.pathname.endsWith("/") ? `${url.pathname}index.html` : url.pathname;
    const kept = await caches.match(url.origin + path, { cacheName, ignoreVary: true });
    return kept ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(keepSite()));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));

export {};
