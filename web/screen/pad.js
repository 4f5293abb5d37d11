// The two controllers and the console's buttons, drawn on the page. They take fingers, name the keys, and light up when held.

/** @import { Held } from "./held.js" */
import { element, setAttribute } from "./dom.js";
import { BUTTONS, LEFT_CONTROLLER, MOVES, RIGHT_CONTROLLER } from "./held.js";
import { icon } from "./icons.js";
import { KEY_CAPS } from "./keyboard.js";

/** The corners of the cross, each with the two moves that a thumb makes there. */
const CORNERS = { "forward-left": 0b1010, "forward-right": 0b1001, "back-left": 0b0110, "back-right": 0b0101 };

/** What is printed on the console's buttons. */
const BUTTON_NAMES = ["Time", "Mode", "Hold", "Start"];

export class Pad {
    element = element("div", { class: "xf8-pad", "data-side": "right" });
    #held;
    /** @type {Map<Element, number>} The bits that each place holds. */
    #places = new Map();
    /** @type {Set<number>} */
    #pointers = new Set();

    /** @param {Held} held */
    constructor(held) {
        this.#held = held;
        this.element.append(this.#controller("left", LEFT_CONTROLLER), this.#console(), this.#controller("right", RIGHT_CONTROLLER));
        this.element.addEventListener("pointerdown", (event) => this.#touch(event));
        this.element.addEventListener("pointermove", (event) => this.#slide(event));
        this.element.addEventListener("lostpointercapture", (event) => this.#lift(event));
        this.element.addEventListener("contextmenu", (event) => event.preventDefault());
    }

    /** Lights what is held. */
    update() {
        const down = this.#held.down;
        for (const [place, bits] of this.#places) {
            place.classList.toggle("xf8-held", (down & bits) === bits);
        }
    }

    /**
     * @param {"left" | "right"} side
     * @param {number} firstBit
     */
    #controller(side, firstBit) {
        const name = side === "left" ? "Left controller" : "Right controller";
        const keys = element("div", { class: "xf8-keys" });
        for (const [index, move] of MOVES.entries()) {
            const bit = firstBit + index;
            const word = index < 4 ? move : (["twist", "twist", "pull", "push"][index - 4] ?? move);
            const cap = element("kbd", {}, KEY_CAPS[bit] ?? "");
            const key = this.#key(bit, `${name}: ${move}`, icon(move), cap, element("small", {}, word));
            key.classList.add(`xf8-${move}`, index < 4 ? "xf8-cross" : "xf8-grip");
            keys.append(key);
        }
        for (const [corner, bits] of Object.entries(CORNERS)) {
            const place = element("span", { class: `xf8-corner xf8-${corner}` });
            this.#places.set(place, bits << firstBit);
            keys.append(place);
        }

        // A narrow screen has room for one controller at a time.
        const other = side === "left" ? "right" : "left";
        const swap = element("button", { type: "button", class: "xf8-swap" }, `Use the ${other} one`);
        swap.addEventListener("click", () => {
            setAttribute(this.element, "data-side", other);
            this.element.querySelector(`.xf8-${other}-controller`)?.querySelector("button")?.focus();
        });
        const heading = element("div", { class: "xf8-heading" }, name, swap);
        return element("div", { class: `xf8-controller xf8-${side}-controller` }, heading, keys);
    }

    #console() {
        const keys = BUTTON_NAMES.map((name, index) =>
            this.#key(BUTTONS + index, "Console button", element("b", {}, `${index + 1}`), element("small", {}, name)),
        );
        const heading = element("div", { class: "xf8-heading" }, "Console");
        return element("div", { class: "xf8-console" }, heading, element("div", { class: "xf8-keys" }, ...keys));
    }

    /**
     * It is no stop for the Tab key, because it has a key of its own.
     * @param {number} bit
     * @param {string} name
     * @param {Node[]} face
     */
    #key(bit, name, ...face) {
        const label = element("span", { class: "xf8-unseen" }, name);
        const key = element("button", { type: "button", class: "xf8-key", tabindex: "-1", title: name }, label, ...face);
        this.#places.set(key, 1 << bit);
        key.addEventListener("click", (event) => {
            // A screen reader or a voice clicks with no pointer.
            if (event.detail === 0) {
                this.#held.set("click", 1 << bit);
                this.#held.set("click", 0);
            }
        });
        return key;
    }

    /** @param {PointerEvent} event */
    #touch(event) {
        if (event.button === 0 && this.#bitsAt(event) !== 0) {
            this.element.setPointerCapture(event.pointerId);
            this.#pointers.add(event.pointerId);
            this.#slide(event);
        }
    }

    /** @param {PointerEvent} event */
    #slide(event) {
        if (this.#pointers.has(event.pointerId)) {
            this.#held.set(`pointer ${event.pointerId}`, this.#bitsAt(event));
        }
    }

    /** @param {PointerEvent} event */
    #lift(event) {
        if (event.target === this.element) {
            this.#pointers.delete(event.pointerId);
            this.#held.set(`pointer ${event.pointerId}`, 0);
        }
    }

    /** @param {PointerEvent} event */
    #bitsAt(event) {
        const place = document.elementFromPoint(event.clientX, event.clientY)?.closest(".xf8-key, .xf8-corner");
        return (place && this.#places.get(place)) ?? 0;
    }
}
