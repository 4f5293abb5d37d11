import { basename } from "node:path/posix";
import { type TestController, type TestItem, type TestItemCollection, type TestRunRequest, type Uri, workspace } from "vscode";
import type { Test } from "../server";
import type { Selection } from "./run";

/** The items of the Test Explorer: one for each program, with its tests below it. */
export class TestTree {
    private readonly sources = new WeakMap<TestItem, Selection["sources"]>();

    constructor(private readonly controller: TestController) {}

    /** Items that are still there are kept, and so are their results. */
    update(tests: Test[]): void {
        const programs = new Map<TestItem, TestItem[]>();
        for (const test of tests) {
            const [main, ...others] = test.sources;
            if (main?.scheme !== "file") {
                continue;
            }

            const program = this.itemIn(this.controller.items, main.toString(), basename(main.path), main);
            program.description = workspace.asRelativePath(main).replace(/[/\\]?[^/\\]*$/, "");
            this.sources.set(program, [main, ...others]);

            const item = this.itemIn(program.children, test.name, test.name, test.uri);
            item.range = test.range;
            const siblings = programs.get(program) ?? [];
            siblings.push(item);
            programs.set(program, siblings);
        }

        this.controller.items.replace([...programs.keys()]);
        for (const [program, items] of programs) {
            program.children.replace(items);
        }
    }

    select(request: TestRunRequest): Selection[] {
        // By name, since an update may have replaced an item after the request was made.
        const covers = (list: readonly TestItem[], test: TestItem) =>
            list.some((item) =>
                item.parent ? item.id === test.id && item.parent.id === test.parent?.id : item.id === test.parent?.id,
            );
        const isChosen = (test: TestItem) =>
            (!request.include || covers(request.include, test)) && !covers(request.exclude ?? [], test);

        return [...this.controller.items].flatMap(([, program]) => {
            const sources = this.sources.get(program);
            const tests = [...program.children];
            const chosen = new Map(tests.filter(([, test]) => isChosen(test)));
            return sources && chosen.size > 0 ? [{ sources, chosen, names: tests.map(([name]) => name) }] : [];
        });
    }

    /** An item's file cannot change, so a test that has moved to another gets a new item. */
    private itemIn(collection: TestItemCollection, id: string, label: string, uri: Uri): TestItem {
        const known = collection.get(id);
        if (known !== undefined && known.uri?.toString() === uri.toString()) {
            return known;
        }

        // VS Code would draw "$(name)" as an icon.
        const item = this.controller.createTestItem(id, label.replaceAll("$(", "\\$("), uri);
        collection.add(item);
        return item;
    }
}
