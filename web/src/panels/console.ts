import type { Machine } from "../machine.ts";
import { byId, element } from "../ui/dom.ts";
import { messageOf } from "../ui/events.ts";

const mostEntries = 200;

/** A prompt for expressions and for the commands of xf8 debug. */
export function showConsole(machine: Machine): void {
    const hint = "Try a name or an expression, x/32 0x800 for memory, watch r9, set a = 5, or help.";
    const log = element("div", { className: "log", role: "log", ariaLabel: "Answers", tabIndex: 0 });
    const input = element("input", { ariaLabel: "Expression or command", spellcheck: false, autocapitalize: "off" });
    const typed: string[] = [];
    let recalled = 0;

    const print = (className: string, text: string) => {
        log.append(element("pre", { className }, text));
        if (log.childElementCount > mostEntries) {
            log.firstElementChild?.remove();
        }
        log.scrollTop = log.scrollHeight;
    };
    const onsubmit = async (event: Event) => {
        event.preventDefault();
        const line = input.value.trim();
        if (line === "") {
            return;
        }
        recalled = typed.push(line);
        input.value = "";
        print("typed", `(xf8) ${line}`);
        try {
            print("answer", await machine.execute(line));
        } catch (error) {
            print("bad", messageOf(error));
        }
    };
    input.onkeydown = (event) => {
        if (event.key === "ArrowUp" || event.key === "ArrowDown") {
            event.preventDefault();
            recalled = Math.max(0, Math.min(typed.length, recalled + (event.key === "ArrowUp" ? -1 : 1)));
            input.value = typed[recalled] ?? "";
        }
    };
    log.append(element("p", { className: "empty" }, hint));
    byId("console").append(log, element("form", { className: "prompt", onsubmit }, element("span", {}, "(xf8)"), input));
}
