// What the player holds, from every key, finger and gamepad together, as the bits of PlayRequest.held.

/** A controller's moves, in the order of its bits. Each pair excludes each other. */
export const MOVES = /** @type {const} */ (["right", "left", "back", "forward", "anticlockwise", "clockwise", "pull", "push"]);

/** The first bit of each part. */
export const RIGHT_CONTROLLER = 0;
export const LEFT_CONTROLLER = 8;
export const BUTTONS = 16;
const BIT_COUNT = 20;

/** Machine seconds. A game may look at its controllers only every few frames, and would miss a shorter tap. */
const SHORTEST_PRESS = 0.05;

export class Held {
    /** @type {Map<string, number>} The bits of each source. */
    #sources = new Map();
    /** @type {Map<number, number>} The machine seconds that each pressed bit is still owed, with the latest press last. */
    #presses = new Map();

    /** What is down at this moment. */
    get down() {
        return [...this.#sources.values()].reduce((all, bits) => all | bits, 0);
    }

    /**
     * @param {string} source Names a key, a finger or a gamepad.
     * @param {number} bits All that it holds now.
     */
    set(source, bits) {
        const pressed = bits & ~this.down;
        for (let bit = 0; bit < BIT_COUNT; bit++) {
            if (pressed & (1 << bit)) {
                this.#presses.delete(bit);
                this.#presses.set(bit, SHORTEST_PRESS);
            }
        }
        if (bits === 0) {
            this.#sources.delete(source);
        } else {
            this.#sources.set(source, bits);
        }
    }

    releaseAll() {
        this.#sources.clear();
    }

    /**
     * What to hold during a run. Of two opposite moves the later wins, since a controller cannot make both.
     * @param {number} seconds The run's length.
     */
    take(seconds) {
        const down = this.down;
        let held = 0;
        for (const [bit, owed] of this.#presses) {
            if (owed <= 0 && !(down & (1 << bit))) {
                this.#presses.delete(bit);
                continue;
            }
            const opposite = bit < BUTTONS ? 1 << (bit ^ 1) : 0;
            held = (held & ~opposite) | (1 << bit);
            this.#presses.set(bit, owed - seconds);
        }
        return held;
    }

    /** Taps that came while nothing ran are not saved up. */
    forgetTaps() {
        for (const bit of this.#presses.keys()) {
            this.#presses.set(bit, 0);
        }
    }
}
