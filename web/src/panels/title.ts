import { limits } from "../project/project.ts";
import type { Workspace } from "../project/workspace.ts";
import { ask } from "../ui/dialog.ts";
import { byId } from "../ui/dom.ts";

/** The project's name, and whether it is saved. */
export function showTitle(workspace: Workspace): void {
    const rename = (name: string) => workspace.update({ name: name.slice(0, limits.nameLength) || "Untitled" });
    byId("project-name").onclick = () => ask("Rename the project", "Name", workspace.project.name, rename);
    workspace.saved.on(() => {
        const { id, fault, project } = workspace;
        const warning = fault ? `Your work is not saved. ${fault} Download the project to keep it.` : "";
        document.title = `${project.name} · xf8 workshop`;
        byId("project-name").textContent = project.name;
        byId("save-status").textContent = fault ? "Not saved" : id ? "Saved in this browser" : "Edit it to get your own copy";
        if (byId("storage-warning").textContent !== warning) {
            byId("storage-warning").textContent = warning;
        }
    });
}
