// The television picture, and the choice of one of its pixels by pointer or by keys.

/** @import { Picture } from "./protocol.js" */
import { element, setText } from "./dom.js";

/** @type {Record<string, [number, number]>} */
const STEPS = { ArrowRight: [1, 0], ArrowLeft: [-1, 0], ArrowDown: [0, 1], ArrowUp: [0, -1] };
const LONG_STEP = 8;

export class PictureView {
    #canvas = element("canvas", { width: "102", height: "58" });
    #cursor = element("div", { class: "xf8-cursor", hidden: "" });
    #caption = element("div", { class: "xf8-caption", "aria-live": "polite" });
    // As an application, it gets the arrow keys even from a screen reader.
    element = element("div", { class: "xf8-picture", tabindex: "0", role: "application" }, this.#canvas, this.#cursor, this.#caption);
    #onPixel;
    #drawn = "";
    #x = 51;
    #y = 29;

    /** @param {((x: number, y: number) => void) | undefined} onPixel */
    constructor(onPixel) {
        this.#onPixel = onPixel;
        const choosing = onPixel ? " Enter chooses a pixel." : "";
        this.element.setAttribute("aria-label", `The game's picture. The arrows move, and Space pushes.${choosing}`);
        if (onPixel) {
            this.element.classList.add("xf8-pickable");
            this.#canvas.addEventListener("click", (event) => this.#click(event));
            this.element.addEventListener("keydown", (event) => this.#press(event));
            this.element.addEventListener("blur", () => this.#hideCursor());
        }
    }

    /** @param {Picture} picture */
    show({ width, height, pixelAspect, palette, pixels }) {
        const content = `${width} ${pixelAspect} ${palette} ${pixels}`;
        if (content === this.#drawn) {
            return;
        }
        this.#drawn = content;
        if (this.#canvas.width !== width || this.#canvas.height !== height) {
            this.#canvas.width = width;
            this.#canvas.height = height;
        }
        this.#setStyles({ shape: (width * pixelAspect) / height, columns: width, rows: height });

        const indexes = atob(pixels);
        const image = new ImageData(width, height);
        const colours = new DataView(image.data.buffer);
        for (let pixel = 0; pixel < width * height; pixel++) {
            colours.setUint32(pixel * 4, ((palette[indexes.charCodeAt(pixel)] ?? 0) << 8) | 0xff);
        }
        this.#canvas.getContext("2d")?.putImageData(image, 0, 0);
    }

    /** @param {MouseEvent} event */
    #click(event) {
        const box = this.#canvas.getBoundingClientRect();
        const x = ((event.clientX - box.left) / box.width) * this.#canvas.width;
        const y = ((event.clientY - box.top) / box.height) * this.#canvas.height;
        this.#moveTo(Math.floor(x), Math.floor(y));
        this.#choose();
    }

    /** @param {KeyboardEvent} event */
    #press(event) {
        const isChoosing = !this.#cursor.hidden;
        const step = STEPS[event.key];
        if (event.ctrlKey || event.altKey || event.metaKey) {
            return;
        }
        if (event.key === "Enter" && !isChoosing) {
            this.#showCursor();
        } else if (event.key === "Enter") {
            this.#choose();
        } else if (event.key === "Escape" && isChoosing) {
            this.#hideCursor();
        } else if (step && isChoosing) {
            const length = event.shiftKey ? LONG_STEP : 1;
            this.#moveTo(this.#x + step[0] * length, this.#y + step[1] * length);
            this.#showCursor();
        } else {
            return;
        }
        event.preventDefault();
    }

    /**
     * @param {number} x
     * @param {number} y
     */
    #moveTo(x, y) {
        this.#x = Math.max(0, Math.min(x, this.#canvas.width - 1));
        this.#y = Math.max(0, Math.min(y, this.#canvas.height - 1));
    }

    #choose() {
        this.#hideCursor();
        this.#onPixel?.(this.#x, this.#y);
    }

    #showCursor() {
        this.#setStyles({ x: this.#x, y: this.#y });
        this.#cursor.hidden = false;
        this.#caption.classList.toggle("xf8-above", this.#y > this.#canvas.height / 2);
        setText(this.#caption, `Pixel ${this.#x}, ${this.#y}. Arrows move, Enter chooses, Esc leaves.`);
    }

    #hideCursor() {
        this.#cursor.hidden = true;
        setText(this.#caption, "");
    }

    /** @param {Record<string, number>} values */
    #setStyles(values) {
        for (const [name, value] of Object.entries(values)) {
            this.element.style.setProperty(`--xf8-${name}`, `${value}`);
        }
    }
}
