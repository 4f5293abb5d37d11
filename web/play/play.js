// The page of xf8 run --web: a screen whose machine is in the program that serves it.

/** @import { Frame, PlayRequest } from "../screen/protocol.js" */
import { setText } from "../screen/dom.js";
import { Screen } from "../screen/screen.js";

/** @type {Record<string, string>} */
const MACHINES = { "channel-f": "Channel F", 3870: "3870", bare: "F8 board" };

/** The server plays for the latest tab, and gives this status to the others. */
const CONFLICT = 409;

/** Where this tab sends its requests, once it has joined. */
let path = "";
let machine = "";

const screen = new Screen(part("screen"), transport, { keysFromPage: true, onFrame });

/**
 * @param {PlayRequest} request
 * @returns {Promise<Frame>}
 */
async function transport(request) {
    path ||= await (await post("join", "")).text();
    return (await post(path, JSON.stringify(request))).json();
}

/**
 * @param {string} address
 * @param {string} body
 */
async function post(address, body) {
    const response = await fetch(address, { method: "POST", body }).catch(() => {
        throw new Error("xf8 has ended, or cannot be reached");
    });
    if (response.status === CONFLICT) {
        screen.dispose();
        part("elsewhere").hidden = false;
    }
    if (!response.ok) {
        throw new Error(await response.text());
    }
    return response;
}

/** @param {Frame} frame */
function onFrame(frame) {
    if (frame.state === "empty") {
        return;
    }
    setText(part("title"), frame.title);
    if (document.title !== `${frame.title} · xf8`) {
        document.title = `${frame.title} · xf8`;
    }
    if (frame.machine !== machine) {
        machine = frame.machine;
        setText(part("machine"), MACHINES[machine] ?? machine);
        part("shortcuts").hidden = !frame.picture;
        // The game's keys work anywhere on the page, but a terminal needs the focus.
        if (frame.serial !== undefined) {
            screen.focus();
        }
    }
}

/** @param {string} id */
function part(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}
