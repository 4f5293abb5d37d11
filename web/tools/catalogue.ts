// Makes a project of each entry of examples/, and joins them with the tutorial's steps.

import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import type { Plugin } from "vite";
import type { Catalogue, Sample } from "../src/project/catalogue.ts";
import { fileOf } from "../src/project/files.ts";
import { readFolder, repository, virtualModule } from "./repository.ts";
import { tutorialSteps } from "./tutorial.ts";

const examples = join(repository, "examples");

/** These come first, and the workshop opens on the first of them. */
const featured = ["catch", "caterpillar", "bounce"];

function firstSentence(prose: string): string {
    const plain = prose.replace(/\[(.*?)\]\(.*?\)/g, "$1").replace(/\s+/g, " ");
    return /^.*?\.(?= |$)/.exec(plain.trim())?.[0] ?? "";
}

/** An example that needs options shows them in a comment, as `xf8 test FILE --key NUMBER`. */
function settingsOf(source: string): Record<string, number | number[]> {
    const options = /^;\s+xf8 test \S+(.*)/m.exec(source)?.[1] ?? "";
    return Object.fromEntries(
        [...options.matchAll(/--(\S+) (\d+)/g)].map(([, key, value]) => [key, key === "flag" ? [Number(value)] : Number(value)]),
    );
}

function titleOf(id: string): string {
    return id.charAt(0).toUpperCase() + id.slice(1);
}

function fromSource(name: string, neighbours: string[]): Sample {
    const id = parse(name).name;
    const source = readFileSync(join(examples, name), "utf8");
    const named = neighbours.filter((other) => source.includes(`"${other}"`));
    const files = [name, ...named].map((path) => fileOf(path, readFileSync(join(examples, path))));
    const settings = settingsOf(source);
    const hasSettings = Object.keys(settings).length > 0;
    if (hasSettings) {
        files.push({ path: "xf8.json", text: `${JSON.stringify({ sources: [name], ...settings }, null, 2)}\n` });
    }
    const comments = [...source.matchAll(/^;(.*)/gm)].map(([, text]) => text).join(" ");
    return { id, summary: firstSentence(comments), project: { name: titleOf(id), main: hasSettings ? undefined : name, files } };
}

function fromFolder(id: string): Sample {
    const files = readFolder(join(examples, id))
        .filter(([path]) => !path.startsWith(".") && !path.startsWith("build/"))
        .map(([path, bytes]) => fileOf(path, bytes));
    const readme = readFileSync(join(examples, id, "README.md"), "utf8");
    return { id, summary: firstSentence(readme.replace(/^#.*/, "")), project: { name: titleOf(id), files } };
}

function readExamples(): Sample[] {
    const entries = readdirSync(examples, { withFileTypes: true });
    const names = entries.map((entry) => entry.name);
    const rank = ({ id }: Sample) => (featured.includes(id) ? featured.indexOf(id) : featured.length);
    return entries
        .filter((entry) => entry.isDirectory() || /\.(ms|asm)$/.test(entry.name))
        .map((entry) => (entry.isDirectory() ? fromFolder(entry.name) : fromSource(entry.name, names)))
        .sort((a, b) => rank(a) - rank(b) || a.id.localeCompare(b.id));
}

export function cataloguePlugin(): Plugin {
    return virtualModule("catalogue", (): Catalogue => ({ examples: readExamples(), tutorial: tutorialSteps() }));
}
