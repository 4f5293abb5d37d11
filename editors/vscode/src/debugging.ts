import { resolve } from "node:path";
import { DebugAdapterExecutable, type DebugConfiguration, Disposable, debug, Uri, type WorkspaceFolder, window } from "vscode";
import { type Executable, workingFolderOf } from "./executable";
import { LANGUAGE, type Server } from "./server";

export function registerDebugger(executable: Executable, server: Server): Disposable {
    /** With no launch.json, F5 gives an empty configuration. */
    function fillIn(folder: WorkspaceFolder | undefined, configuration: DebugConfiguration): DebugConfiguration | undefined {
        if (configuration.type !== undefined && configuration.request !== undefined) {
            return configuration;
        }

        const launch = { ...configuration, type: "xf8", request: "launch", name: "xf8" };
        const document = window.activeTextEditor?.document;
        if (document?.isUntitled) {
            void window.showErrorMessage("Save the file first: xf8 debugs what is on the disk.");
            return undefined;
        }

        // A file in another language may be F8 code that nothing marks as such. Any other stands for the project around it.
        const isSource = document?.languageId === LANGUAGE || /\.(asm|s)$/i.test(document?.fileName ?? "");
        if (document?.uri.scheme !== "file") {
            return { ...launch, cwd: folder?.uri.fsPath };
        }

        return isSource
            ? { ...launch, program: document.uri.fsPath, cwd: workingFolderOf(document.uri) }
            : { ...launch, cwd: Uri.joinPath(document.uri, "..").fsPath };
    }

    /** The adapter knows of projects, but only the language server knows what includes a file. */
    async function findMainSource(
        folder: WorkspaceFolder | undefined,
        configuration: DebugConfiguration,
    ): Promise<DebugConfiguration | undefined> {
        if (executable.require() === undefined) {
            return undefined;
        }

        const base = folder?.uri.fsPath ?? "";
        const cwd = resolve(base, configuration.cwd ?? "");

        // A test brings its own input, and is not played.
        const isTest = [configuration.args].flat().some((word) => /^--test(=|$)/.test(String(word)));
        const launch = { screen: !isTest, ...configuration, cwd };
        if (typeof configuration.program !== "string" || configuration.program === "") {
            return launch;
        }

        const file = Uri.file(resolve(cwd, configuration.program));
        const program = await server.programOf(file);
        return { ...launch, program: (program?.sources[0] ?? file).fsPath };
    }

    return Disposable.from(
        debug.registerDebugConfigurationProvider("xf8", {
            resolveDebugConfiguration: fillIn,
            resolveDebugConfigurationWithSubstitutedVariables: findMainSource,
        }),
        debug.registerDebugAdapterDescriptorFactory("xf8", {
            createDebugAdapterDescriptor() {
                const command = executable.find();
                if (command === undefined) {
                    throw new Error(executable.whyMissing);
                }

                return new DebugAdapterExecutable(command, ["--dap"]);
            },
        }),
    );
}
