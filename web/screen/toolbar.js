// The controls below the picture, and their keys.

/** @import { IconName } from "./icons.js" */
/** @import { Shortcut } from "./keyboard.js" */
/** @import { Player } from "./player.js" */
/** @import { Frame } from "./protocol.js" */
/** @import { Sound } from "./sound.js" */
import { element, setAttribute, setText } from "./dom.js";
import { icon } from "./icons.js";

/** "rewind" is the time line and its key, "recording" saves the play, and "pad" shows and hides the controllers. */
export const CONTROLS = /** @type {const} */ ([
    "pause",
    "frame",
    "reset",
    "rewind",
    "speed",
    "mute",
    "pad",
    "screenshot",
    "recording",
]);

/** @typedef {(typeof CONTROLS)[number]} Control */

const SPEEDS = { "⅛×": 0.125, "¼×": 0.25, "½×": 0.5, "1×": 1, "2×": 2, "4×": 4 };
const SCREENSHOT_SCALE = 8;

/** The time line counts in sixtieths of a second, so that an arrow key moves it by a frame. */
const TICKS_PER_SECOND = 60;

export class Toolbar {
    element = element("div", { class: "xf8-toolbar", role: "group", "aria-label": "Machine" });
    /** @type {Map<string, Shortcut>} The keys of the controls that show. */
    shortcuts = new Map();
    #player;
    #sound;
    #pad;
    #line = element("input", {
        type: "range",
        min: "0",
        max: "0",
        "aria-label": "Time line",
        title: "Drag, or hold Backspace to rewind",
    });
    #time = element("span", { class: "xf8-time" }, "0:00.00");
    #parts;
    /** @type {Frame | undefined} */
    #frame;

    /**
     * @param {Player} player
     * @param {Sound} sound
     * @param {HTMLElement} pad
     * @param {readonly Control[]} controls
     */
    constructor(player, sound, pad, controls) {
        this.#player = player;
        this.#sound = sound;
        this.#pad = pad;
        this.#parts = {
            pause: button("pause", "Pause", "P", () => this.#togglePause()),
            frame: button("frame", "Run one frame", "N", () => player.send({ command: "frame" })),
            reset: button("reset", "Reset", "", () => player.send({ command: "reset" })),
            rewind: element("div", { class: "xf8-time-line" }, this.#line, this.#time),
            speed: this.#speedMenu(),
            mute: button("sound", "Mute", "M", () => this.#toggleMute()),
            pad: button("pad", "Show the controllers", "", () => this.#togglePad()),
            screenshot: button("screenshot", "Save a screenshot", "", () =>
                player.send({ command: "screenshot", scale: SCREENSHOT_SCALE }),
            ),
            recording: button("recording", "Save the play as timed input", "", () => player.send({ command: "recording" })),
        };
        this.#parts.pause.classList.add("xf8-primary");
        this.#parts.mute.setAttribute("aria-pressed", "false");
        this.#parts.pad.setAttribute("aria-pressed", `${!pad.hidden}`);
        this.#line.addEventListener("input", () => this.#seek());
        this.#line.addEventListener("pointerdown", () => this.#pause());

        const rewind = { press: () => player.setRewinding(true), release: () => player.setRewinding(false) };
        /** @type {Partial<Record<Control, [string, Shortcut]>>} */
        const keys = {
            pause: ["KeyP", { press: () => this.#parts.pause.click() }],
            frame: ["KeyN", { press: () => this.#parts.frame.click() }],
            mute: ["KeyM", { press: () => this.#parts.mute.click() }],
            rewind: ["Backspace", rewind],
        };
        for (const control of CONTROLS.filter((each) => controls.includes(each))) {
            this.element.append(this.#parts[control]);
            if (keys[control]) {
                this.shortcuts.set(...keys[control]);
            }
        }
        this.element.hidden = controls.length === 0;
    }

    /** @param {Frame} frame */
    show(frame) {
        const parts = this.#parts;
        const isRunning = frame.state === "running";
        if (frame.state !== this.#frame?.state) {
            setFace(parts.pause, isRunning ? "pause" : "play", isRunning ? "Pause" : "Resume", "P");
        }
        this.#frame = frame;
        for (const part of [parts.pause, parts.frame]) {
            setAttribute(part, "aria-disabled", `${!isRunning && frame.state !== "paused"}`);
        }
        for (const part of [parts.reset, parts.recording]) {
            setAttribute(part, "aria-disabled", `${frame.state === "empty"}`);
        }
        for (const part of [parts.mute, parts.pad, parts.screenshot]) {
            part.hidden = !frame.picture;
        }
        this.#showTime(frame);
    }

    /** @param {Frame} frame */
    #showTime({ clock, clockRate, earliest, latest }) {
        const toTicks = (/** @type {number} */ clocks) => `${Math.round((clocks * TICKS_PER_SECOND) / (clockRate || 1))}`;
        const hundredths = Math.floor((clock * 100) / (clockRate || 1));
        const time = `${Math.floor(hundredths / 6000)}:${((hundredths % 6000) / 100).toFixed(2).padStart(5, "0")}`;
        setText(this.#time, time);
        setAttribute(this.#line, "aria-valuetext", time);
        setAttribute(this.#line, "min", toTicks(earliest));
        setAttribute(this.#line, "max", toTicks(latest));
        // An answer to an earlier place must not pull the thumb from under the finger.
        if (!this.#player.isSeeking) {
            this.#line.value = toTicks(clock);
        }
    }

    #speedMenu() {
        const options = Object.entries(SPEEDS).map(([name, speed]) => new Option(name, `${speed}`, speed === 1, speed === 1));
        const menu = element("select", { class: "xf8-speed", "aria-label": "Speed", title: "Speed" }, ...options);
        menu.addEventListener("change", () => {
            this.#player.speed = Number(menu.value);
        });
        return menu;
    }

    #togglePause() {
        this.#player.send({ command: this.#frame?.state === "running" ? "pause" : "resume" });
    }

    #pause() {
        if (this.#frame?.state === "running") {
            this.#player.send({ command: "pause" });
        }
    }

    /** It pauses, since running on from the past would give up what came after. */
    #seek() {
        if (this.#frame) {
            const { clockRate, latest } = this.#frame;
            const isAtEnd = this.#line.value === this.#line.max;
            const clock = isAtEnd ? latest : Math.round((this.#line.valueAsNumber * clockRate) / TICKS_PER_SECOND);
            this.#pause();
            this.#player.send({ command: "seek", clock });
        }
    }

    #toggleMute() {
        this.#sound.isMuted = !this.#sound.isMuted;
        setFace(this.#parts.mute, this.#sound.isMuted ? "muted" : "sound", "Mute", "M");
        this.#parts.mute.setAttribute("aria-pressed", `${this.#sound.isMuted}`);
    }

    #togglePad() {
        this.#pad.hidden = !this.#pad.hidden;
        this.#parts.pad.setAttribute("aria-pressed", `${!this.#pad.hidden}`);
    }
}

/**
 * One that cannot act is marked with aria-disabled, so that it keeps the focus.
 * @param {IconName} picture
 * @param {string} name
 * @param {string} key
 * @param {() => void} act
 */
function button(picture, name, key, act) {
    const made = element("button", { type: "button", class: "xf8-button" });
    setFace(made, picture, name, key);
    made.addEventListener("click", () => made.getAttribute("aria-disabled") === "true" || act());
    return made;
}

/**
 * @param {HTMLElement} target
 * @param {IconName} picture
 * @param {string} name
 * @param {string} key
 */
function setFace(target, picture, name, key) {
    target.replaceChildren(icon(picture));
    target.setAttribute("aria-label", name);
    target.title = key ? `${name} (${key})` : name;
}
