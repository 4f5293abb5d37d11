import { download } from "../../screen/dom.js";
import type { Engine } from "../engine/engine.ts";
import { packZip } from "../project/archive.ts";
import { fromBase64 } from "../project/files.ts";
import type { Workspace } from "../project/workspace.ts";
import { card, cards, showDialog } from "../ui/dialog.ts";
import { element } from "../ui/dom.ts";

/** The project itself is offered at once, since it must be possible to save one's work even if the engine has failed. */
export async function showDownloads(workspace: Workspace, engine: Engine): Promise<void> {
    const { main, files } = workspace.project;
    let isImage = false;
    const saveZip = () => {
        const name = workspace.project.name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "project";
        download(`${name}.zip`, packZip(workspace.project, name, isImage));
    };
    const save = async (format: string) => {
        const { name, base64 } = await engine.call("export", { main, format }, files);
        download(name, fromBase64(base64));
    };
    const built = cards();
    const zip = card("The project", "All its files in a zip, ready for the xf8 command", saveZip);
    showDialog("Download", "wide", cards(zip), element("h3", {}, "The program"), built);
    isImage = main !== undefined && (await engine.call("identify", { path: main }, files)) === "image";
    const formats = await engine.call("formats", {}, files);
    const offered = formats.filter(({ name }) => !isImage || (name !== "listing" && name !== "map"));
    built.append(...offered.map(({ name, title }) => card(title, "", () => save(name))));
}
