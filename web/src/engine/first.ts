import { byId } from "../ui/dom.ts";
import { Engine } from "./engine.ts";

function showProgress(fraction: number): void {
    byId("progress").setAttribute("value", String(fraction));
    byId("loading-text").textContent = fraction < 1 ? "Loading the assembler and the machine…" : "Starting…";
}

/** The one that runs the machine. Its download is the page's progress. */
export const engine = new Engine({ limitSeconds: 20, onProgress: showProgress });
