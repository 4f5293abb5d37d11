import { button, byId, element, span } from "./dom.ts";

/** Gives a row of controls one stop of the Tab key. The arrow keys move within it, and `arrive` is told. */
export function roveFocus(row: HTMLElement, arrive?: (control: HTMLElement) => void): void {
    row.addEventListener("keydown", (event) => {
        const controls = [...row.querySelectorAll("button")].filter((control) => !control.hidden);
        const at = controls.findIndex((control) => control.contains(document.activeElement));
        const moves: Record<string, number> = { ArrowRight: (at + 1) % controls.length, ArrowLeft: at - 1, Home: 0, End: -1 };
        const to = moves[event.key];
        const next = to === undefined ? undefined : controls.at(to);
        if (next) {
            event.preventDefault();
            for (const control of controls) {
                control.tabIndex = control === next ? 0 : -1;
            }
            next.focus();
            arrive?.(next);
        }
    });
}

/** Tabs for the panels of the page that have these ids. */
export class Tabs {
    private readonly tabs = new Map<string, HTMLButtonElement>();

    constructor(row: HTMLElement, titles: Record<string, string>) {
        for (const [id, title] of Object.entries(titles)) {
            const tab = button("tab", () => this.select(id), title, span("badge"));
            Object.assign(tab, { id: `${id}-tab`, role: "tab" });
            tab.setAttribute("aria-controls", id);
            Object.assign(byId(id), { role: "tabpanel", tabIndex: 0 });
            byId(id).setAttribute("aria-labelledby", tab.id);
            this.tabs.set(id, tab);
        }
        const list = element("div", { role: "tablist", className: "tab-list" }, ...this.tabs.values());
        roveFocus(list, (tab) => tab.click());
        row.prepend(list);
        list.querySelector("button")?.click();
    }

    select(wanted: string): void {
        for (const [id, tab] of this.tabs) {
            tab.ariaSelected = String(id === wanted);
            tab.tabIndex = id === wanted ? 0 : -1;
            byId(id).hidden = id !== wanted;
        }
    }

    offer(id: string, isOffered: boolean): void {
        this.tabs.get(id)?.toggleAttribute("hidden", !isOffered);
    }

    badge(id: string, text: string, kind: string): void {
        this.tabs.get(id)?.lastElementChild?.replaceWith(span(`badge ${kind}`, text));
    }
}
