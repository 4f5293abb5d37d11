// Takes in the files that are dropped or chosen.

import type { Engine } from "../engine/engine.ts";
import type { FileContent } from "../engine/protocol.ts";
import { confirm } from "../ui/dialog.ts";
import { notify } from "../ui/notices.ts";
import { unpackZip } from "./archive.ts";
import { bytesOf, type Files, fileOf, stemOf, textOf, withFiles } from "./files.ts";
import { checkFiles, checkSize, guessMain, projectFile } from "./project.ts";
import type { Workspace } from "./workspace.ts";

export type Dialect = "x8" | "dasm" | "fairchild" | "as";

export class Importer {
    constructor(
        private readonly workspace: Workspace,
        private readonly engine: Engine,
        private readonly show: (path: string) => void,
        private readonly dialect: () => Promise<Dialect>,
    ) {}

    /** Makes a new project of them. Pictures alone are no program, so they join the open one. */
    async open(chosen: File[]): Promise<void> {
        const files = await this.read(chosen);
        const kinds = await Promise.all(files.map(({ path }) => this.engine.call("identify", { path }, files)));
        const having = (kind: string) => files.filter((_, index) => kinds[index] === kind);
        if (files.length > 0 && having("picture").length === files.length) {
            await this.addFiles(files);
            return;
        }
        const settings = files.find((file) => file.path === projectFile);
        const listsSources = settings !== undefined && "text" in settings && settings.text.includes('"sources"');
        const sources = having("source").filter(({ path }) => !/\.(md|json)$|(^|\/)(licen[cs]e|readme|makefile)/i.test(path));
        // Old sources have all kinds of names.
        const loneText = files.find((file) => files.length === 1 && file.path === chosen[0]?.name && textOf(file) !== undefined);
        const main = listsSources ? undefined : (guessMain(sources) ?? (having("image")[0] ?? loneText)?.path);
        const name = chosen.length === 1 || main === undefined ? (chosen[0]?.name ?? "") : main;
        if (!listsSources && main === undefined) {
            throw new Error(`There is no source, ROM, tape or PNG picture in ${name}.`);
        }
        this.workspace.create({ name: stemOf(name), main, files });
    }

    async add(chosen: File[]): Promise<void> {
        await this.addFiles(await this.read(chosen));
    }

    /** Writes a picture's source beside it. */
    async convert(path: string): Promise<void> {
        const result = await this.engine.call("picture", { path, dialect: await this.dialect() }, this.workspace.files);
        const messages = result.messages.map((message) => message.text).join("\n");
        if (result.messages.some((message) => message.severity === "error")) {
            throw new Error(messages);
        }
        if (await this.put([{ path: result.path, text: result.text }])) {
            notify(`${result.path} has the picture's data. Include it in your program.\n${messages}`.trim());
        }
    }

    /** Writes an image's source beside it, and runs that from now on. */
    async disassemble(path: string, dialect: Dialect): Promise<void> {
        const source = await this.engine.call("disassemble", { path, dialect }, this.workspace.files);
        const isMain = this.workspace.project.main === path;
        if ((await this.put([source])) && isMain) {
            this.workspace.update({ main: source.path });
        }
    }

    private async addFiles(files: Files): Promise<void> {
        const isAdded = await this.put(files);
        for (const { path } of isAdded ? files : []) {
            if ((await this.engine.call("identify", { path }, files)) === "picture") {
                await this.convert(path);
            }
        }
    }

    private async put(files: Files): Promise<boolean> {
        const taken = files.filter(({ path }) => this.workspace.file(path)).map(({ path }) => path);
        if (taken.length > 0 && !(await confirm(`Replace ${taken.join(", ")}?`, "Replace"))) {
            return false;
        }
        this.workspace.put(files);
        if (files[0]) {
            this.show(files[0].path);
        }
        return true;
    }

    private async read(chosen: File[]): Promise<Files> {
        const bytes = chosen.reduce((sum, file) => sum + file.size, 0);
        checkSize(chosen.length, bytes);
        let files: Files = [];
        for (const item of chosen) {
            const content = await item.arrayBuffer().catch(() => {
                throw new Error(`${item.name} cannot be read. If it is a folder, zip it first.`);
            });
            files = withFiles(files, await this.unpack(fileOf(item.name, new Uint8Array(content))));
            checkFiles(files);
        }
        return files;
    }

    private async unpack(file: FileContent): Promise<Files> {
        checkFiles([file]);
        const kind = await this.engine.call("identify", { path: file.path }, [file]);
        const isZip = kind === "archive" || (kind === "other" && /\.zip$/i.test(file.path));
        return isZip ? unpackZip(file.path, bytesOf(file)) : [file];
    }
}
