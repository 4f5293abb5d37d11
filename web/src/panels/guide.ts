import catalogue from "virtual:catalogue";
import type { Workspace } from "../project/workspace.ts";
import { byId, element, fill } from "../ui/dom.ts";
import type { Tabs } from "../ui/tabs.ts";

const preface = "The source has this step's changes already. Skip the terminal's commands; those of the debugger go in the Console.";

/** Shows the tutorial's text beside a project that began as one of its steps. */
export function showGuide(workspace: Workspace, tabs: Tabs): void {
    workspace.opened.on(() => {
        const number = workspace.project.step ?? 0;
        const step = catalogue.tutorial[number - 1];
        tabs.offer("guide", step !== undefined);
        tabs.select(step ? "guide" : "inspector");
        // This is the site's own text, made from docs/tutorial.md by the build.
        const text = element("div", { innerHTML: step?.html ?? "" });
        const link = (to: number, label: string) => {
            const other = catalogue.tutorial[to - 1];
            return other && element("a", { className: "button", href: `#example=${other.id}` }, `${label}: ${other.summary}`);
        };
        const panel = byId("guide");
        fill(
            panel,
            element("h2", {}, `${number}. ${step?.summary ?? ""}`),
            element("p", { className: "muted" }, preface),
            text,
            element("div", { className: "actions" }, link(number - 1, "Back"), link(number + 1, "Next")),
        );
        panel.scrollTop = 0;
    });
}
