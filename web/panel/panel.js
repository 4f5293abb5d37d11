// The page of the VS Code extension's panel: a screen whose machine is in the debug adapter.

/** @import { Frame, PlayRequest } from "../screen/protocol.js" */
import { Screen } from "../screen/screen.js";

/** @type {{ postMessage(message: unknown): void }} */
const editor = Reflect.get(globalThis, "acquireVsCodeApi")();

/**
 * The screen has one request under way at most, so the next message is its answer.
 * @param {PlayRequest} request
 * @returns {Promise<Frame>}
 */
function transport(request) {
    return new Promise((fulfil, reject) => {
        addEventListener("message", ({ data }) => (data.frame ? fulfil(data.frame) : reject(new Error(data.error))), { once: true });
        editor.postMessage({ request });
    });
}

// The debug console has the messages.
new Screen(document.body, transport, {
    keysFromPage: true,
    showMessages: false,
    save: (name, bytes) => editor.postMessage({ name, bytes: [...bytes] }),
});
