// Follows docs/tutorial.md as TutorialTests does, and keeps the project as it stands at the end of each numbered section.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Marked } from "marked";
import type { Sample } from "../src/project/catalogue.ts";
import { fileOf } from "../src/project/files.ts";
import { inScratchFolder, readFolder, repository, xf8 } from "./repository.ts";

const docs = join(repository, "docs");

const instruction = new RegExp(
    [
        "(?:^(?<sentence>.*:)\\n\\n)?^```(?<kind>\\w+)\\n(?<code>(?:.*\\n)*?)```",
        "Save this picture as `(?<picture>.*?)`",
        "change `(?<before>\\w+)` to `(?<after>\\w+)`",
    ].join("|"),
    "gm",
);

/** The site holds no other page of the docs, so a link keeps only its words. */
const markdown = new Marked({
    renderer: {
        link({ tokens }) {
            return this.parser.parseInline(tokens);
        },
    },
    walkTokens(token) {
        if (token.type === "image") {
            token.href = `data:image/png;base64,${readFileSync(join(docs, token.href), "base64")}`;
        }
    },
});

function edit(source: string[], sentence: string, name: string, lines: string[]): string[] {
    const at = source.findIndex((line) => line.trimStart().split(" ")[0] === name);
    switch (sentence.replace(name, "NAME")) {
        case "Replace everything in `NAME` with this:":
            return lines;
        case "Add this above `NAME`:": {
            const startsAPart = source[at - 1] === "" && !lines[0]?.startsWith(";");
            return source.toSpliced(at, 0, ...lines, ...(startsAPart ? [""] : []));
        }
        case "Replace the line of `NAME` with:":
            return source.toSpliced(at, 1, ...lines);
        case "Replace the lines of `NAME` with:":
            return source.toSpliced(at, source.indexOf("", at) - at, ...lines);
        default:
            throw new Error(`docs/tutorial.md: no edit is known as '${sentence}'`);
    }
}

function changeSource(folder: string, change: (lines: string[]) => string[]): void {
    const path = join(folder, "main.ms");
    const lines = readFileSync(path, "utf8").trimEnd().split("\n");
    writeFileSync(path, `${change(lines).join("\n")}\n`);
}

function follow(folder: string, section: string): void {
    for (const match of section.matchAll(instruction)) {
        const { sentence = "", kind, code = "", picture, before, after = "" } = match.groups ?? {};
        const name = /`(.*)`/.exec(sentence)?.[1] ?? "";
        if (kind === "console") {
            const gfx = /^\$ xf8 (gfx .*)/m.exec(code)?.[1];
            if (gfx) {
                xf8(folder, gfx.split(" "));
            }
        } else if (picture) {
            copyFileSync(join(docs, "tutorial", picture), join(folder, picture));
        } else if (before) {
            const operand = new RegExp(`(?<=\\bLR +(A,)?)${before}\\b`, "g");
            changeSource(folder, (lines) => lines.map((line) => line.replace(operand, after)));
        } else if (sentence.startsWith("Save this as")) {
            writeFileSync(join(folder, name), code);
        } else {
            changeSource(folder, (lines) => edit(lines, sentence, name, code.trimEnd().split("\n")));
        }
    }
}

export function tutorialSteps(): Sample[] {
    const page = readFileSync(join(docs, "tutorial.md"), "utf8");
    return inScratchFolder((folder) => {
        xf8(folder, ["new", "."]);
        const steps: Sample[] = [];
        for (const section of page.split(/^## /m)) {
            const [, number, title = "", body = ""] = /^(\d+)\. (.*)\n([\s\S]*)/.exec(section) ?? [];
            if (number) {
                follow(folder, body);
                const files = readFolder(folder)
                    .filter(([path]) => path !== "README.md" && !path.startsWith("."))
                    .map(([path, bytes]) => fileOf(path, bytes));
                const project = { name: `Stars, step ${number}`, files, step: Number(number) };
                steps.push({ id: `step-${number}`, summary: title, project, html: markdown.parse(body, { async: false }) });
            }
        }
        return steps;
    });
}
