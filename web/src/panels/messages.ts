import type { Message } from "../../screen/protocol.js";
import type { Editor } from "../editor/editor.ts";
import type { Machine } from "../machine.ts";
import { button, byId, counted, element, fill } from "../ui/dom.ts";
import type { Tabs } from "../ui/tabs.ts";

const mostShown = 200;

/** The place at the start of the text becomes a link. */
export function messageView(editor: Editor, { severity, text, path, line }: Message): HTMLElement {
    const place = path === undefined ? undefined : { path, line: line ?? 1 };
    const start = /^.+?:\d+(:\d+)?(?=: )/.exec(text)?.[0];
    const link = place && button("link", () => editor.goTo(place), start ?? `${place.path}:${place.line}`);
    const rest = link && start === undefined ? `: ${text}` : text.slice(link ? start?.length : 0);
    return element("pre", { className: `message ${severity}` }, link, rest.trimEnd());
}

/** Those of the latest build, and of the run since. */
export function showMessages(machine: Machine, editor: Editor, tabs: Tabs): void {
    let shown = "";
    const show = (messages: Message[]) => {
        const json = JSON.stringify(messages);
        if (json === shown) {
            return;
        }
        shown = json;
        const errors = messages.filter(({ severity }) => severity === "error").length;
        const warnings = messages.filter(({ severity }) => severity === "warning").length;
        tabs.badge("messages", String(errors || warnings || ""), errors ? "bad" : "warning");
        fill(
            byId("messages"),
            ...messages.slice(0, mostShown).map((message) => messageView(editor, message)),
            messages.length > mostShown && element("p", { className: "empty" }, `And ${messages.length - mostShown} more.`),
            messages.length === 0 && element("p", { className: "empty" }, "No messages. Change the source, and the program restarts."),
        );
    };
    machine.built.on(({ isBuilt, bytes, messages }) => {
        const status = byId("build-status");
        status.textContent = isBuilt ? counted(bytes, "byte") : "Build failed";
        status.classList.toggle("bad", !isBuilt);
        show(messages);
    });
    machine.framed.on(({ messages, state, isStale }) => {
        // The frames know nothing of a build that the engine did not finish.
        if (state !== "empty" && (isStale || machine.build?.isBuilt)) {
            show(messages);
        }
    });
}
