// The far end of a board's serial line: a printing terminal with no local echo.

import { element, setText } from "./dom.js";

/** @type {Record<string, string>} */
const CONTROL_KEYS = { Enter: "\r", Backspace: "\b", Escape: "\x1b" };

export class Terminal {
    #paper = element("pre", { class: "xf8-paper xf8-scrolls", tabindex: "0", role: "log", "aria-label": "Serial output" });
    #text = this.#paper.appendChild(document.createTextNode(""));
    #input = element("textarea", {
        class: "xf8-typing",
        rows: "1",
        "aria-label": "Serial input",
        placeholder: "Type or paste here",
        autocapitalize: "off",
        autocomplete: "off",
        autocorrect: "off",
        spellcheck: "false",
    });
    element = element("div", { class: "xf8-terminal", hidden: "" }, this.#paper, this.#input);
    #send;
    #shown = "";

    /** @param {(keys: string) => void} send */
    constructor(send) {
        this.#send = send;
        this.#input.addEventListener("keydown", (event) => this.#press(event));
        this.#input.addEventListener("input", (event) => (event instanceof InputEvent && event.isComposing) || this.#sendTyped());
        this.#input.addEventListener("compositionend", () => this.#sendTyped());
        this.#paper.addEventListener("click", () => getSelection()?.isCollapsed && this.focus());
    }

    focus() {
        this.#input.focus({ preventScroll: true });
    }

    /** @param {string} serial */
    show(serial) {
        if (serial === this.#shown) {
            return;
        }
        this.#shown = serial;
        const paper = this.#paper;
        const wasAtEnd = paper.scrollTop + paper.clientHeight >= paper.scrollHeight - 8;
        const text = printed(serial);
        if (text.startsWith(this.#text.data)) {
            // This keeps a selection.
            this.#text.appendData(text.slice(this.#text.length));
        } else {
            setText(this.#text, text);
        }
        if (wasAtEnd) {
            paper.scrollTop = paper.scrollHeight;
        }
    }

    /** @param {KeyboardEvent} event */
    #press(event) {
        // Ctrl-C breaks into a program. The other keys with Ctrl stay the browser's.
        const keys = event.ctrlKey && event.key === "c" ? "\x03" : CONTROL_KEYS[event.key];
        if (keys !== undefined && !event.isComposing) {
            event.preventDefault();
            this.#send(keys);
        }
    }

    #sendTyped() {
        const bytes = [...this.#input.value.replaceAll("\n", "\r")].filter((character) => character <= "\xff");
        this.#input.value = "";
        this.#send(bytes.join(""));
    }
}

/**
 * What the bytes leave on paper. CR alone starts a line, as in xf8 run, and a terminal's escape sequences are dropped.
 * @param {string} serial
 */
function printed(serial) {
    // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for.
    const plain = serial.replace(/\x1b\[[0-?]*[ -/]*[@-~]|\0/g, "").replace(/\r+\n|\n\r|\r/g, "\n");
    /** @type {string[]} */
    const kept = [];
    for (const character of plain) {
        if (character === "\b" && kept.at(-1) !== "\n") {
            kept.pop();
        } else if (/[\n\t -~\xa0-\xff]/.test(character)) {
            kept.push(character);
        }
    }
    return kept.join("");
}
