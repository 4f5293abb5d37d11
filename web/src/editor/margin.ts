// The breakpoints, the line that is about to run, and the marks of tests and coverage.

import { type EditorState, type Extension, Prec, RangeSet, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter, lineNumbers } from "@codemirror/view";
import { element } from "../ui/dom.ts";

export interface Mark {
    line: number;
    /** A class of the style sheet. */
    kind: string;
    title: string;
    text?: string;
}

export interface Marks {
    breakpoints: Mark[];
    results: Mark[];
    current: Mark[];
}

class Marker extends GutterMarker {
    constructor(readonly mark: Mark) {
        super();
    }

    override eq({ mark }: Marker): boolean {
        return mark.kind === this.mark.kind && mark.title === this.mark.title;
    }

    override toDOM(): Node {
        return element("span", { className: `mark ${this.mark.kind}`, title: this.mark.title }, this.mark.text);
    }
}

export const setMarks = StateEffect.define<Marks>();

function place(marks: Mark[], doc: Text): RangeSet<Marker> {
    const within = marks.filter(({ line }) => line >= 1 && line <= doc.lines);
    return RangeSet.of(
        within.map((mark) => new Marker(mark).range(doc.line(mark.line).from)),
        true,
    );
}

function markField(layer: keyof Marks): StateField<RangeSet<Marker>> {
    return StateField.define<RangeSet<Marker>>({
        create: () => RangeSet.empty,
        update(old, { effects, changes, newDoc }) {
            const marks: Marks | undefined = effects.find((effect) => effect.is(setMarks))?.value;
            return marks ? place(marks[layer], newDoc) : old.map(changes);
        },
    });
}

const breakpoints = markField("breakpoints");
const results = markField("results");
const current = markField("current");

function tintCurrentLine(state: EditorState) {
    const { value, from } = state.field(current).iter();
    return Decoration.set(value ? Decoration.line({ class: `line-${value.mark.kind}` }).range(state.doc.lineAt(from).from) : []);
}

export function margin(toggleBreakpoint: (line: number) => void): Extension {
    const domEventHandlers = {
        click(view: EditorView, { from }: { from: number }) {
            toggleBreakpoint(view.state.doc.lineAt(from).number);
            return true;
        },
    };
    return [
        breakpoints,
        results,
        current,
        Prec.high(gutter({ class: "breakpoint-gutter", markers: (view) => view.state.field(breakpoints), domEventHandlers })),
        lineNumbers({ domEventHandlers }),
        gutter({ class: "result-gutter", markers: (view) => view.state.field(results) }),
        EditorView.decorations.compute([current], tintCurrentLine),
    ];
}
