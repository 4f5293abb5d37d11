// Puts the library's WebAssembly build into the site.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { join } from "node:path";
import type { Plugin } from "vite";
import { inScratchFolder, readFolder, repository, virtualModule } from "./repository.ts";

export function digest(files: [path: string, bytes: Buffer][]): string {
    const hash = createHash("sha256");
    for (const [path, bytes] of files) {
        hash.update(path).update(bytes);
    }
    return hash.digest("hex").slice(0, 10);
}

function publish(folder: string): [string, Buffer][] {
    execFileSync("dotnet", ["publish", join(repository, "src/Xf8.Web"), "-c", "Release", "-o", folder], { stdio: "inherit" });
    return readFolder(join(folder, "wwwroot/_framework"));
}

/** XF8_FRAMEWORK may name a _framework folder that is already published. */
export function enginePlugin(): Plugin {
    let files: [string, Buffer][] = [];
    // The folder's name changes with its content, so that no cache mixes two versions.
    const folder = () => `engine-${digest(files)}`;
    const downloadBytes = () => files.filter(([path]) => !path.endsWith(".js")).reduce((sum, [, bytes]) => sum + bytes.length, 0);
    return {
        ...virtualModule("engine", () => ({ folder: folder(), bytes: downloadBytes() })),
        buildStart() {
            const published = process.env.XF8_FRAMEWORK;
            files = (published ? readFolder(published) : inScratchFolder(publish)).filter(([path]) => !/\.(br|gz|map)$/.test(path));
        },
        generateBundle() {
            for (const [path, source] of files) {
                this.emitFile({ type: "asset", fileName: `${folder()}/${path}`, source });
            }
        },
    };
}
