// The address names what is open, so a reload, a bookmark and the Back button work, and each tab has its own project.

import catalogue from "virtual:catalogue";
import { messageOf } from "../ui/events.ts";
import { notify } from "../ui/notices.ts";
import { packLink, unpackLink } from "./link.ts";
import type { Project } from "./project.ts";
import { lastProjectId, storedIds } from "./storage.ts";
import type { Workspace } from "./workspace.ts";

function openSample(workspace: Workspace, id: string | undefined): void {
    const sample = [...catalogue.examples, ...catalogue.tutorial].find((sample) => id === undefined || sample.id === id);
    if (!sample) {
        throw new Error("There is no such example.");
    }
    workspace.openDraft(sample.project);
}

function openAddress(workspace: Workspace): void {
    const [, kind, value = ""] = /^#(example|project|share)=(.*)/.exec(location.hash) ?? [];
    const last = lastProjectId();
    try {
        if (kind === "share") {
            workspace.openDraft(unpackLink(value));
        } else if (kind === "project") {
            workspace.openStored(value);
        } else if (kind === "example") {
            openSample(workspace, value);
        } else if (last !== null && storedIds().includes(last)) {
            workspace.openStored(last);
        } else {
            openSample(workspace, undefined);
        }
    } catch (error) {
        notify(`The ${kind === "share" ? "link" : "project"} cannot be opened. ${messageOf(error)}`, "error");
        if (workspace.files.length === 0) {
            openSample(workspace, undefined);
        }
    }
}

export function followAddress(workspace: Workspace): void {
    workspace.saved.on(() => {
        if (workspace.id !== undefined && location.hash !== `#project=${workspace.id}`) {
            history.replaceState(null, "", `#project=${workspace.id}`);
        } else if (workspace.id === undefined && location.hash.startsWith("#project=")) {
            history.replaceState(null, "", location.pathname + location.search);
        }
    });
    addEventListener("hashchange", () => openAddress(workspace));
    openAddress(workspace);
}

export function shareLink(project: Project): string {
    return new URL(`#share=${packLink(project)}`, location.href).href;
}
