// The messages of the build and the run.

/** @import { Message } from "./protocol.js" */
import { element } from "./dom.js";

export class MessagesView {
    element = element("div", {
        class: "xf8-messages xf8-scrolls",
        tabindex: "0",
        role: "group",
        "aria-label": "Messages",
        hidden: "",
    });
    #shown = "[]";

    /** @param {Message[]} messages */
    show(messages) {
        const content = JSON.stringify(messages);
        if (content === this.#shown) {
            return;
        }
        this.#shown = content;
        this.element.hidden = messages.length === 0;
        this.element.replaceChildren(
            ...messages.map(({ severity, text }) => element("pre", { class: `xf8-${severity}` }, text.trimEnd())),
        );
    }
}
