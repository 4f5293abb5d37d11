import { button, type Child, element, iconButton, span } from "./dom.ts";
import { messageOf } from "./events.ts";
import { attempt } from "./notices.ts";

export function showDialog(title: string, size: "narrow" | "wide", ...content: Child[]): HTMLDialogElement {
    const dialog = element("dialog", { className: size, ariaLabel: title });
    const close = iconButton("close", "Close", () => dialog.close());
    const body = element("div", { className: "dialog-body" }, ...content);
    dialog.append(element("div", { className: "dialog-head" }, element("h2", {}, title), close), body);
    dialog.addEventListener("close", () => dialog.remove());
    dialog.addEventListener("pointerdown", ({ target }) => target === dialog && dialog.close());
    document.body.append(dialog);
    dialog.showModal();
    body.querySelector<HTMLElement>("input, select, button, a")?.focus();
    return dialog;
}

/** A choice in a dialog, which closes it. */
export function card(title: string, detail: string, action: () => unknown): HTMLButtonElement {
    const choose = () => {
        made.closest("dialog")?.close();
        attempt(action);
    };
    const made = button("card", choose, span("card-title", title), detail !== "" && span("card-detail", detail));
    return made;
}

export function cards(...choices: Child[]): HTMLElement {
    return element("div", { className: "cards" }, ...choices);
}

export function confirm(question: string, verb: string): Promise<boolean> {
    const cancel = button("button", () => dialog.close(), "Cancel");
    const agree = button("button primary", () => dialog.close(verb), verb);
    const dialog = showDialog(verb, "narrow", element("p", {}, question), element("div", { className: "actions" }, cancel, agree));
    return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue === verb)));
}

/** Asks for a line of text. If `accept` throws, the reason is shown and the dialog stays. */
export function ask(title: string, label: string, value: string, accept: (value: string) => void): void {
    const input = element("input", { value, required: true, spellcheck: false, autocapitalize: "off" });
    const fault = element("p", { className: "fault", role: "alert" });
    const onsubmit = (event: Event) => {
        event.preventDefault();
        try {
            accept(input.value.trim());
            dialog.close();
        } catch (error) {
            fault.textContent = messageOf(error);
        }
    };
    const actions = element("div", { className: "actions" }, element("button", { className: "button primary" }, "OK"));
    const form = element("form", { onsubmit }, element("label", { className: "field" }, label, input), fault, actions);
    const dialog = showDialog(title, "narrow", form);
    input.select();
}
