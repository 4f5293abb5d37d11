import { BranchCoverage, FileCoverage, Position, StatementCoverage, Uri } from "vscode";
import type { LineCoverage } from "./reports";

/** The coverage of a run. Several programs may include one file, so their counts add up. */
export class RunCoverage {
    private readonly files = new Map<string, Map<number, LineCoverage>>();

    add(program: Map<string, LineCoverage[]>): void {
        for (const [path, lines] of program) {
            const known = this.files.get(path) ?? new Map<number, LineCoverage>();
            this.files.set(path, known);
            for (const line of lines) {
                const earlier = known.get(line.line);
                known.set(line.line, earlier === undefined ? line : sum(earlier, line));
            }
        }
    }

    toFiles(): DetailedCoverage[] {
        return [...this.files].map(([path, lines]) => new DetailedCoverage(Uri.file(path), [...lines.values()].map(statementOf)));
    }
}

/** VS Code asks for a file's lines only when it shows them. */
export class DetailedCoverage extends FileCoverage {
    constructor(
        uri: Uri,
        readonly statements: StatementCoverage[],
    ) {
        const totals = FileCoverage.fromDetails(uri, statements);
        super(uri, totals.statementCoverage, totals.branchCoverage);
    }
}

function sum(first: LineCoverage, second: LineCoverage): LineCoverage {
    const length = Math.max(first.branches.length, second.branches.length);
    const branches = Array.from({ length }, (_, index) => (first.branches[index] ?? 0) + (second.branches[index] ?? 0));
    return { line: first.line, count: first.count + second.count, branches };
}

function statementOf({ line, count, branches }: LineCoverage): StatementCoverage {
    const ways = branches.map((times, index) => new BranchCoverage(times, undefined, index % 2 === 0 ? "taken" : "not taken"));
    return new StatementCoverage(count, new Position(line - 1, 0), ways);
}
