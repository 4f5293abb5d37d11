// What is kept in the browser. localStorage writes at once, so even the last key before a reload is kept, and it tells other tabs.

import { formatVersion, type Project, readProject, writeProject } from "./project.ts";

const prefix = "xf8.workshop.";
const projectPrefix = `${prefix}project.`;

export interface Stored {
    project: Project;
    /** New with each save, so that a tab can tell whether another has saved since. */
    revision: string;
    saved: number;
}

export interface Settings {
    theme?: "light" | "dark";
    checks?: boolean;
    bios?: { name: string; base64: string };
}

export function newId(): string {
    return Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function read(key: string): string | null {
    try {
        return localStorage.getItem(key);
    } catch {
        return null;
    }
}

function write(key: string, value: string): void {
    try {
        localStorage.setItem(key, value);
    } catch (error) {
        const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
        throw new Error(isFull ? "The browser's storage is full." : "The browser refuses to store anything for this page.");
    }
}

export function storedIds(): string[] {
    try {
        return Object.keys(localStorage)
            .filter((key) => key.startsWith(projectPrefix))
            .map((key) => key.slice(projectPrefix.length));
    } catch {
        return [];
    }
}

/** Throws if the record cannot be read, and then leaves it as it is. */
export function loadProject(id: string): Stored | undefined {
    const json = read(projectPrefix + id);
    if (json === null) {
        return undefined;
    }
    const record = JSON.parse(json);
    return { project: readProject(record), revision: String(record.revision), saved: Number(record.saved) };
}

/** Whether another tab has saved the project since this revision. */
export function isSuperseded(id: string, revision: string | undefined): boolean {
    const json = read(projectPrefix + id);
    return json !== null && !json.includes(`"revision":"${revision}"`);
}

/** Gives the new revision. */
export function saveProject(id: string, project: Project): string {
    const revision = newId();
    write(projectPrefix + id, JSON.stringify({ revision, saved: Date.now(), ...writeProject(project) }));
    return revision;
}

export function deleteProject(id: string): void {
    if (read(projectPrefix + id) !== null) {
        localStorage.removeItem(projectPrefix + id);
    }
}

export function onProjectSavedElsewhere(listener: (id: string) => void): void {
    addEventListener("storage", ({ key }) => {
        if (key?.startsWith(projectPrefix)) {
            listener(key.slice(projectPrefix.length));
        }
    });
}

export function lastProjectId(): string | null {
    return read(`${prefix}last`);
}

export function rememberProjectId(id: string): void {
    try {
        write(`${prefix}last`, id);
    } catch {
        // No work is lost: the project is still in the list.
    }
}

export function loadSettings(): Settings {
    try {
        const { version, ...settings } = JSON.parse(read(`${prefix}settings`) ?? "{}");
        return version === formatVersion ? settings : {};
    } catch {
        return {};
    }
}

export function saveSettings(settings: Settings): void {
    write(`${prefix}settings`, JSON.stringify({ version: formatVersion, ...settings }));
}
