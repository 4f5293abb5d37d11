// What the build takes from the rest of the repository.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";

export const repository = fileURLToPath(new URL("../..", import.meta.url));

/** By their paths from the folder, with forward slashes, in order. */
export function readFolder(folder: string): [path: string, bytes: Buffer][] {
    return readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
        .sort()
        .map((path) => [path, readFileSync(join(folder, path))]);
}

export function inScratchFolder<T>(work: (folder: string) => T): T {
    const folder = mkdtempSync(join(tmpdir(), "xf8-workshop-"));
    try {
        return work(folder);
    } finally {
        rmSync(folder, { recursive: true, force: true });
    }
}

/** XF8_BINARY may name a program that is already built. */
export function xf8(folder: string, args: string[]): void {
    const fromSource = ["run", "--project", join(repository, "src/Xf8.Cli"), "--", ...args];
    const binary = process.env.XF8_BINARY;
    execFileSync(binary ?? "dotnet", binary ? args : fromSource, { cwd: folder });
}

/** A module named virtual:NAME, whose default export is the value. */
export function virtualModule(name: string, value: () => unknown): Plugin {
    const id = `virtual:${name}`;
    return {
        name,
        resolveId: (wanted) => (wanted === id ? `\0${id}` : null),
        load: (wanted) => (wanted === `\0${id}` ? `export default ${JSON.stringify(value())};` : null),
    };
}
