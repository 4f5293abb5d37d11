// What every text in the editor has.

import { acceptCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentLess, insertNewlineKeepIndent, insertTab } from "@codemirror/commands";
import { indentUnit } from "@codemirror/language";
import { nextDiagnostic } from "@codemirror/lint";
import { formatKeymap, hoverTooltips, serverCompletion, signatureHelp } from "@codemirror/lsp-client";
import { highlightSelectionMatches, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import {
    activateHover,
    type Command,
    closeHoverTooltips,
    drawSelection,
    EditorView,
    highlightActiveLine,
    highlightActiveLineGutter,
    highlightSpecialChars,
    keymap,
} from "@codemirror/view";
import { colours } from "./colours.ts";

export const showHelp: Command = (view) => {
    const { head } = view.state.selection.main;
    activateHover(view, head, 1, { until: (transaction) => transaction.docChanged || transaction.selection !== undefined });
    return true;
};

const hideHelp: Command = (view) => {
    view.dispatch({ effects: closeHoverTooltips });
    return false;
};

/** A file that is laid out with spaces gets spaces, up to the next tab stop. */
const indent: Command = (view) => {
    const { state } = view;
    if (state.readOnly || !state.selection.main.empty || state.facet(indentUnit) === "\t") {
        return !state.readOnly && insertTab(view);
    }
    const { head } = state.selection.main;
    const column = head - state.doc.lineAt(head).from;
    view.dispatch(state.replaceSelection(" ".repeat(state.tabSize - (column % state.tabSize))), { userEvent: "input" });
    return true;
};

export function basics(name: string, text: string): Extension {
    return [
        history(),
        drawSelection(),
        highlightSpecialChars(),
        highlightActiveLine(),
        highlightActiveLineGutter(),
        highlightSelectionMatches({ wholeWords: true }),
        EditorState.tabSize.of(8),
        EditorState.languageData.of(() => [{ commentTokens: { line: ";" } }]),
        indentUnit.of(/^ {8}/m.test(text) && !text.includes("\t") ? " ".repeat(8) : "\t"),
        EditorView.contentAttributes.of({ "aria-label": `The text of ${name}`, "aria-describedby": "editor-hint", tabindex: "0" }),
        keymap.of([
            { key: "Tab", run: (view) => acceptCompletion(view) || indent(view), shift: indentLess },
            { key: "Enter", run: insertNewlineKeepIndent },
            { key: "Escape", run: hideHelp },
            ...defaultKeymap,
            ...historyKeymap,
            ...searchKeymap,
        ]),
    ];
}

export const languageHelp: Extension = [
    colours,
    serverCompletion(),
    hoverTooltips(),
    signatureHelp(),
    keymap.of([{ key: "F1", run: showHelp }, { key: "F4", run: nextDiagnostic }, ...formatKeymap]),
];
