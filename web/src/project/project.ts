import type { FileContent } from "../engine/protocol.ts";
import { baseName, bytesOf, type Files, stemOf } from "./files.ts";

export interface Project {
    readonly name: string;
    /** The source or the image to run. With none, xf8.json says. */
    readonly main?: string;
    readonly files: Files;
    /** The step of the tutorial that it began as. */
    readonly step?: number;
}

/** That of stored projects and of links. docs/workshop.md states the format. */
export const formatVersion = 1;

export const limits = { files: 500, mebibytes: 4, bytes: 4 * 2 ** 20, pathLength: 200, nameLength: 80 };

export const projectFile = "xf8.json";

export function checkPath(path: string): void {
    const hasBadPart = path.split("/").some((part) => part === "" || part === "." || part === "..");
    if (hasBadPart || path.length > limits.pathLength || /^<|[\\:\p{Cc}\p{Cs}]/u.test(path)) {
        throw new Error(
            `'${path.slice(0, limits.pathLength)}' cannot name a file. Use a path within the project, such as art/ship.inc, ` +
                `of up to ${limits.pathLength} characters.`,
        );
    }
}

export function checkSize(files: number, bytes: number): void {
    if (files > limits.files || bytes > limits.bytes) {
        throw new Error(`A project may have up to ${limits.files} files, of ${limits.mebibytes} MiB in all.`);
    }
}

export function checkFiles(files: Files): void {
    const bytes = files.reduce((sum, file) => sum + bytesOf(file).length, 0);
    checkSize(files.length, bytes);
    for (const file of files) {
        checkPath(file.path);
    }
}

function readFile(value: unknown): FileContent {
    const { path, text, base64 }: Record<string, unknown> = Object(value);
    if (typeof path === "string" && typeof text === "string") {
        return { path, text };
    }
    if (typeof path === "string" && typeof base64 === "string" && /^[A-Za-z0-9+/]*={0,2}$/.test(base64) && base64.length % 4 === 0) {
        return { path, base64 };
    }
    throw new Error(typeof path === "string" ? `${path.slice(0, limits.pathLength)} has no content.` : "A file has no path.");
}

export function writeProject(project: Project): object {
    return { version: formatVersion, ...project };
}

/** Takes nothing on trust, since a link may hold anything. */
export function readProject(value: unknown): Project {
    const { version, name, main, files, step }: Record<string, unknown> = Object(value);
    if (typeof version === "number" && version > formatVersion) {
        throw new Error("It was made by a newer workshop. Close the workshop's tabs and open it again, to get that one.");
    }
    if (version !== formatVersion || typeof name !== "string" || !Array.isArray(files)) {
        throw new Error("It is not a project.");
    }
    const contents = [...new Map(files.map(readFile).map((file) => [file.path, file])).values()];
    checkFiles(contents);
    return {
        name: name.slice(0, limits.nameLength),
        main: contents.find((file) => file.path === main)?.path,
        files: contents,
        step: typeof step === "number" ? step : undefined,
    };
}

/** The file to show first: the program's own. */
export function firstFile({ main, files }: Project): string | undefined {
    const settings = files.find((file) => file.path === projectFile);
    const listed = settings && "text" in settings ? /"sources"\s*:\s*\[\s*"(.*?)"/.exec(settings.text)?.[1] : undefined;
    return (files.find((file) => file.path === (main ?? listed)) ?? files[0])?.path;
}

/** For files that come with no list of sources: one that no other includes, called main if possible, or else the longest. */
export function guessMain(sources: Files): string | undefined {
    const texts = sources.map((file) => new TextDecoder().decode(bytesOf(file)));
    const includes = texts.flatMap((text) => text.toLowerCase().match(/^[^;\n]{0,80}include\s.{0,200}/gm) ?? []).join("\n");
    const rank = ({ path }: FileContent) =>
        (includes.includes(baseName(path).toLowerCase()) ? 0 : 4) +
        (/\.(h|i|inc|txt|md)$/i.test(path) ? 0 : 2) +
        (stemOf(path).toLowerCase() === "main" ? 1 : 0);
    return sources
        .map((file, index) => ({ path: file.path, rank: rank(file), length: texts[index]?.length ?? 0 }))
        .sort((a, b) => b.rank - a.rank || b.length - a.length)[0]?.path;
}
