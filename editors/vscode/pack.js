// Gathers the extension in out/vscode, and packs that folder as out/xf8.vsix.
import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { grammar } from "./grammar.js";
import manifest from "./package.json" with { type: "json" };

const here = import.meta.dirname;
const root = join(here, "..", "..");
const stage = join(root, "out", "vscode");

/** @type {(name: string, value: object) => void} */
const writeJson = (name, value) => writeFileSync(join(stage, name), `${JSON.stringify(value, null, 2)}\n`);

/**
 * The licences of the packages in the bundle, which ask to travel with their code.
 * @param {string[]} inputs
 */
function notices(inputs) {
    const packages = new Set(inputs.flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
    return [...packages].sort().map((folder) => {
        const { name, version, license } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
        const file = readdirSync(join(root, folder)).find((entry) => /^licen[cs]e/i.test(entry));
        return `${name} ${version}\n\n${file ? readFileSync(join(root, folder, file), "utf8") : `Licence: ${license}\n`}`;
    });
}

rmSync(stage, { recursive: true, force: true });
mkdirSync(stage, { recursive: true });

const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [join(here, "src", "extension.ts")],
    outfile: join(stage, "extension.cjs"),
    bundle: true,
    minify: true,
    keepNames: true,
    metafile: true,
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    external: ["vscode"],
});

// The extension has xf8's own version.
const version = readFileSync(join(root, "Directory.Build.props"), "utf8").match(/<Version>(.+)<\/Version>/)?.[1];
writeJson("package.json", { ...manifest, version });
writeJson("f8.tmLanguage.json", grammar);
writeFileSync(join(stage, "ThirdPartyNotices.txt"), notices(Object.keys(metafile.inputs)).join("\n\n"));
copyFileSync(join(here, "language-configuration.json"), join(stage, "language-configuration.json"));
copyFileSync(join(here, "README.md"), join(stage, "readme.md"));
copyFileSync(join(root, "LICENSE"), join(stage, "LICENSE.txt"));
copyFileSync(join(root, "packaging", "xf8.schema.json"), join(stage, "xf8.schema.json"));
for (const folder of ["web/screen", "web/panel"]) {
    cpSync(join(root, folder), join(stage, folder), { recursive: true, filter: (path) => !path.endsWith(".json") });
}

await createVSIX({ cwd: stage, packagePath: join(root, "out", "xf8.vsix"), dependencies: false, allowMissingRepository: true });
