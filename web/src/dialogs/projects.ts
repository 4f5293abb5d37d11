import type { Engine } from "../engine/engine.ts";
import type { Sample } from "../project/catalogue.ts";
import type { Workspace } from "../project/workspace.ts";
import { card, cards, confirm, showDialog } from "../ui/dialog.ts";
import { element, fill, iconButton } from "../ui/dom.ts";

const machines = [
    { machine: "channel-f", name: "Channel F", detail: "A cartridge that greets you and moves a block" },
    { machine: "3870", name: "3870", detail: "A timer moves a light along a port" },
    { machine: "bare", name: "Bare board", detail: "Prints on a serial line" },
] as const;

function goTo(hash: string): void {
    location.hash = hash;
}

export function showExamples(examples: Sample[]): void {
    const choices = examples.map(({ id, project, summary }) => card(project.name, summary, () => goTo(`example=${id}`)));
    showDialog("Examples", "wide", cards(...choices));
}

export function showTutorial(steps: Sample[]): void {
    const choices = steps.map(({ id, summary }, index) => card(`${index + 1}. ${summary}`, "", () => goTo(`example=${id}`)));
    const preface = "From an empty project to a ship that catches falling stars. You need not know any assembly language.";
    showDialog("Your first game", "narrow", element("p", {}, preface), cards(...choices));
}

export function showProjects(workspace: Workspace, engine: Engine): void {
    const list = cards();
    const showList = () => {
        const rows = workspace.list().map(({ id, name, detail }) => {
            const remove = async () => {
                if (await confirm(`Delete '${name}' from this browser? This cannot be undone.`, "Delete")) {
                    workspace.delete(id);
                    showList();
                    dialog.querySelector("button")?.focus();
                }
            };
            const open = card(name, detail, () => goTo(`project=${id}`));
            return element("div", { className: "card-row" }, open, iconButton("trash", `Delete ${name}`, remove));
        });
        fill(
            list,
            ...rows,
            rows.length === 0 && element("p", { className: "muted" }, "None yet. Change an example, or start afresh."),
        );
    };
    const templates = (dialect: "x8" | "dasm") =>
        machines.map(({ machine, name, detail }) =>
            card(name, detail, async () => {
                const files = await engine.call("template", { machine, dialect }, workspace.files);
                workspace.create({ name: `New ${name} project`, files: files.filter(({ path }) => !path.startsWith(".")) });
            }),
        );
    showList();
    const dialog = showDialog(
        "Projects",
        "wide",
        element("h3", {}, "Yours, in this browser"),
        list,
        element("h3", {}, "New, in X8"),
        cards(...templates("x8")),
        element("h3", {}, "New, in dasm's dialect"),
        cards(...templates("dasm")),
    );
}
