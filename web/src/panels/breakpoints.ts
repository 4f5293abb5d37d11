import { type Editor, shownName } from "../editor/editor.ts";
import type { Place } from "../engine/protocol.ts";
import type { Machine } from "../machine.ts";
import type { Workspace } from "../project/workspace.ts";
import { byId, element, fill, iconButton } from "../ui/dom.ts";
import type { Tabs } from "../ui/tabs.ts";
import { placeLink } from "./place.ts";

interface Breakpoint extends Place {
    condition?: string;
    error?: string;
}

export class Breakpoints {
    private all: Breakpoint[] = [];
    private shown = "";
    private version = 0;

    constructor(
        private readonly machine: Machine,
        private readonly editor: Editor,
        private readonly tabs: Tabs,
        workspace: Workspace,
    ) {
        workspace.opened.on(() => {
            this.all = [];
            this.apply();
        });
        machine.building.on(() => this.apply());
        editor.marginClicked.on((place) => this.toggle(place));
        editor.edited.on(({ path, moved }) => {
            this.version++;
            this.all = this.all.map((point) => (point.path === path ? { ...point, line: moved(point.line) } : point));
            this.show();
        });
        addEventListener("keydown", (event) => {
            if (event.key === "F9") {
                event.preventDefault();
                this.toggleAtCursor();
            }
        });
    }

    private toggleAtCursor(): void {
        if (this.editor.hasText) {
            this.toggle({ ...this.editor.cursor, path: shownName(this.editor.path) });
        }
    }

    private toggle(place: Place): void {
        const others = this.all.filter(({ path, line }) => path !== place.path || line !== place.line);
        this.all = others.length < this.all.length ? others : [...others, { path: place.path, line: place.line }];
        this.apply();
    }

    private async apply(): Promise<void> {
        const version = ++this.version;
        this.show();
        const breakpoints = this.all.map(({ path, line, condition }) => ({ path, line, condition }));
        // If the worker is lost, the next build sends them again.
        const answers = await this.machine.call("breakpoints", { breakpoints }).catch(() => undefined);
        // After a failed build, the answers are about the lines of an older program.
        if (answers && version === this.version && this.machine.build?.isBuilt) {
            const placed = breakpoints.map((point, index) => ({ ...point, ...answers[index] }));
            this.all = [...new Map(placed.map((point) => [`${point.path}:${point.line}`, point])).values()];
            this.show();
        }
    }

    private show(): void {
        const json = JSON.stringify(this.all);
        if (json === this.shown) {
            return;
        }
        this.shown = json;
        const marks = this.all.map((point) => ({
            ...point,
            kind: point.error ? "breakpoint unset" : point.condition ? "breakpoint conditional" : "breakpoint",
            title: point.error ?? (point.condition ? `Stops if ${point.condition}` : "Breakpoint"),
        }));
        this.editor.setMarks("breakpoints", marks);
        this.tabs.badge("breakpoints", String(this.all.length || ""), "");

        const panel = byId("breakpoints");
        const controls = () => [...panel.querySelectorAll<HTMLElement>("button, input")];
        const focused = controls().findIndex((control) => control.matches(":focus"));
        const hint = "Click a line's number, or press F9, to stop there.";
        fill(panel, ...this.all.map((point) => this.row(point)), marks.length === 0 && element("p", { className: "empty" }, hint));
        if (focused >= 0) {
            (controls()[focused] ?? panel).focus();
        }
    }

    private row(point: Breakpoint): HTMLElement {
        const name = `${point.path}:${point.line}`;
        const condition = element("input", {
            value: point.condition ?? "",
            placeholder: "Condition, such as a == 5",
            ariaLabel: `Condition at ${name}`,
            spellcheck: false,
            autocapitalize: "off",
        });
        condition.onchange = () => {
            const isThis = ({ path, line }: Place) => path === point.path && line === point.line;
            this.all = this.all.map((other) => (isThis(other) ? { ...other, condition: condition.value.trim() } : other));
            // The field may be losing the focus, and cannot be replaced until that is over.
            setTimeout(() => this.apply());
        };
        const remove = iconButton("close", `Remove the breakpoint at ${name}`, () => this.toggle(point));
        const fault = point.error && element("p", { className: "fault" }, point.error);
        return element("div", { className: "breakpoint-row" }, placeLink(this.editor, point), condition, remove, fault);
    }
}
