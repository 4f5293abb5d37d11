import { formatDocument, LSPPlugin } from "@codemirror/lsp-client";
import { download } from "../../screen/dom.js";
import { type Editor, isForeign, shownName } from "../editor/editor.ts";
import { showHelp } from "../editor/setup.ts";
import type { Engine } from "../engine/engine.ts";
import type { FileContent } from "../engine/protocol.ts";
import { baseName, bytesOf } from "../project/files.ts";
import type { Dialect, Importer } from "../project/importer.ts";
import { checkPath, firstFile, projectFile } from "../project/project.ts";
import type { Workspace } from "../project/workspace.ts";
import { ask, card, cards, confirm, showDialog } from "../ui/dialog.ts";
import { button, byId, counted, element, fill, iconButton, span } from "../ui/dom.ts";
import { attempt } from "../ui/notices.ts";
import { roveFocus } from "../ui/tabs.ts";
import { chooseFiles } from "../ui/transfer.ts";

const dialects: Record<Dialect, string> = { x8: "X8", dasm: "dasm", fairchild: "Fairchild", as: "AS" };

/** The row of the project's files, what can be done with each, and the view of one that is no source. */
export class FileBar {
    private readonly row = byId("files");
    private shown = "";

    constructor(
        private readonly workspace: Workspace,
        private readonly editor: Editor,
        private readonly engine: Engine,
        private readonly importer: Importer,
    ) {
        roveFocus(this.row);
        this.row.addEventListener("wheel", ({ deltaY }) => this.row.scrollBy(deltaY, 0), { passive: true });
        this.row.after(
            iconButton("plus", "Add a file", () => this.offerToAdd()),
            iconButton("more", "This file", () => this.offerActions()),
        );
        workspace.changed.on(() => this.showRow());
        editor.switched.on(() => {
            this.showRow();
            attempt(() => this.showPreview());
        });
    }

    private showRow(): void {
        const first = firstFile(this.workspace.project);
        const rank = (path: string) => (path === first ? 0 : path.includes("/") ? 3 : /\.(json|md)$/.test(path) ? 2 : 1);
        const paths = this.workspace.files.map(({ path }) => path).sort((a, b) => rank(a) - rank(b) || a.localeCompare(b));
        const current = this.editor.path;
        const key = JSON.stringify([paths, current]);
        if (key === this.shown) {
            return;
        }
        this.shown = key;
        const hadFocus = this.row.contains(document.activeElement);
        const tabs = [...paths, ...(isForeign(current) ? [current] : [])].map((path) => {
            const name = shownName(path);
            const folder = span("muted", name.slice(0, -baseName(name).length));
            const tab = button("file", () => isForeign(path) || this.editor.show(path), folder, baseName(name));
            tab.append(isForeign(path) ? span("badge", "read only") : "");
            return Object.assign(tab, { ariaCurrent: path === current ? "true" : null, tabIndex: path === current ? 0 : -1 });
        });
        fill(this.row, ...tabs);
        const chosen = tabs.find((tab) => tab.ariaCurrent);
        if (chosen) {
            const { scrollLeft, clientWidth } = this.row;
            // The row's end fades out.
            const least = chosen.offsetLeft + chosen.offsetWidth + 32 - clientWidth;
            this.row.scrollLeft = Math.min(chosen.offsetLeft, Math.max(scrollLeft, least));
        }
        if (hadFocus) {
            chosen?.focus();
        }
    }

    private async showPreview(): Promise<void> {
        const preview = byId("preview");
        const file = this.workspace.file(this.editor.path);
        const { files } = this.workspace;
        preview.hidden = this.editor.hasText;
        preview.classList.toggle("whole", !this.editor.hasText);
        fill(preview);
        const kind = file && (await this.engine.call("identify", { path: file.path }, files).catch(() => "other"));
        if (!file || file.path !== this.editor.path || (this.editor.hasText && kind !== "image")) {
            return;
        }
        const action = (label: string, work: () => unknown) => button("button", () => attempt(work), label);
        const what = kind === "image" ? "A ROM or a tape" : kind === "picture" ? "A picture" : "Data";
        const disassemblers = (Object.entries(dialects) as [Dialect, string][]).map(([dialect, name]) =>
            action(`Disassemble for ${name}`, () => this.importer.disassemble(file.path, dialect)),
        );
        const actions = kind === "picture" ? [action("Turn it into source", () => this.importer.convert(file.path))] : [];
        preview.hidden = false;
        fill(
            preview,
            kind === "picture" && "base64" in file && element("img", { src: `data:image/png;base64,${file.base64}`, alt: file.path }),
            element("p", {}, `${what}, of ${counted(bytesOf(file).length, "byte")}.`),
            element("div", { className: "actions" }, ...(kind === "image" ? disassemblers : actions)),
        );
    }

    private checkNewPath(path: string): void {
        checkPath(path);
        if (this.workspace.file(path)) {
            throw new Error(`There is a file ${path} already.`);
        }
    }

    private offerToAdd(): void {
        const create = (path: string) => {
            this.checkNewPath(path);
            this.workspace.put([{ path, text: "" }]);
            setTimeout(() => this.editor.goTo({ path, line: 1 }));
        };
        const choices = cards(
            card("New file", "An empty source, to include", () => ask("New file", "Name, such as sound.inc", "", create)),
            card("From this device", "Sources, data or PNG pictures", () => chooseFiles((files) => this.importer.add(files))),
        );
        showDialog("Add a file", "narrow", choices);
    }

    private offerActions(): void {
        const { editor, workspace } = this;
        const file = workspace.file(editor.path);
        const hasHelp = LSPPlugin.get(editor.view) !== null;
        const { main } = workspace.project;
        const name = shownName(editor.path);
        const run = (path: string) => workspace.update({ main: path === projectFile ? undefined : path });
        const choices = cards(
            hasHelp && card("Explain", "The word at the cursor (F1)", () => showHelp(editor.view)),
            hasHelp && card("Go to definition", "Of the name at the cursor (F12)", () => editor.goToDefinition()),
            hasHelp && file && card("Format", "Put the fields in columns (Shift+Alt+F)", () => formatDocument(editor.view)),
            file && file.path !== (main ?? projectFile) && card("Run this file", "Make it the main one", () => run(file.path)),
            file && card("Rename", "", () => ask("Rename", "New name", file.path, (path) => this.rename(file, path))),
            file && card("Download", "", () => download(baseName(file.path), bytesOf(file))),
            file && workspace.files.length > 1 && card("Delete", "", () => this.delete(file)),
        );
        showDialog(name, "narrow", !file && element("p", {}, "This file can only be read."), choices);
    }

    private rename(file: FileContent, path: string): void {
        if (path !== file.path) {
            this.checkNewPath(path);
            const { main, files } = this.workspace.project;
            const renamed = files.map((other) => (other.path === file.path ? { ...other, path } : other));
            this.workspace.update({ files: renamed, main: main === file.path ? path : main });
            this.editor.show(path);
        }
    }

    private async delete({ path }: FileContent): Promise<void> {
        if (await confirm(`Delete ${path}? This cannot be undone.`, "Delete")) {
            const { main, files } = this.workspace.project;
            this.workspace.update({ files: files.filter((file) => file.path !== path), main: main === path ? undefined : main });
        }
    }
}
