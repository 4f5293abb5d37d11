// Gamepads, in the standard mapping. The first is the right controller, which games for one player read, and the second the left.

/** @import { Held } from "./held.js" */
import { BUTTONS, LEFT_CONTROLLER, RIGHT_CONTROLLER } from "./held.js";

/** The gamepad's button for each move: the cross, the two shoulders, B and A. */
const MOVE_BUTTONS = [15, 14, 13, 12, 4, 5, 1, 0];

/** Its button for each of the console's: Back, X, Y and Start. */
const CONSOLE_BUTTONS = [8, 2, 3, 9];

/** How far a stick must lean. Worn ones do not rest at 0. */
const LEAN = 0.5;

/** @param {Held} held */
export function readGamepads(held) {
    const pads = connected();
    for (const [index, controller] of [RIGHT_CONTROLLER, LEFT_CONTROLLER].entries()) {
        const pad = pads[index];
        held.set(`gamepad ${index}`, pad ? (moves(pad) << controller) | (pressed(pad, CONSOLE_BUTTONS) << BUTTONS) : 0);
    }
}

function connected() {
    try {
        return navigator.getGamepads().filter((pad) => pad?.connected);
    } catch {
        // A frame's permissions may forbid gamepads, as an editor's panel does.
        return [];
    }
}

/** @param {Gamepad} pad */
function moves(pad) {
    const [x = 0, y = 0] = pad.axes;
    return pressed(pad, MOVE_BUTTONS) | toBits([x > LEAN, x < -LEAN, y > LEAN, y < -LEAN]);
}

/**
 * @param {Gamepad} pad
 * @param {number[]} buttons
 */
function pressed(pad, buttons) {
    return toBits(buttons.map((button) => pad.buttons[button]?.pressed === true));
}

/** @param {boolean[]} flags */
function toBits(flags) {
    return flags.reduce((bits, flag, bit) => bits | (Number(flag) << bit), 0);
}
