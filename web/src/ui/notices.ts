import { byId, element, iconButton, span } from "./dom.ts";
import { messageOf } from "./events.ts";

const mostShown = 3;

/** An error stays until it is dismissed. */
export function notify(text: string, kind: "note" | "error" = "note"): void {
    const list = byId("notices");
    const notice = element("div", { className: `notice ${kind}`, role: kind === "error" ? "alert" : null }, span("", text));
    notice.append(iconButton("close", "Dismiss", () => notice.remove()));
    const others = [...list.children].filter((other) => other.textContent !== text);
    list.replaceChildren(...others.slice(1 - mostShown), notice);
    if (kind === "note") {
        setTimeout(() => notice.remove(), 10_000);
    }
}

/** For what the visitor asked for: a failure is told, and goes no further. */
export async function attempt(work: () => unknown): Promise<void> {
    try {
        await work();
    } catch (error) {
        notify(messageOf(error), "error");
    }
}
