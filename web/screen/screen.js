// The screen of xf8 run --web, the workshop and the editor's panel. The page that uses it also loads screen.css.

/** @import { Frame, Transport } from "./protocol.js" */
import { download, element, setAttribute, setText } from "./dom.js";
import { readGamepads } from "./gamepads.js";
import { Held } from "./held.js";
import { Keyboard } from "./keyboard.js";
import { MessagesView } from "./messages.js";
import { Pad } from "./pad.js";
import { PictureView } from "./picture.js";
import { Player } from "./player.js";
import { PortsView } from "./ports.js";
import { Sound } from "./sound.js";
import { Terminal } from "./terminal.js";
import { CONTROLS, Toolbar } from "./toolbar.js";

/** @typedef {import("./toolbar.js").Control} Control */

/**
 * @typedef {object} ScreenOptions
 * @property {(frame: Frame) => void} [onFrame] Is told of each frame that the transport gives, but not of those given to `show`.
 * @property {(x: number, y: number) => void} [onPixel] A pixel of the picture was clicked, or chosen with Enter and the arrows.
 * @property {(name: string, bytes: Uint8Array<ArrayBuffer>) => void} [save] Takes a screenshot or a play. By default it is downloaded.
 * @property {boolean} [showMessages] True by default.
 * @property {boolean} [keysFromPage] By default the keys work only while the screen has the focus, since an editor may be beside it.
 * @property {readonly Control[]} [controls] What the toolbar shows; by default, all. A control that is left out loses its key too.
 */

const STATES = { running: "", paused: "Paused.", stopped: "Stopped.", empty: "Nothing has been built yet." };
const STALE = "The latest build failed, so this is the last good one.";

export class Screen {
    #root = element("div", { class: "xf8-screen", tabindex: "-1" });
    #status = element("p", { class: "xf8-status", role: "status" });
    #held = new Held();
    #sound = new Sound();
    #pad = new Pad(this.#held);
    #ports = new PortsView();
    #terminal = new Terminal((keys) => this.#player.type(keys));
    #messages = new MessagesView();
    #lifetime = new AbortController();
    #options;
    #player;
    #picture;
    #stage;
    #toolbar;
    /** @type {Frame | undefined} */
    #frame;
    #animation = 0;

    /**
     * @param {HTMLElement} container
     * @param {Transport} transport
     * @param {ScreenOptions} [options]
     */
    constructor(container, transport, options = {}) {
        this.#options = options;
        this.#player = new Player(transport, this.#held, (frame) => this.#receive(frame));
        this.#picture = new PictureView(options.onPixel);
        this.#stage = element("div", { class: "xf8-stage" }, this.#picture.element);
        // Beside an editor the room is better spent, unless there are no keys to play with.
        this.#pad.element.hidden = !options.keysFromPage && !matchMedia("(pointer: coarse)").matches;
        this.#toolbar = new Toolbar(this.#player, this.#sound, this.#pad.element, options.controls ?? CONTROLS);

        const deck = element(
            "div",
            { class: "xf8-deck" },
            this.#stage,
            this.#terminal.element,
            this.#ports.element,
            this.#toolbar.element,
        );
        this.#root.append(deck, this.#status, this.#messages.element, this.#pad.element);
        container.append(this.#root);
        this.#listen();
        this.#animation = requestAnimationFrame(() => this.#animate());
    }

    /**
     * Shows a frame that the host got by other means. It is silent.
     * @param {Frame} frame
     */
    show(frame) {
        this.#frame = frame;
        this.#player.follow(frame);
        setAttribute(this.#root, "data-state", frame.state);
        this.#root.classList.toggle("xf8-no-picture", !frame.picture);
        this.#stage.hidden = !frame.picture && frame.state !== "empty";
        this.#ports.element.hidden = !frame.ports;
        this.#terminal.element.hidden = frame.serial === undefined;
        if (frame.picture) {
            this.#picture.show(frame.picture);
        }
        this.#terminal.show(frame.serial ?? "");
        this.#ports.show(frame.ports ?? []);
        this.#messages.show(this.#options.showMessages === false ? [] : frame.messages);
        this.#toolbar.show(frame);
        this.#showStatus();
    }

    /** Asks for a frame at once, or as soon as the one under way has come. */
    refresh() {
        if (!this.#lifetime.signal.aborted) {
            this.#player.refresh();
            this.#player.tick();
        }
    }

    /** Gives the keys to the game, or to the serial terminal. */
    focus() {
        if (!this.#stage.hidden) {
            this.#picture.element.focus({ preventScroll: true });
        } else if (!this.#terminal.element.hidden) {
            this.#terminal.focus();
        } else {
            this.#root.focus({ preventScroll: true });
        }
    }

    dispose() {
        this.#lifetime.abort();
        cancelAnimationFrame(this.#animation);
        this.#sound.dispose();
        this.#root.remove();
    }

    #listen() {
        const signal = this.#lifetime.signal;
        const scope = this.#options.keysFromPage ? document.documentElement : this.#root;
        new Keyboard(scope, this.#held, this.#toolbar.shortcuts, () => this.#frame?.picture !== undefined, signal);
        for (const gesture of ["keydown", "pointerup"]) {
            scope.addEventListener(gesture, () => this.#frame?.picture && this.#sound.wake(), { signal });
        }

        // After a pointer has used a control, Space and the arrows must play again. One who came by Tab keeps the place.
        let isByPointer = false;
        const giveKeysBack = () => isByPointer && this.#frame?.picture && this.focus();
        for (const gesture of ["keydown", "pointerdown"]) {
            this.#root.addEventListener(gesture, () => {
                isByPointer = gesture === "pointerdown";
            });
        }
        for (const part of [this.#toolbar.element, this.#pad.element]) {
            part.addEventListener("click", ({ target }) => target instanceof Element && !target.closest("select") && giveKeysBack());
            part.addEventListener("change", giveKeysBack);
        }
    }

    /** A hidden page gets no animation frames, so its machine stands still. */
    #animate() {
        this.#animation = requestAnimationFrame(() => this.#animate());
        readGamepads(this.#held);
        this.#player.tick();
        this.#pad.update();
        this.#showStatus();
    }

    /** @param {Frame} frame */
    #receive(frame) {
        if (this.#lifetime.signal.aborted) {
            return;
        }
        this.#sound.play(frame, this.#player.speed);
        this.show(frame);
        if (frame.file) {
            const bytes = Uint8Array.from(atob(frame.file.base64), (character) => character.charCodeAt(0));
            (this.#options.save ?? download)(frame.file.name, bytes);
        }
        this.#options.onFrame?.(frame);
    }

    #showStatus() {
        const frame = this.#frame;
        const trouble = this.#player.trouble;
        const state = frame ? `${frame.isStale ? STALE : ""} ${frame.status || STATES[frame.state]}`.trim() : "";
        setText(this.#status, trouble || state);
        this.#status.classList.toggle("xf8-trouble", trouble !== "" || frame?.isStale === true);
    }
}
