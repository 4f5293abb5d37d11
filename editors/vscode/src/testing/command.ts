import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { type Failure, type LineCoverage, readJUnit, readLcov } from "./reports";

export interface TestCommand {
    executable: string;
    cwd: string;
    sources: string[];
    options: string[];
    wantsCoverage: boolean;
    signal: AbortSignal;

    /** Takes each line of standard output as it comes. */
    onLine(line: string): void;
}

export interface Outcome {
    /** Undefined if no test ran to its end, as after an error in the source. */
    results: Map<string, Failure | undefined> | undefined;
    coverage: Map<string, LineCoverage[]>;
    standardError: string;
}

/** Runs xf8 test on one program. It rejects if xf8 cannot start, or is cancelled. */
export async function runTestCommand(command: TestCommand): Promise<Outcome> {
    const folder = await mkdtemp(join(tmpdir(), "xf8-"));
    const junit = join(folder, "results.xml");
    const lcov = join(folder, "lcov.info");
    const reports = ["--messages", "gnu", "--junit", junit, ...(command.wantsCoverage ? ["--coverage", lcov] : [])];
    try {
        const child = spawn(command.executable, ["test", ...reports, ...command.options, "--", ...command.sources], {
            cwd: command.cwd,
            signal: command.signal,
            stdio: ["ignore", "pipe", "pipe"],
            windowsHide: true,
        });
        createInterface({ input: child.stdout }).on("line", command.onLine);
        const [standardError] = await Promise.all([text(child.stderr), once(child, "close")]);
        return {
            results: existsSync(junit) ? readJUnit(await readFile(junit, "utf8")) : undefined,
            coverage: existsSync(lcov) ? readLcov(await readFile(lcov, "utf8")) : new Map(),
            standardError,
        };
    } finally {
        await rm(folder, { recursive: true, force: true });
    }
}
