// Puts the page together.

import catalogue from "virtual:catalogue";
import { showDownloads } from "./dialogs/download.ts";
import { showHelp } from "./dialogs/help.ts";
import { showExamples, showProjects, showTutorial } from "./dialogs/projects.ts";
import { showSettings } from "./dialogs/settings.ts";
import { showShare } from "./dialogs/share.ts";
import { Editor } from "./editor/editor.ts";
import { LanguageServer } from "./editor/language-server.ts";
import { engine } from "./engine/first.ts";
import { Machine } from "./machine.ts";
import { Breakpoints } from "./panels/breakpoints.ts";
import { showConsole } from "./panels/console.ts";
import { FileBar } from "./panels/files.ts";
import { showGuide } from "./panels/guide.ts";
import { Inspector } from "./panels/inspector.ts";
import { showMessages } from "./panels/messages.ts";
import { showSteps } from "./panels/steps.ts";
import { Tests } from "./panels/tests.ts";
import { showTitle } from "./panels/title.ts";
import { followAddress } from "./project/address.ts";
import { Importer } from "./project/importer.ts";
import { firstFile } from "./project/project.ts";
import { Workspace } from "./project/workspace.ts";
import { button, byId, span } from "./ui/dom.ts";
import { type IconName, icon } from "./ui/icons.ts";
import { attempt, notify } from "./ui/notices.ts";
import { Preferences } from "./ui/preferences.ts";
import { makeSplitter } from "./ui/splitter.ts";
import { Tabs } from "./ui/tabs.ts";
import { acceptDrops, chooseFiles } from "./ui/transfer.ts";

const preferences = new Preferences();
const workspace = new Workspace();
const machine = new Machine(byId("screen"), engine, workspace, preferences);
const firstBuild = new Promise((resolve) => machine.built.on(resolve));
const server = new LanguageServer(workspace, firstBuild);
const editor = new Editor(byId("editor"), workspace, server, (path) => machine.call("source", { path }));
const dialect = () => server.dialectOf(firstFile(workspace.project) ?? "");
const importer = new Importer(workspace, engine, (path) => editor.show(path), dialect);

const panels = new Tabs(byId("panel-bar"), { messages: "Messages", tests: "Tests", breakpoints: "Breakpoints", console: "Console" });
const side = new Tabs(byId("side-bar"), { inspector: "Machine", guide: "Tutorial" });
new FileBar(workspace, editor, engine, importer);
new Inspector(machine, editor);
new Breakpoints(machine, editor, panels, workspace);
new Tests(workspace, machine, editor, preferences, panels);
showMessages(machine, editor, panels);
showConsole(machine);
showSteps(machine);
showGuide(workspace, side);
showTitle(workspace);
makeSplitter(byId("side-splitter"), "--side");
makeSplitter(byId("panel-splitter"), "--panel");

const commands: [IconName, string, () => unknown][] = [
    ["examples", "Examples", () => showExamples(catalogue.examples)],
    ["tutorial", "Tutorial", () => showTutorial(catalogue.tutorial)],
    ["folder", "Projects", () => showProjects(workspace, engine)],
    ["open", "Open", () => chooseFiles((files) => importer.open(files))],
    ["download", "Download", () => showDownloads(workspace, engine)],
    ["share", "Share", () => showShare(workspace.project)],
    ["settings", "Settings", () => showSettings(preferences)],
    ["help", "Help", showHelp],
];
for (const [name, label, action] of commands) {
    byId("commands").append(button("command", () => attempt(action), icon(name), span("", label)));
}
acceptDrops(
    (files) => importer.open(files),
    (files) => importer.add(files),
);
addEventListener("keydown", (event) => {
    if (event.key === "F6") {
        event.preventDefault();
        (editor.view.hasFocus ? machine : editor.view).focus();
    } else if (event.key === "s" && (event.ctrlKey || event.metaKey)) {
        // The work is saved as it is typed, and the browser would offer to save the page.
        event.preventDefault();
    }
});

workspace.noticed.on(notify);
server.lost.on(notify);
followAddress(workspace);

await firstBuild;
byId("loading").hidden = true;
if (import.meta.env.PROD && "serviceWorker" in navigator) {
    // Where the browser refuses one, the site still works online.
    navigator.serviceWorker.register("service-worker.js").catch(() => {});
}
