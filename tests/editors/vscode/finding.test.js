// How the extension finds xf8, in a real VS Code.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { onPath, scenario } from "./workbench.js";

const SOURCE = "\tprocessor f8\n\torg 0\nstart\tjmp strat\n";

const withoutXf8 = process.env.PATH.split(delimiter)
    .filter((folder) => !existsSync(join(folder, "xf8")))
    .join(delimiter);

scenario("with no xf8 it says how to get one, and a workspace's own counts only once it is trusted", async (code) => {
    const trace = join(code.root, "has run");
    code.write("work/main.asm", SOURCE);
    code.write("work/tools/xf8", `#!/bin/sh\ntouch '${trace}'\nexec '${onPath("xf8")}' "$@"\n`, 0o755);
    code.write("work/.vscode/settings.json", { "xf8.path": join(code.root, "work/tools/xf8") });
    await code.start("work", { isTrusted: false, path: withoutXf8 });
    await code.see(".statusbar-item", "Restricted Mode");
    await code.open("main.asm");
    await code.see(".notification-list-item", "xf8 is not on the PATH");
    await code.seeLanguage("F8 Assembly");
    await code.screenshot("missing");
    await code.click(".notification-list-item .monaco-button", "How to Get xf8");
    await code.see(".tab.active", "readme.md");
    assert.ok(!existsSync(trace));

    await code.command("Workspaces: Manage Workspace Trust");
    await code.click(".workspace-trust-editor .monaco-button", /^Trust/);
    await code.seeNo(".statusbar-item", "Restricted Mode");
    await code.open("main.asm");
    await code.see(".squiggly-error");
    assert.ok(existsSync(trace));
});
