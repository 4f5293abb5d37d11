// Projects as zip files.

import { Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
import { bytesOf, type Files, fileOf } from "./files.ts";
import { checkSize, type Project, projectFile } from "./project.ts";

/** A piece inflates to 4 MB at most, so a receiver can stop at its limit however well the data is packed. */
export function pushInPieces(stream: { push(piece: Uint8Array, isLast: boolean): void }, bytes: Uint8Array): void {
    const size = 4096;
    for (let at = 0; at < bytes.length; at += size) {
        stream.push(bytes.subarray(at, at + size), at + size >= bytes.length);
    }
}

function isWanted(name: string): boolean {
    return !name.endsWith("/") && !/(^|\/)(\.[^./]|__MACOSX\/)/.test(name);
}

function listSizes(zip: Uint8Array): Map<string, number> {
    const sizes = new Map<string, number>();
    let entries = 0;
    unzipSync(zip, {
        filter({ name, originalSize }) {
            entries++;
            if (entries > zip.length) {
                throw new Error("its directory is damaged");
            }
            if (isWanted(name)) {
                sizes.set(name, originalSize);
            }
            return false;
        },
    });
    return sizes;
}

/** Holds each file to the size that the directory gives, which is all that has been checked against the limits. */
function extract(zip: Uint8Array, sizes: Map<string, number>): Files {
    const left = new Map(sizes);
    const files: Files[number][] = [];
    const unzip = new Unzip((entry) => {
        const size = left.get(entry.name);
        if (size === undefined) {
            return;
        }
        left.delete(entry.name);
        const bytes = new Uint8Array(size);
        let length = 0;
        entry.ondata = (error, chunk, isLast) => {
            if (error || length + chunk.length > size) {
                throw new Error(`${entry.name} is damaged`);
            }
            bytes.set(chunk, length);
            length += chunk.length;
            if (isLast && length === size) {
                files.push(fileOf(entry.name.replaceAll("\\", "/").replace(/^\.\//, ""), bytes));
            }
        };
        entry.start();
    });
    unzip.register(UnzipInflate);
    pushInPieces(unzip, zip);
    if (files.length !== sizes.size) {
        throw new Error("a file is missing");
    }
    return files;
}

function orRefuse<T>(name: string, read: () => T): T {
    try {
        return read();
    } catch {
        throw new Error(`${name} cannot be read. It is damaged, encrypted, or packed by a method other than Deflate.`);
    }
}

function withoutTopFolder(files: Files): Files {
    const top = /^[^/]+\//.exec(files[0]?.path ?? "")?.[0];
    const isShared = top !== undefined && files.every((file) => file.path.startsWith(top));
    return isShared ? withoutTopFolder(files.map((file) => ({ ...file, path: file.path.slice(top.length) }))) : files;
}

/** Leaves out hidden files, and the folders that hold everything else. */
export function unpackZip(name: string, zip: Uint8Array): Files {
    const sizes = orRefuse(name, () => listSizes(zip));
    const bytes = [...sizes.values()].reduce((sum, size) => sum + size, 0);
    checkSize(sizes.size, bytes);
    return withoutTopFolder(orRefuse(name, () => extract(zip, sizes)));
}

/** A project with no xf8.json gets one, so that the command builds the same program. */
export function packZip({ main, files }: Project, folder: string, isImage: boolean): Uint8Array<ArrayBuffer> {
    const needsSettings = !isImage && !files.some((file) => file.path === projectFile);
    const settings = needsSettings ? [{ path: projectFile, text: `${JSON.stringify({ sources: [main] }, null, 2)}\n` }] : [];
    const entries = [...files, ...settings].map((file) => [`${folder}/${file.path}`, bytesOf(file)]);
    return new Uint8Array(zipSync(Object.fromEntries(entries)));
}
