import type { FileContent } from "../engine/protocol.ts";
import { messageOf, Signal } from "../ui/events.ts";
import { type Files, withFiles } from "./files.ts";
import { checkFiles, limits, type Project } from "./project.ts";
import * as storage from "./storage.ts";

export interface Listed {
    id: string;
    name: string;
    /** When it was saved, or what is wrong with it. */
    detail: string;
    saved: number;
}

/** The open project, and its saving. An example or a link becomes a project of the visitor's own only when it is changed. */
export class Workspace {
    /** Another project is open. */
    readonly opened = new Signal();
    readonly changed = new Signal();
    /** `id` or `fault` may have changed. */
    readonly saved = new Signal();
    /** Tells something that the visitor did not ask for. */
    readonly noticed = new Signal<string>();

    project: Project = { name: "", files: [] };
    id?: string;
    /** Why the latest change is not stored. */
    fault?: string;

    private revision?: string;
    private saveTimer?: number;
    /** Work that the storage would not take stays here, so that opening another project does not lose it. */
    private readonly unsaved = new Map<string, Project>();

    constructor() {
        storage.onProjectSavedElsewhere((id) => this.follow(id));
        addEventListener("pagehide", () => this.flush());
        document.addEventListener("visibilitychange", () => this.flush());
        addEventListener("beforeunload", (event) => {
            this.flush();
            if (this.unsaved.size > 0) {
                event.preventDefault();
            }
        });
    }

    get files(): Files {
        return this.project.files;
    }

    file(path: string): FileContent | undefined {
        return this.files.find((file) => file.path === path);
    }

    openDraft(project: Project): void {
        this.flush();
        this.show(project, undefined, undefined);
    }

    create(project: Project): void {
        checkFiles(project.files);
        this.openDraft({ ...project, name: project.name.slice(0, limits.nameLength) });
        this.save();
    }

    openStored(id: string): void {
        this.flush();
        const unsaved = this.unsaved.get(id);
        const stored = storage.loadProject(id);
        const project = unsaved ?? stored?.project;
        if (!project) {
            throw new Error("It is not in this browser. To send a project to someone else, use Share.");
        }
        this.show(project, id, stored?.revision);
        storage.rememberProjectId(id);
        if (unsaved) {
            this.save();
        }
    }

    update(change: Partial<Project>): void {
        this.project = { ...this.project, ...change };
        this.saveTimer ??= window.setTimeout(() => this.save(), 200);
        this.changed.emit();
    }

    put(added: Files, change: Partial<Project> = {}): void {
        const files = withFiles(this.files, added);
        checkFiles(files);
        this.update({ ...change, files });
    }

    list(): Listed[] {
        this.flush();
        const ids = new Set([...this.unsaved.keys(), ...storage.storedIds()]);
        return [...ids].map((id) => this.describe(id)).sort((a, b) => b.saved - a.saved);
    }

    /** If it is the open project, that stays on show as a draft. */
    delete(id: string): void {
        this.flush();
        storage.deleteProject(id);
        this.unsaved.delete(id);
        if (id === this.id) {
            this.id = undefined;
            this.fault = undefined;
            this.saved.emit();
        } else if (this.fault) {
            this.save();
        }
    }

    private describe(id: string): Listed {
        const unsaved = this.unsaved.get(id);
        if (unsaved) {
            return { id, name: unsaved.name, detail: "Not saved", saved: Date.now() };
        }
        try {
            const { project, saved = 0 } = storage.loadProject(id) ?? {};
            const detail = new Date(saved).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
            return { id, name: project?.name ?? "", detail, saved };
        } catch (error) {
            return { id, name: "A project that cannot be read", detail: messageOf(error), saved: 0 };
        }
    }

    private show(project: Project, id: string | undefined, revision: string | undefined): void {
        this.project = project;
        this.id = id;
        this.revision = revision;
        this.fault = undefined;
        this.opened.emit();
        this.saved.emit();
    }

    private flush(): void {
        if (this.saveTimer !== undefined) {
            this.save();
        }
    }

    private save(): void {
        clearTimeout(this.saveTimer);
        this.saveTimer = undefined;
        if (this.id !== undefined && storage.isSuperseded(this.id, this.revision)) {
            this.unsaved.delete(this.id);
            this.id = undefined;
            this.project = { ...this.project, name: `${this.project.name} (copy)` };
            this.noticed.emit(`Another tab changed this project at the same time. This tab's version is now '${this.project.name}'.`);
        }
        this.id ??= storage.newId();
        try {
            // What could not be read back must not take the place of what can.
            checkFiles(this.files);
            this.revision = storage.saveProject(this.id, this.project);
            storage.rememberProjectId(this.id);
            this.unsaved.delete(this.id);
            this.fault = undefined;
        } catch (error) {
            this.unsaved.set(this.id, this.project);
            this.fault = messageOf(error);
        }
        this.saved.emit();
    }

    /** Takes another tab's changes, unless this one has some of its own. */
    private follow(id: string): void {
        if (id !== this.id || this.saveTimer !== undefined || this.unsaved.has(id)) {
            return;
        }
        try {
            const stored = storage.loadProject(id);
            if (!stored) {
                this.id = undefined;
                this.noticed.emit("Another tab deleted this project. Change it here to keep it.");
            } else if (stored.revision !== this.revision) {
                this.project = stored.project;
                this.revision = stored.revision;
                this.changed.emit();
            }
            this.saved.emit();
        } catch (error) {
            this.noticed.emit(`Another tab's changes cannot be shown here. ${messageOf(error)}`);
        }
    }
}
