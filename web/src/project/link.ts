// A whole project as text for an address.

import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { pushInPieces } from "./archive.ts";
import { fromBase64, toBase64 } from "./files.ts";
import { limits, type Project, readProject, writeProject } from "./project.ts";

const mostCharacters = 64_000;

const tooLong = `A link may have up to ${mostCharacters.toLocaleString("en")} characters, and hold up to ${limits.mebibytes} MiB.`;

export function packLink(project: Project): string {
    const json = strToU8(JSON.stringify(writeProject(project)));
    const base64 = toBase64(deflateSync(json, { level: 9 }));
    if (base64.length > mostCharacters || json.length > limits.bytes) {
        throw new Error(`This project is too large for a link. ${tooLong} Download it as a zip instead.`);
    }
    return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function unpackLink(text: string): Project {
    if (text.length > mostCharacters) {
        throw new Error(tooLong);
    }
    const json = new Uint8Array(limits.bytes);
    let length = 0;
    let value: unknown;
    try {
        const inflate = new Inflate((chunk) => {
            length += chunk.length;
            json.set(chunk, length - chunk.length);
        });
        pushInPieces(inflate, fromBase64(text.replaceAll("-", "+").replaceAll("_", "/")));
        value = JSON.parse(strFromU8(json.subarray(0, length)));
    } catch {
        throw new Error(length > limits.bytes ? tooLong : "It is damaged, or was cut short.");
    }
    return readProject(value);
}
