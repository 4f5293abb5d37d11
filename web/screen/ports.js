// A board's ports, with a lamp for each bit.

/** @import { Port } from "./protocol.js" */
import { element } from "./dom.js";

export class PortsView {
    #rows = element("tbody");
    element = element(
        "table",
        { class: "xf8-ports", "aria-label": "Ports", hidden: "" },
        element("thead", {}, element("tr", {}, ...["Port", "Written", "Pins"].map((name) => element("th", { scope: "col" }, name)))),
        this.#rows,
    );
    #shown = "";

    /** @param {Port[]} ports */
    show(ports) {
        const content = JSON.stringify(ports);
        if (content === this.#shown) {
            return;
        }
        this.#shown = content;
        const none = element("tr", {}, element("td", { colspan: "3", class: "xf8-none" }, "The program has used no port yet."));
        this.#rows.replaceChildren(...(ports.length > 0 ? ports.map(row) : [none]));
    }
}

/** @param {Port} port */
function row({ port, names, written, pins }) {
    const name = element("th", { scope: "row" }, element("code", {}, hex(port)), " ", names.join(", "));
    return element("tr", {}, name, lamps(written), lamps(pins));
}

/** @param {number} byte */
function lamps(byte) {
    const bits = [...byte.toString(2).padStart(8, "0")];
    const lit = bits.map((bit) => element("i", { class: bit === "1" ? "xf8-lamp xf8-lit" : "xf8-lamp" }));
    const strip = element("span", { class: "xf8-lamps", role: "img", "aria-label": bits.join(" ") }, ...lit);
    return element("td", {}, strip, element("code", {}, hex(byte)));
}

/** @param {number} byte */
function hex(byte) {
    return byte.toString(16).toUpperCase().padStart(2, "0");
}
