import { showDialog } from "../ui/dialog.ts";
import { element } from "../ui/dom.ts";

const keys: Record<string, [keys: string, effect: string][]> = {
    Playing: [
        ["F6", "Go between the game and the editor"],
        ["← ↑ → ↓ , . / Space", "The right controller"],
        ["W A S D Q E R F", "The left controller"],
        ["1 2 3 4", "The console's buttons"],
        ["Enter", "Choose a pixel, to find the line that drew it"],
    ],
    Editing: [
        ["F1", "Explain the word at the cursor"],
        ["F12", "Go to its definition; also Ctrl and a click"],
        ["Ctrl+Space", "Complete"],
        ["F4", "Go to the next message"],
        ["Ctrl+F", "Find and replace"],
        ["Esc Tab", "Leave the editor"],
    ],
    Debugging: [
        ["F9", "Set or remove a breakpoint"],
        ["F8", "Pause or continue"],
        ["F10 F11 Shift+F11", "Step over, into or out"],
        ["Shift+F10", "One instruction"],
        ["Alt", "With any of those but F9: go backwards"],
    ],
};

const preface =
    "This is xf8, a toolchain for the Fairchild F8, running in your browser. Change the source and the program restarts. " +
    "Drop a source, a zipped project, a ROM, a tape or a picture on the page to open it.";

export function showHelp(): void {
    const row = ([names, effect]: [string, string]) => {
        const caps = names.split(" ").map((name) => element("kbd", {}, name));
        return element("div", {}, element("dt", {}, ...caps), element("dd", {}, effect));
    };
    const sections = Object.entries(keys).flatMap(([title, rows]) => [
        element("h3", {}, title),
        element("dl", { className: "keys" }, ...rows.map(row)),
    ]);
    const text = element("div", { tabIndex: 0, role: "group", ariaLabel: "Keys" }, element("p", {}, preface), ...sections);
    showDialog("Help", "wide", text);
}
