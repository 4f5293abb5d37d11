import type { Motion } from "../engine/protocol.ts";
import type { Machine } from "../machine.ts";
import { button, byId, element, fill, iconButton, span } from "../ui/dom.ts";
import { type IconName, icon } from "../ui/icons.ts";
import { roveFocus } from "../ui/tabs.ts";

interface Step {
    motion: Motion;
    keys: string;
    forwards: [IconName, string];
    backwards: [IconName, string];
}

/** With Alt, the same keys go backwards. */
const steps: Step[] = [
    { motion: "nextLine", keys: "F10", forwards: ["over", "Step over"], backwards: ["overBack", "Step back over"] },
    { motion: "stepLine", keys: "F11", forwards: ["into", "Step into"], backwards: ["intoBack", "Step back into"] },
    { motion: "finish", keys: "Shift+F11", forwards: ["out", "Step out"], backwards: ["outBack", "Back to the call"] },
    {
        motion: "stepInstruction",
        keys: "Shift+F10",
        forwards: ["instruction", "One instruction"],
        backwards: ["instructionBack", "One instruction back"],
    },
];

/** The debugger's buttons, and their keys. */
export function showSteps(machine: Machine): void {
    const actions = new Map<string, () => unknown>([["F8", () => machine.togglePause()]]);
    let isMoving = false;
    const control = ([name, label]: [IconName, string], keys: string, motion: Motion, backwards: boolean) => {
        // A key that is held must not queue up more steps than the machine can take.
        const move = async () => {
            if (!isMoving) {
                isMoving = true;
                await machine.move(motion, backwards);
                isMoving = false;
            }
        };
        actions.set(keys, move);
        return Object.assign(iconButton(name, label, move, keys), { tabIndex: -1 });
    };
    const pause = button("button pause", () => machine.togglePause(), icon("pause"), span("", "Pause"));
    pause.title = "Pause or continue (F8)";
    const bar = element(
        "div",
        { className: "steps", role: "toolbar", ariaLabel: "Debugger" },
        span("step-label", "Back"),
        control(["playBack", "Run back to a breakpoint"], "Alt+F8", "continue", true),
        ...steps.toReversed().map((step) => control(step.backwards, `Alt+${step.keys}`, step.motion, true)),
        pause,
        ...steps.map((step) => control(step.forwards, step.keys, step.motion, false)),
        span("step-label", "Forward"),
    );
    roveFocus(bar);
    byId("panel-bar").append(bar);

    machine.framed.on(({ state }) => {
        const label = state === "running" ? "Pause" : "Continue";
        if (pause.textContent !== label) {
            fill(pause, icon(state === "running" ? "pause" : "play"), span("", label));
        }
    });
    addEventListener("keydown", (event) => {
        const action = actions.get(`${event.altKey ? "Alt+" : ""}${event.shiftKey ? "Shift+" : ""}${event.key}`);
        if (action && !event.ctrlKey && !event.metaKey && !document.querySelector("dialog")) {
            event.preventDefault();
            action();
        }
    });
}
