// What the screen and a machine say to each other. The screen keeps the time: it asks for so much of a run, and gets a frame.
// src/Xf8/Protocols/Play/ is the other side, behind xf8 run --web, the workshop and the debug adapter alike.

/**
 * @typedef {object} PlayRequest
 * @property {number} [run] Machine seconds to run, up to 0.25, unless the machine is paused.
 * @property {number} [held] Bits 0 to 7: the right controller's right, left, back, forward, anticlockwise, clockwise, pull and push.
 *     Bits 8 to 15: the left one's. Bits 16 to 19: the console's buttons. If it is left out, nothing changes.
 * @property {string} [keys] Text that was typed for the serial line.
 * @property {"pause" | "resume" | "reset" | "frame" | "seek" | "screenshot" | "recording"} [command] Comes before the run.
 *     "frame" runs 1/60 second and pauses. "seek" keeps the state as it is, and ends a stop.
 * @property {number} [clock] For "seek". It is brought within `earliest` and `latest`.
 * @property {number} [scale] For "screenshot": from 1 to 16.
 */

/**
 * @typedef {object} Picture
 * @property {number} width
 * @property {number} height
 * @property {number} pixelAspect A pixel's width over its height, on a television.
 * @property {number[]} palette Each is 0xRRGGBB.
 * @property {string} pixels In base64: a byte for each pixel, row by row, which is its index in the palette.
 */

/**
 * @typedef {object} Port
 * @property {number} port
 * @property {string[]} names What the program calls it.
 * @property {number} written The byte that the program wrote last.
 * @property {number} pins What a read gives.
 */

/**
 * @typedef {object} Message
 * @property {"error" | "warning" | "note" | "log"} severity
 * @property {string} text As a terminal shows it. It may have several lines.
 * @property {string} [path]
 * @property {number} [line] From 1.
 */

/**
 * @typedef {object} Frame
 * @property {"running" | "paused" | "stopped" | "empty"} state A machine that has stopped can only go back or be reset.
 *     It is "empty" until a program has been built.
 * @property {string} status Why it does not run, in a sentence, or "".
 * @property {string} title The program's name.
 * @property {string} machine "channel-f", "3870" or "bare".
 * @property {number} generation Rises with each new build and each reset.
 * @property {number} clockRate
 * @property {number} from The clock count at which this frame's run began. It is `clock` if nothing ran.
 * @property {number} clock
 * @property {number} earliest
 * @property {number} latest
 * @property {[number, number][]} tones The clock count and the hertz of each tone in this run. The first is at `from`; 0 is silence.
 * @property {Picture} [picture] Only a Channel F has one.
 * @property {Port[]} [ports] Only a board has them.
 * @property {string} [serial] The last 16,384 bytes that the program has sent up to the present, a character for each.
 *     It is left out if no line is wired.
 * @property {Message[]} messages Those of the latest build, and then the latest 100 of the run.
 * @property {boolean} isStale The latest build failed, so an older one runs.
 * @property {{ name: string, base64: string }} [file] The answer to "screenshot" or "recording".
 */

/** @typedef {(request: PlayRequest) => Promise<Frame>} Transport */

export {};
