import { EditorState, type Extension, Transaction } from "@codemirror/state";
import { EditorView, keymap, type ViewUpdate } from "@codemirror/view";
import type { Location } from "vscode-languageserver-protocol";
import type { FileContent, Place } from "../engine/protocol.ts";
import { baseName, textOf, withFiles } from "../project/files.ts";
import { firstFile } from "../project/project.ts";
import type { Workspace } from "../project/workspace.ts";
import { Signal } from "../ui/events.ts";
import { attempt, notify } from "../ui/notices.ts";
import { isLibraryUri, type LanguageServer, pathOf, uriOf } from "./language-server.ts";
import { type Mark, type Marks, margin, setMarks } from "./margin.ts";
import { basics, languageHelp } from "./setup.ts";

/** Whether it is the library's, the BIOS or a disassembly, which can only be read. */
export function isForeign(path: string): boolean {
    return path.startsWith("<") || isLibraryUri(path);
}

export function shownName(path: string): string {
    return isLibraryUri(path) ? `<xf8>/${baseName(path)}` : path;
}

interface Document {
    /** What the text was made from, or last saved as. */
    file: FileContent;
    state: EditorState;
    scroll?: ReturnType<EditorView["scrollSnapshot"]>;
}

/** One view, which shows the project's files in turn. Each keeps its own history and place. */
export class Editor {
    /** Another file is on show. */
    readonly switched = new Signal();
    /** The visitor has changed a file. `moved` gives the new number of a line. */
    readonly edited = new Signal<{ path: string; moved: (line: number) => number }>();
    readonly marginClicked = new Signal<Place>();
    readonly view: EditorView;

    path = "";

    private readonly documents = new Map<string, Document>();
    private readonly marks: Record<keyof Marks, (Mark & Place)[]> = { breakpoints: [], results: [], current: [] };
    private visits = 0;

    constructor(
        parent: HTMLElement,
        private readonly workspace: Workspace,
        private readonly server: LanguageServer,
        private readonly machineSource: (path: string) => Promise<string>,
    ) {
        this.view = new EditorView({ parent });
        workspace.opened.on(() => {
            this.documents.clear();
            this.show(firstFile(workspace.project) ?? "");
        });
        workspace.changed.on(() => this.followProject());
    }

    /** False for a picture or a ROM. */
    get hasText(): boolean {
        return this.documents.has(this.path);
    }

    get cursor(): Place {
        const { doc, selection } = this.view.state;
        return { path: this.path, line: doc.lineAt(selection.main.head).number };
    }

    /** For a file of the project. */
    show(path: string): void {
        this.display(path, this.workspace.file(path));
    }

    /** Shows a line of any file, and puts the cursor there. */
    async visit({ path, line }: Place, column = 0): Promise<void> {
        const visit = ++this.visits;
        const file = isForeign(path) ? { path, text: await this.foreignText(path) } : this.workspace.file(path);
        if (!file || visit !== this.visits) {
            return;
        }
        this.display(path, file);
        const { doc } = this.view.state;
        const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
        const anchor = Math.min(from + column, to);
        const { top, bottom } = this.view.lineBlockAt(anchor);
        const { scrollTop, clientHeight } = this.view.scrollDOM;
        const isInSight = top >= scrollTop && bottom + 40 <= scrollTop + clientHeight;
        const effects = EditorView.scrollIntoView(anchor, { y: isInSight ? "nearest" : "center" });
        this.view.dispatch({ selection: { anchor }, effects });
    }

    /** As `visit`, when the visitor has asked to go there. */
    goTo(place: Place, column = 0): Promise<void> {
        return attempt(async () => {
            await this.visit(place, column);
            this.view.focus();
        });
    }

    goToDefinition(position = this.view.state.selection.main.head): Promise<void> {
        return attempt(async () => {
            const line = this.view.state.doc.lineAt(position);
            const found = await this.server.request<Location | Location[] | null>("textDocument/definition", {
                textDocument: { uri: uriOf(this.path) },
                position: { line: line.number - 1, character: position - line.from },
            });
            const [target] = [found ?? []].flat();
            if (target) {
                await this.goTo({ path: pathOf(target.uri), line: target.range.start.line + 1 }, target.range.start.character);
            } else {
                notify("There is no name with a definition at the cursor.");
            }
        });
    }

    setMarks(layer: keyof Marks, marks: (Mark & Place)[]): void {
        // Any update of the view drops the hover that is on its way.
        if (marks.length > 0 || this.marks[layer].length > 0) {
            this.marks[layer] = marks;
            // This may be called while the view is being updated.
            queueMicrotask(() => this.showMarks());
        }
    }

    private showMarks(): void {
        const here = (layer: keyof Marks) => this.marks[layer].filter(({ path }) => path === shownName(this.path));
        const marks = { breakpoints: here("breakpoints"), results: here("results"), current: here("current") };
        this.view.dispatch({ effects: setMarks.of(marks) });
    }

    private foreignText(path: string): Promise<string> {
        return isLibraryUri(path) ? this.server.libraryText(path) : this.machineSource(path);
    }

    private display(path: string, file: FileContent | undefined): void {
        this.visits++;
        const text = file && textOf(file);
        const kept = this.documents.get(path);
        const isKept = kept !== undefined && textOf(kept.file) === text;
        if (isKept && path === this.path) {
            return;
        }
        const left = this.documents.get(this.path);
        if (left) {
            left.state = this.view.state;
            left.scroll = this.view.scrollSnapshot();
        }
        if (!file || text === undefined) {
            this.documents.delete(path);
        } else if (!isKept) {
            this.documents.set(path, { file, state: EditorState.create({ doc: text, extensions: this.extensions(path, text) }) });
        }
        const document = this.documents.get(path);
        this.path = path;
        this.view.setState(document?.state ?? EditorState.create());
        this.view.dom.hidden = !document;
        this.view.scrollDOM.scrollTo(0, 0);
        this.view.dispatch({ effects: document?.scroll });
        this.showMarks();
        this.switched.emit();
    }

    private extensions(path: string, text: string): Extension {
        const hasHelp = !path.startsWith("<") && !/\.(json|md|txt|hex|s19|srec|mb)$/i.test(path);
        return [
            hasHelp ? [this.server.client.plugin(uriOf(path), "f8"), languageHelp, this.definitionKeys()] : [],
            basics(shownName(path), text),
            margin((line) => this.marginClicked.emit({ path: shownName(path), line })),
            EditorState.readOnly.of(isForeign(path)),
            EditorView.updateListener.of((update) => this.saveEdit(path, update)),
        ];
    }

    private definitionKeys(): Extension {
        const go = (position?: number) => {
            this.goToDefinition(position);
            return true;
        };
        const mousedown = (event: MouseEvent, view: EditorView) =>
            (event.ctrlKey || event.metaKey) && event.button === 0 && go(view.posAtCoords(event, false));
        return [keymap.of([{ key: "F12", run: () => go() }]), EditorView.domEventHandlers({ mousedown })];
    }

    private saveEdit(path: string, { docChanged, changes, startState, state, transactions }: ViewUpdate): void {
        const document = this.documents.get(path);
        if (!docChanged || !document) {
            return;
        }
        const old = startState.doc;
        const moved = (line: number) => state.doc.lineAt(changes.mapPos(old.line(Math.min(line, old.lines)).from, 1)).number;
        this.edited.emit({ path, moved });
        if (!transactions.some((transaction) => transaction.annotation(Transaction.remote))) {
            const lineEnd = textOf(document.file)?.includes("\r\n") ? "\r\n" : "\n";
            document.file = { path, text: state.doc.sliceString(0, state.doc.length, lineEnd) };
            this.workspace.update({ files: withFiles(this.workspace.files, [document.file]) });
        }
    }

    /** Takes in a change that was made elsewhere. Only what differs is replaced, so the cursor stays. */
    private followProject(): void {
        const document = this.documents.get(this.path);
        const file = this.workspace.file(this.path);
        if (isForeign(this.path) || (file && file === document?.file)) {
            return;
        }
        const text = file && textOf(file)?.replace(/\r\n?/g, "\n");
        if (!file || !document || text === undefined) {
            this.show(file?.path ?? firstFile(this.workspace.project) ?? "");
            return;
        }
        const old = this.view.state.doc.toString();
        const shorter = Math.min(old.length, text.length);
        let head = 0;
        while (head < shorter && old[head] === text[head]) {
            head++;
        }
        let tail = 0;
        while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) {
            tail++;
        }
        document.file = file;
        this.view.dispatch({
            changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
            annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
        });
    }
}
