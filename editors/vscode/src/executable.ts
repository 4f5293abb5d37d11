import { dirname } from "node:path";
import { commands, Uri, window, workspace } from "vscode";
import { locate, surroundingsOf } from "./locate";

/** The program xf8. It is sought anew each time, since the user may just have installed it. */
export class Executable {
    constructor(private readonly extensionFolder: Uri) {}

    /** VS Code itself withholds an untrusted workspace's value, because the manifest lists the setting as restricted. */
    private get setting(): string {
        const value = workspace.getConfiguration("xf8").get("path");
        return typeof value === "string" ? value : "";
    }

    get whyMissing(): string {
        if (this.setting.trim() === "") {
            return "xf8 is not on the PATH. Install it, or give its place in the setting xf8.path.";
        }

        const rule = workspace.isTrusted ? "" : " A path into the workspace counts only when you trust the workspace.";
        return `The setting xf8.path names no program: '${this.setting}'.${rule}`;
    }

    find(): string | undefined {
        const folders = workspace.isTrusted ? (workspace.workspaceFolders ?? []) : [];
        return locate(this.setting, surroundingsOf(folders.map((folder) => folder.uri.fsPath)));
    }

    /** For what the user has just asked for: if xf8 is missing, it says how to get it. */
    require(): string | undefined {
        const path = this.find();
        if (path === undefined) {
            void this.offerHelp(this.whyMissing);
        }

        return path;
    }

    async offerHelp(problem: string): Promise<void> {
        const [howToGet, openSetting] = ["How to Get xf8", "Open the Setting"];

        // A notification would make a link of "[text](command:...)" in a path.
        const choice = await window.showWarningMessage(problem.replaceAll("](", "] ("), howToGet, openSetting);
        if (choice === howToGet) {
            await commands.executeCommand("markdown.showPreview", Uri.joinPath(this.extensionFolder, "readme.md"));
        } else if (choice === openSetting) {
            await commands.executeCommand("workbench.action.openSettings", "xf8.path");
        }
    }
}

/** Where xf8 runs for a source: in its workspace folder, as it would in the terminal. */
export function workingFolderOf(source: Uri): string {
    return workspace.getWorkspaceFolder(source)?.uri.fsPath ?? dirname(source.fsPath);
}
