// Writes the service worker, with the list of the finished site's files.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Plugin, transformWithOxc } from "vite";
import { digest } from "./engine.ts";
import { readFolder, repository } from "./repository.ts";

export function offlinePlugin(): Plugin {
    return {
        name: "offline",
        async writeBundle({ dir = "dist" }) {
            const files = readFolder(dir);
            const site = { version: digest(files), paths: files.map(([path]) => path) };
            const source = join(repository, "web/src/offline/service-worker.ts");
            const { code } = await transformWithOxc(readFileSync(source, "utf8"), source);
            // It runs as a classic script, which every browser takes.
            const script = code.replace(/^export \{\};$/m, "");
            writeFileSync(join(dir, "service-worker.js"), `const site = ${JSON.stringify(site)};\n${script}`);
        },
    };
}
