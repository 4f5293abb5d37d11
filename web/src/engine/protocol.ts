// The requests of the library's WebAssembly build. src/Xf8/Protocols/Workshop/ is the other side.
// Paths are relative to the project, with forward slashes. Lines count from 1.

import type { Frame, Message, PlayRequest } from "../../screen/protocol.js";

/** The language server knows the project's files under this URI. */
export const projectUri = "file:///project/";

export type FileContent = { path: string; text: string } | { path: string; base64: string };

/** A path that starts with "<" is no file of the project: the library's, the BIOS or a disassembly. "source" gives its text. */
export interface Place {
    path: string;
    line: number;
}

/** With no main, the program is that of xf8.json. A main may also be an image. */
export interface Target {
    main?: string;
}

export interface Variable {
    /** As in a condition, such as r3 or mem[0x2800]. */
    name: string;
    /** What the program calls it. */
    symbols: string[];
    value: string;
}

export interface TestResult {
    passed: boolean;
    summary: string;
    /** The inputs of the case that failed, for "build". */
    given: string;
    messages: Message[];
}

export type Motion = "continue" | "stepLine" | "nextLine" | "stepInstruction" | "nextInstruction" | "finish";

/** For each method, its parameters and its result. A request that cannot be met gives `{ error }` in place of `{ result }`. */
export interface Methods {
    /** Replaces all the files. */
    files: [{ files: FileContent[] }, null];
    /** Serves messages of the Language Server Protocol in order, and gives all that the server sent, its diagnostics included. */
    lsp: [{ messages: unknown[] }, unknown[]];
    /** What a file is, by its name and its content. A zip is an "image" if it holds just a ROM. */
    identify: [{ path: string }, "source" | "image" | "picture" | "archive" | "other"];
    /** The files of `xf8 new`. */
    template: [{ machine: "channel-f" | "3870" | "bare"; dialect: "x8" | "dasm" }, { path: string; text: string }[]];

    /**
     * Builds, and starts the new program unless there are errors, which leave the old one running. The breakpoints stay.
     * `bios` is an image in base64, `checks` turns on the slower run-time checks, and `test` starts paused on a case of that test.
     */
    build: [
        Target & { bios?: string; checks?: boolean; test?: string; given?: string },
        { isBuilt: boolean; messages: Message[]; bytes: number; isImage: boolean },
    ];
    screen: [PlayRequest, Frame];

    /** Replaces all breakpoints. The answers are in the same order: the line that each moved to, or why it cannot be set. */
    breakpoints: [{ breakpoints: (Place & { condition?: string })[] }, { line?: number; error?: string }[]];
    /** Pauses and moves. It gives up after two seconds, and the frame's status says so. To run on, "resume" the screen instead. */
    move: [{ motion: Motion; backwards?: boolean }, Frame];
    /** Pauses, and goes back to just before the latest write of a visible pixel. The frame's status tells the result. */
    who: [{ x: number; y: number }, Frame];
    /** The call stack, the innermost first, and the machine's parts. `own` is the innermost frame that has a line in the project. */
    inspect: [
        Record<string, never>,
        {
            stack: { name: string; address: number; place?: Place }[];
            own?: number;
            groups: { title: string; variables: Variable[] }[];
        },
    ];
    /** Pauses, and takes an expression or a command of xf8 debug, such as "x/16 table", "watch r3" or "set a = 5". */
    console: [{ line: string }, { output: string; frame: Frame }];
    source: [{ path: string }, string];

    /** Builds and lists the tests, and clears the coverage. There are none if `messages` has errors. */
    tests: [Target & { bios?: string }, { tests: (Place & { name: string })[]; messages: Message[] }];
    /** Runs one of the latest list. It may take minutes, and is stopped by ending the worker. */
    test: [{ name: string }, TestResult];
    /** For each line of the project that has instructions: how often the tests so far ran it, and whether a branch went one way only. */
    coverage: [Record<string, never>, (Place & { runs: number; isPartial: boolean })[]];

    /** What "export" takes: each image format, "listing" and "map". */
    formats: [Record<string, never>, { name: string; title: string }[]];
    export: [Target & { format: string }, { name: string; base64: string }];
    disassemble: [{ path: string; dialect: "x8" | "dasm" | "fairchild" | "as" }, { path: string; text: string }];
    /** A PNG as a source to include, as `xf8 gfx` writes it. */
    picture: [{ path: string; dialect: "x8" | "dasm" | "fairchild" | "as" }, { path: string; text: string; messages: Message[] }];
}
