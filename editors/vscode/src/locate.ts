import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { posix, win32 } from "node:path";

/** What the search for xf8 depends on. */
export interface Surroundings {
    isWindows: boolean;
    home: string;
    searchPath: string;

    /** The folders that a relative path may start from. An untrusted workspace has none. */
    folders: readonly string[];
    isProgram(path: string): boolean;
}

export function surroundingsOf(folders: readonly string[]): Surroundings {
    return { isWindows: process.platform === "win32", home: homedir(), searchPath: process.env.PATH ?? "", folders, isProgram };
}

/** The full path of the program that the setting names, or of xf8 on the PATH if the setting is empty. */
export function locate(setting: string, around: Surroundings): string | undefined {
    const paths = around.isWindows ? win32 : posix;
    const written = unquoted(setting.trim()) || "xf8";
    const isBareName = paths.basename(written) === written;
    const name = written.replace(/^(~|\$\{userHome\})(?=[/\\])/, () => around.home).replace(/^\$\{workspaceFolder\}(?=[/\\])/, ".");

    // A relative entry of the PATH would be sought in the current folder, which may be an untrusted workspace.
    const onPath = around.searchPath.split(paths.delimiter).map(unquoted).filter(paths.isAbsolute);
    const candidates = paths.isAbsolute(name) ? [name] : (isBareName ? onPath : around.folders).map((each) => paths.join(each, name));
    const extension = around.isWindows && !/\.exe$/i.test(name) ? ".exe" : "";
    return candidates.map((path) => path + extension).find(around.isProgram);
}

/** Windows quotes a path that is copied from Explorer, and allows quotes in the PATH. */
function unquoted(path: string): string {
    return path.replace(/^"(.*)"$/, "$1");
}

function isProgram(path: string): boolean {
    try {
        accessSync(path, constants.X_OK);
        return statSync(path).isFile();
    } catch {
        return false;
    }
}
