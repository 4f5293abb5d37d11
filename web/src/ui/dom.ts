// Strings become text nodes here, so nothing that a user wrote is ever read as HTML.

import { type IconName, icon } from "./icons.ts";

export type Child = Node | string | false | undefined;

function present(children: Child[]): (Node | string)[] {
    return children.filter((child) => child !== false && child !== undefined);
}

export function element<K extends keyof HTMLElementTagNameMap>(
    tag: K,
    properties: Partial<HTMLElementTagNameMap[K]> = {},
    ...children: Child[]
): HTMLElementTagNameMap[K] {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...present(children));
    return made;
}

export function span(className: string, ...children: Child[]): HTMLSpanElement {
    return element("span", { className }, ...children);
}

export function fill(parent: Element, ...children: Child[]): void {
    parent.replaceChildren(...present(children));
}

export function byId(id: string): HTMLElement {
    const found = document.getElementById(id);
    if (!found) {
        throw new Error(`The page has no #${id}.`);
    }
    return found;
}

export function button(className: string, onclick: () => unknown, ...children: Child[]): HTMLButtonElement {
    return element("button", { type: "button", className, onclick }, ...children);
}

export function iconButton(name: IconName, label: string, onclick: () => unknown, keys?: string): HTMLButtonElement {
    const made = button("icon-button", onclick, icon(name));
    made.ariaLabel = label;
    made.title = keys ? `${label} (${keys})` : label;
    return made;
}

export function counted(count: number, noun: string): string {
    return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
