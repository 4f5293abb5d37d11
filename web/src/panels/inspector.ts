import type { Frame } from "../../screen/protocol.js";
import { type Editor, shownName } from "../editor/editor.ts";
import type { Methods, Variable } from "../engine/protocol.ts";
import type { Machine } from "../machine.ts";
import { byId, element, span } from "../ui/dom.ts";
import { coalesced } from "../ui/events.ts";
import { placeLink } from "./place.ts";

type Inspection = Methods["inspect"][1];

/** How often a running machine is looked at, in milliseconds. */
const livePeriod = 300;

const openAtFirst = ["Variables", "Registers", "Calls"];

/** Shows the registers, the variables and the calls, and leads the editor to the line where the machine stands. */
export class Inspector {
    private readonly sections = new Map<string, HTMLDetailsElement>();
    private values = new Map<string, string>();
    private moment = "";
    private inspectedAt = 0;
    /** Each edit restarts the program, and a stop that follows must not take the cursor from one who is typing. */
    private isEditing = false;

    private readonly inspect = coalesced(async () => {
        this.inspectedAt = performance.now();
        // The screen tells of a machine that does not answer.
        await this.show().catch(() => {});
    });

    constructor(
        private readonly machine: Machine,
        private readonly editor: Editor,
    ) {
        machine.framed.on((frame) => this.follow(frame));
        machine.commanded.on((hasMoved) => {
            this.isEditing = false;
            if (!hasMoved) {
                this.inspect();
            }
        });
        editor.edited.on(() => {
            this.isEditing = true;
        });
        editor.marginClicked.on(() => {
            this.isEditing = false;
        });
    }

    private follow({ state, generation, clock }: Frame): void {
        const moment = state === "running" ? state : `${state} ${generation} ${clock}`;
        const isDue = state === "running" && performance.now() - this.inspectedAt > livePeriod;
        if (moment !== this.moment || isDue) {
            this.moment = moment;
            this.inspect();
        }
    }

    private async show(): Promise<void> {
        const isEmpty = this.machine.frame?.state === "empty";
        const inspection: Inspection = isEmpty ? { stack: [], groups: [] } : await this.machine.call("inspect", {});
        const isRunning = this.machine.frame?.state === "running";
        const values = new Map(inspection.groups.flatMap(({ variables }) => variables.map(({ name, value }) => [name, value])));
        const groups = inspection.groups.filter(({ variables }) => variables.length > 0);
        const contents = new Map(groups.map(({ title, variables }) => [title, () => this.table(variables, isRunning)]));
        if (!isRunning && !isEmpty) {
            contents.set("Calls", () => this.calls(inspection));
        }
        this.showSections(contents);
        this.values = values;
        await this.point(isRunning ? { stack: [], groups: [] } : inspection);
    }

    private showSections(contents: Map<string, () => HTMLElement>): void {
        for (const title of new Set(["Calls", ...openAtFirst, ...contents.keys(), ...this.sections.keys()])) {
            const section = this.sections.get(title) ?? this.addSection(title);
            const content = contents.get(title)?.();
            section.hidden = !content;
            if (content && !content.isEqualNode(section.lastElementChild)) {
                section.lastElementChild?.replaceWith(content);
            }
        }
    }

    private addSection(title: string): HTMLDetailsElement {
        const section = element("details", { open: openAtFirst.includes(title) }, element("summary", {}, title), element("div"));
        this.sections.set(title, section);
        byId("inspector").append(section);
        return section;
    }

    private table(variables: Variable[], isRunning: boolean): HTMLElement {
        const rows = variables.map(({ name, symbols, value }) => {
            const hasChanged = !isRunning && (this.values.get(name) ?? value) !== value;
            const names = symbols.join(", ");
            const term = element("dt", { title: `${names} ${name}`.trim() }, names || name, names !== "" && span("muted", ` ${name}`));
            // An address may have a label after it, and keeps the room for one, so that nothing jumps.
            const width = value.length > 36 ? "long" : /0x\w{4}/.test(value) || value.length > 14 ? "address" : "byte";
            const className = hasChanged ? `${width} changed` : width;
            return element("div", { className }, term, element("dd", {}, value));
        });
        return element("dl", { className: "variables" }, ...rows);
    }

    private calls({ stack }: Inspection): HTMLElement {
        const rows = stack.map(({ name, address, place }) => {
            const hex = address.toString(16).toUpperCase().padStart(4, "0");
            return element("li", {}, span("muted", hex), span("routine", name), place && placeLink(this.editor, place));
        });
        return element("ol", { className: "calls" }, ...rows);
    }

    /** A stop within the library or the BIOS shows the project's own call, unless the visitor is stepping through them. */
    private async point({ stack, own }: Inspection): Promise<void> {
        const innermost = stack[0]?.place;
        const caller = own === undefined || own === 0 ? undefined : stack[own]?.place;
        const marks = [
            ...(innermost ? [{ ...innermost, kind: "current", title: "" }] : []),
            ...(caller ? [{ ...caller, kind: "caller", title: "" }] : []),
        ];
        this.editor.setMarks("current", marks);
        const { frame, isStepping } = this.machine;
        const place = isStepping || innermost?.path === shownName(this.editor.path) ? (innermost ?? caller) : (caller ?? innermost);
        // A short program that has just run to its end is still to be read from the top.
        const isOver = frame?.state === "stopped" && frame.clock < frame.clockRate && !isStepping;
        if (place && !isOver && !(this.isEditing && this.editor.view.hasFocus)) {
            await this.editor.visit(place);
        }
    }
}
