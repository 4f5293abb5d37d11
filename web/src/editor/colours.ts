// Colours come from the server's semantic tokens, so they follow the assembler in every dialect.

import { LSPPlugin } from "@codemirror/lsp-client";
import { type Extension, RangeSetBuilder, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import type { SemanticTokens, SemanticTokensLegend } from "vscode-languageserver-protocol";
import { coalesced, debounced } from "../ui/events.ts";

/** A longer file is coloured only around what is on show. */
const mostLines = 1000;

const setColours = StateEffect.define<DecorationSet>();

/** Something to look at until the server has started. */
function dimComments(doc: Text): DecorationSet {
    const comments = [...doc.sliceString(0, 10_000).matchAll(/;.*/g)];
    const mark = Decoration.mark({ class: "comment-guess" });
    return Decoration.set(comments.map((match) => mark.range(match.index, match.index + match[0].length)));
}

const colourField = StateField.define<DecorationSet>({
    create: ({ doc }) => dimComments(doc),
    update: (old, { effects, changes }) => effects.find((effect) => effect.is(setColours))?.value ?? old.map(changes),
    provide: (field) => EditorView.decorations.from(field),
});

function decode(data: number[], legend: SemanticTokensLegend, doc: Text): DecorationSet {
    const builder = new RangeSetBuilder<Decoration>();
    let number = 1;
    let column = 0;
    for (let at = 0; at < data.length; at += 5) {
        const [down = 0, across = 0, length = 0, type = 0, modifiers = 0] = data.slice(at, at + 5);
        number += down;
        column = down === 0 ? column + across : across;
        const line = doc.line(Math.min(number, doc.lines));
        const end = Math.min(line.from + column + length, line.to);
        const names = [legend.tokenTypes[type], ...legend.tokenModifiers.filter((_, bit) => modifiers & (1 << bit))];
        if (line.from + column < end) {
            builder.add(line.from + column, end, Decoration.mark({ class: names.map((name) => `token-${name}`).join(" ") }));
        }
    }
    return builder.finish();
}

async function fetchColours(view: EditorView, plugin: LSPPlugin): Promise<void> {
    const { doc } = view.state;
    const first = Math.max(0, doc.lineAt(view.viewport.from).number - mostLines / 2);
    const range = { start: { line: first, character: 0 }, end: { line: first + mostLines, character: 0 } };
    plugin.client.sync();
    const tokens = await plugin.client.request<object, SemanticTokens | null>("textDocument/semanticTokens/range", {
        textDocument: { uri: plugin.uri },
        range,
    });
    const legend = plugin.client.serverCapabilities?.semanticTokensProvider?.legend;
    if (tokens && legend && view.state.doc === doc) {
        view.dispatch({ effects: setColours.of(decode(tokens.data, legend, doc)) });
    }
}

const colourPlugin = ViewPlugin.define((view) => {
    const fetch = coalesced(async () => {
        const plugin = LSPPlugin.get(view);
        // A failure leaves the old colours. The server tells its own trouble.
        await (plugin && fetchColours(view, plugin).catch(() => {}));
    });
    const fetchSoon = debounced(120, fetch);
    queueMicrotask(fetch);
    return {
        update({ docChanged, viewportChanged, state }) {
            if (docChanged || (viewportChanged && state.doc.lines > mostLines / 2)) {
                fetchSoon();
            }
        },
    };
});

export const colours: Extension = [colourField, colourPlugin];
