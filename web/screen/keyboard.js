// The keys of xf8 run. They go by their place on the keyboard, so W A S D form a cross in every layout.

/** @import { Held } from "./held.js" */

/** KeyboardEvent.code for each bit of PlayRequest.held. */
const CODES = [
    ...["ArrowRight", "ArrowLeft", "ArrowDown", "ArrowUp", "Comma", "Period", "Slash", "Space"],
    ...["KeyD", "KeyA", "KeyS", "KeyW", "KeyQ", "KeyE", "KeyR", "KeyF"],
    ...["Digit1", "Digit2", "Digit3", "Digit4"],
];

/** What an American keyboard prints on those keys. */
export const KEY_CAPS = [..."→←↓↑,./", "Space", ..."DASWQERF1234"];

/** @typedef {{ press(): void, release?(): void }} Shortcut */

export class Keyboard {
    #held;
    #shortcuts;

    /**
     * @param {HTMLElement} scope Keys count while the focus is within it.
     * @param {Held} held
     * @param {Map<string, Shortcut>} shortcuts By KeyboardEvent.code.
     * @param {() => boolean} hasControllers
     * @param {AbortSignal} signal
     */
    constructor(scope, held, shortcuts, hasControllers, signal) {
        this.#held = held;
        this.#shortcuts = shortcuts;
        scope.addEventListener("keydown", (event) => this.#press(event, hasControllers()), { signal });
        window.addEventListener("keyup", (event) => this.#release(event.code), { signal, capture: true });

        // After each of these, the release of a key may never be reported.
        const releaseAll = () => this.#releaseAll();
        window.addEventListener("blur", releaseAll, { signal });
        document.addEventListener("visibilitychange", releaseAll, { signal });
        document.addEventListener("contextmenu", (event) => event.defaultPrevented || releaseAll(), { signal });
        window.addEventListener("keydown", (event) => event.key === "Meta" && releaseAll(), { signal, capture: true });
    }

    /**
     * @param {KeyboardEvent} event
     * @param {boolean} hasControllers
     */
    #press(event, hasControllers) {
        if (event.ctrlKey || event.altKey || event.metaKey || event.defaultPrevented || belongsToTarget(event)) {
            return;
        }
        const bit = CODES.indexOf(event.code);
        const shortcut = this.#shortcuts.get(event.code);
        if (bit >= 0 && hasControllers) {
            event.preventDefault();
            this.#held.set(event.code, 1 << bit);
        } else if (shortcut) {
            event.preventDefault();
            if (!event.repeat) {
                shortcut.press();
            }
        }
    }

    /** @param {string} code */
    #release(code) {
        this.#held.set(code, 0);
        this.#shortcuts.get(code)?.release?.();
    }

    #releaseAll() {
        this.#held.releaseAll();
        for (const shortcut of this.#shortcuts.values()) {
            shortcut.release?.();
        }
    }
}

/**
 * Whether the element with the focus has its own use for the key.
 * @param {KeyboardEvent} event
 */
function belongsToTarget({ target, code }) {
    if (!(target instanceof HTMLElement)) {
        return false;
    }
    if (target.closest(".xf8-terminal")) {
        return true;
    }
    if (target.matches("[type=range], .xf8-scrolls")) {
        return code.startsWith("Arrow");
    }
    return (
        target.isContentEditable ||
        target.matches("input, select, textarea") ||
        (code === "Space" && target.matches("button, summary"))
    );
}
