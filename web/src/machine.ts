import type { Frame } from "../screen/protocol.js";
import { Screen } from "../screen/screen.js";
import { type Engine, EngineLost } from "./engine/engine.ts";
import type { Methods, Motion } from "./engine/protocol.ts";
import type { Files } from "./project/files.ts";
import type { Workspace } from "./project/workspace.ts";
import { coalesced, debounced, messageOf, Signal } from "./ui/events.ts";
import { attempt } from "./ui/notices.ts";
import type { Preferences } from "./ui/preferences.ts";

export type Build = Methods["build"][1];

/** Typing must pause for so many milliseconds before a build. */
const buildDelay = 250;

/** Keeps the open project built, and running on the screen. */
export class Machine {
    /** A build has been asked for. A call made now is served straight after it, before the program runs. */
    readonly building = new Signal();
    readonly built = new Signal<Build>();
    readonly framed = new Signal<Frame>();
    /** The visitor has given the debugger a command. It tells whether the clock has moved. */
    readonly commanded = new Signal<boolean>();

    build?: Build;
    frame?: Frame;
    /** The case that runs in place of the program. */
    test?: { test: string; given: string };
    /** The machine came to where it stands by a step. */
    isStepping = false;

    private screen?: Screen;
    /** Those of the latest build, which a running program may still read. */
    private files: Files = [];
    private wanted?: { files: Files; main?: string };
    private isNewProject = false;
    private isClickToPlay = false;

    readonly rebuild = coalesced(() => this.buildNow());

    constructor(
        private readonly container: HTMLElement,
        private readonly engine: Engine,
        private readonly workspace: Workspace,
        private readonly preferences: Preferences,
    ) {
        const rebuildSoon = debounced(buildDelay, () => this.restart());
        workspace.opened.on(() => {
            this.isNewProject = true;
            this.restart();
        });
        workspace.changed.on(() => {
            if (workspace.files !== this.wanted?.files || workspace.project.main !== this.wanted.main) {
                rebuildSoon();
            }
        });
        preferences.machineChanged.on(() => this.restart());
        // A click is also how a running game gets the keys back, and that must not pause it.
        const noteClick = ({ pointerType }: PointerEvent) => {
            const hasKeys = container.contains(document.activeElement);
            this.isClickToPlay = pointerType === "mouse" && !hasKeys && this.frame?.state === "running";
        };
        container.addEventListener("pointerdown", noteClick, { capture: true });
    }

    call<M extends keyof Methods>(method: M, parameters: Methods[M][0]): Promise<Methods[M][1]> {
        return this.engine.call(method, parameters, this.files);
    }

    restart(test?: { test: string; given: string }): Promise<void> {
        this.test = test;
        return this.rebuild();
    }

    focus(): void {
        this.screen?.focus();
    }

    move(motion: Motion, backwards: boolean): Promise<void> {
        return attempt(async () => this.arrive(await this.call("move", { motion, backwards }), motion !== "continue"));
    }

    togglePause(): Promise<void> {
        const command = this.frame?.state === "running" ? "pause" : "resume";
        return attempt(async () => this.arrive(await this.call("screen", { command })));
    }

    async execute(line: string): Promise<string> {
        const { output, frame } = await this.call("console", { line });
        this.arrive(frame);
        return output;
    }

    private arrive(frame: Frame, isStepping = false): void {
        const hasMoved = frame.clock !== this.frame?.clock;
        this.screen?.show(frame);
        this.receive(frame);
        this.isStepping = isStepping;
        this.commanded.emit(hasMoved);
    }

    private receive(frame: Frame): void {
        this.isStepping &&= frame.clock === this.frame?.clock;
        this.frame = frame;
        this.framed.emit(frame);
    }

    private findWriter(x: number, y: number): void {
        if (!this.isClickToPlay) {
            attempt(async () => this.arrive(await this.call("who", { x, y })));
        }
        this.isClickToPlay = false;
    }

    private async buildNow(): Promise<void> {
        const { files, main } = this.workspace.project;
        const { bios, checks } = this.preferences.settings;
        const { isNewProject } = this;
        this.isNewProject = false;
        this.wanted = { files, main };
        this.files = files;
        const answer = this.call("build", { main, bios: bios?.base64, checks, ...this.test });
        this.building.emit();
        this.build = await answer.catch((error): Build => {
            const advice = error instanceof EngineLost ? " It starts again at the next change." : "";
            return { isBuilt: false, bytes: 0, isImage: false, messages: [{ severity: "error", text: messageOf(error) + advice }] };
        });
        this.screen ??= new Screen(this.container, (request) => this.call("screen", request), {
            onFrame: (frame) => this.receive(frame),
            onPixel: (x, y) => this.findWriter(x, y),
            showMessages: false,
        });
        this.built.emit(this.build);
        if (isNewProject && this.build.isBuilt) {
            await attempt(() => this.offerKeys());
        } else if (isNewProject && this.frame && this.frame.state !== "empty") {
            // The last good build is another project's.
            this.engine.renew();
        }
        this.screen.refresh();
    }

    /** A program that has just been opened can be played at once, unless the visitor has gone on to something else. */
    private async offerKeys(): Promise<void> {
        this.screen?.show(await this.call("screen", {}));
        const isOnPhone = matchMedia("(pointer: coarse)").matches;
        if (!isOnPhone && document.activeElement?.matches("body, .command")) {
            this.focus();
        }
    }
}
