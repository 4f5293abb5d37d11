import type { FileContent } from "../engine/protocol.ts";

/** Never changed in place, so that comparing two lists, or two files, tells whether anything has changed. */
export type Files = readonly FileContent[];

export function toBase64(bytes: Uint8Array): string {
    return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
    return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

/** Keeps every byte: a file is held as text only if it is UTF-8. */
export function fileOf(path: string, bytes: Uint8Array): FileContent {
    try {
        const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
        return text.includes("\0") ? { path, base64: toBase64(bytes) } : { path, text };
    } catch {
        return { path, base64: toBase64(bytes) };
    }
}

export function bytesOf(file: FileContent): Uint8Array<ArrayBuffer> {
    return "text" in file ? new TextEncoder().encode(file.text) : fromBase64(file.base64);
}

/** What the editor shows, or nothing if the file is not text. Once edited, an older encoding becomes UTF-8. */
export function textOf(file: FileContent): string | undefined {
    if ("text" in file) {
        return file.text;
    }
    const bytes = fromBase64(file.base64);
    const mark = bytes.subarray(0, 2).join();
    const encoding = mark === "255,254" ? "utf-16le" : mark === "254,255" ? "utf-16be" : "windows-1252";
    const text = new TextDecoder(encoding).decode(bytes);
    const controls = text.match(/[^\P{Cc}\t\n\f\r]/gu)?.length ?? 0;
    return controls * 100 > text.length ? undefined : text;
}

export function baseName(path: string): string {
    return path.slice(path.lastIndexOf("/") + 1);
}

export function stemOf(path: string): string {
    return baseName(path).replace(/(?<=.)\.[^.]*$/, "");
}

/** Puts files in the place of those with the same paths, or else at the end. */
export function withFiles(files: Files, added: Files): Files {
    return [...new Map([...files, ...added].map((file) => [file.path, file])).values()];
}
