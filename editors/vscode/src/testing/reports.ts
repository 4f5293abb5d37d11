// Readers for what xf8 test writes. Lines and columns count from 1, as they do there.
import { XMLParser } from "fast-xml-parser";

export interface Message {
    file: string;
    line: number;
    column: number;
    text: string;
}

export interface Failure {
    /** The case, as in "with r0=3, case 4 of 256". Empty for a test with no inputs. */
    summary: string;

    /** Its inputs, as --given takes them. */
    given: string | undefined;
    reason: string;
    messages: Message[];
}

export interface LineCoverage {
    line: number;
    count: number;

    /** For each branch on the line, how often it was taken and then how often not. */
    branches: number[];
}

interface Case {
    name: string;
    failure?: { message: string; "#text": string };
    properties?: { property: { name: string; value: string }[] };
}

/** The errors among messages in the gnu form, each with its hint. */
export function readErrors(text: string): Message[] {
    const errors: Message[] = [];
    let latest: Message | undefined;
    for (const line of text.split(/\r?\n/)) {
        const heading = /^(?:(\S.*?):(\d+):(\d+)|xf8): (error|warning|note) ([A-Z]:[A-Z]+: .*)$/.exec(line);
        if (heading !== null) {
            const [, file, row, column, severity, sentence = ""] = heading;
            latest = file && severity === "error" ? { file, line: Number(row), column: Number(column), text: sentence } : undefined;
            errors.push(...(latest ? [latest] : []));
        } else if (latest !== undefined && /^ +hint: /.test(line)) {
            latest.text += `\n${line.trim()}`;
        }
    }

    return errors;
}

/** The test whose result a line of standard output gives. One name may be the start of another, so the longest wins. */
export function readVerdict(line: string, names: Iterable<string>): { name: string; hasPassed: boolean } | undefined {
    const [, verdict, rest] = /^(ok {6}|FAILED {2})(.*)$/.exec(line) ?? [];
    const fitting = [...names].filter((name) => rest === name || rest?.startsWith(`${name}: `));
    const name = fitting.sort((first, second) => second.length - first.length)[0];
    return name === undefined ? undefined : { name, hasPassed: verdict?.startsWith("ok") === true };
}

/** Each test in a JUnit report, with its failure if it has one. */
export function readJUnit(xml: string): Map<string, Failure | undefined> {
    const parser = new XMLParser({
        ignoreAttributes: false,
        attributeNamePrefix: "",
        parseTagValue: false,
        trimValues: false,
        isArray: (tag) => ["testsuite", "testcase", "property"].includes(tag),

        // The report declares no entities, so they cannot multiply, and a long one has more quotes than the usual limit allows.
        processEntities: { maxTotalExpansions: Number.POSITIVE_INFINITY, maxExpandedLength: Number.POSITIVE_INFINITY },
    });
    const suites: { testcase: Case[] }[] = parser.parse(xml).testsuites.testsuite;
    return new Map(suites.flatMap((suite) => suite.testcase).map((test) => [test.name, failureOf(test)]));
}

/** The lines of each file in a tracefile of lcov. */
export function readLcov(text: string): Map<string, LineCoverage[]> {
    const files = new Map<string, LineCoverage[]>();
    for (const record of text.split(/^end_of_record$/m)) {
        const path = /^SF:(.*)$/m.exec(record)?.[1];
        const lines = new Map<number, LineCoverage>();
        for (const [, line, count] of record.matchAll(/^DA:(\d+),(\d+)/gm)) {
            lines.set(Number(line), { line: Number(line), count: Number(count), branches: [] });
        }

        for (const [, line, count] of record.matchAll(/^BRDA:(\d+),\d+,\d+,(\d+|-)/gm)) {
            lines.get(Number(line))?.branches.push(count === "-" ? 0 : Number(count));
        }

        if (path !== undefined) {
            files.set(path, [...lines.values()]);
        }
    }

    return files;
}

function failureOf({ failure, properties }: Case): Failure | undefined {
    if (failure === undefined) {
        return undefined;
    }

    const given = properties?.property.find((property) => property.name === "given")?.value;
    const lines = failure["#text"].split("\n");
    const summary = given === undefined ? "" : (lines.shift() ?? "");
    return { summary, given, reason: failure.message, messages: readErrors(lines.join("\n")) };
}
