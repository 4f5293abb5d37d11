// Dropping and downloading.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { repository, until, useWorkshop } from "./support.js";

const workshop = useWorkshop();
const example = (name) => join(repository, "examples", name);

function assemble(name, format) {
    const output = join(workshop.scratch, `image.${format}`);
    workshop.xf8(["asm", example(name), "-f", format, "-o", output]);
    return readFileSync(output);
}

test("a ROM plays, and its disassembly builds the same bytes", async () => {
    const rom = assemble("catch.ms", "bin");
    const visitor = await workshop.visit("#example=blink");
    await visitor.drop({ "game.bin": rom });
    await visitor.sees("#preview", /A ROM or a tape/);
    await until(
        () => visitor.colourAt(0.5, 0.98),
        (colour) => /^\d{1,2},2\d\d,/.test(colour),
    );
    await visitor.step("Step into");
    await visitor.sees(".file[aria-current]", /<disassembly>|<bios>/);
    await visitor.press("game.bin");
    await visitor.press("Disassemble for dasm");
    await visitor.sees(".file[aria-current]", /game\.asm/);
    assert.deepEqual(await visitor.download("Raw ROM image"), rom);
    assert.match(String(await visitor.download("Listing")), /080\w/);
});

test("a tape and a zipped ROM open, and download in another format", async () => {
    const visitor = await workshop.visit();
    await visitor.drop({ "tape.mb": assemble("blink.ms", "formulator") });
    await visitor.sees("#preview", /A ROM or a tape/);
    assert.deepEqual(await visitor.download("Raw ROM image"), assemble("blink.ms", "bin"));
    await visitor.drop({ "zipped.zip": zipSync({ "catch.bin": assemble("catch.ms", "bin") }) });
    await visitor.sees("#files", /zipped\.zip/);
    assert.deepEqual(await visitor.download("Intel HEX"), assemble("catch.ms", "hex"));
});

test("a project goes out as a zip that the command builds, and comes in again", async () => {
    const visitor = await workshop.visit();
    const zip = await visitor.download("The project");
    const folder = join(workshop.scratch, "unzipped");
    mkdirSync(folder);
    for (const [path, bytes] of Object.entries(unzipSync(zip))) {
        writeFileSync(join(folder, basename(path)), bytes);
    }
    assert.match(String(workshop.xf8(["test"], folder)), /[1-9]\d* passed, 0 failed/);

    await visitor.drop({ "again.zip": zip });
    await visitor.sees("#project-name", /again/);
    await visitor.sees("#files", /^catch\.mscatch\.pngxf8\.json$/);
    assert.deepEqual(await visitor.download("Raw ROM image"), assemble("catch.ms", "bin"));
});

test("in a zip with no xf8.json, the source that includes the others runs, and old encodings keep their bytes", async () => {
    const part = Buffer.from('; a longer file, which is not the main one\n\tdc.b "\xe9"\n', "latin1");
    const source = strToU8('\tprocessor f8\n\torg 0\n\tinclude "part.asm"\n');
    const visitor = await workshop.visit();
    await visitor.drop({ "old.zip": zipSync({ top: { "part.asm": part, "game.asm": source, ".git/config": strToU8("") } }) });
    await visitor.sees("#files", /^game\.asmpart\.asm$/);
    await visitor.press("part.asm");
    await visitor.sees(".cm-content", /"é"/);
    assert.deepEqual(Buffer.from(unzipSync(await visitor.download("The project"))["old/part.asm"]), part);
});

test("a picture joins the project as xf8 gfx writes it, and replaces nothing unasked", async () => {
    const title = example("caterpillar/art/title.png");
    const visitor = await workshop.visit("#example=bounce");
    await visitor.drop({ "title.png": readFileSync(title) });
    await visitor.sees(".file[aria-current]", /title\.inc/);
    await visitor.drop({ "bounce.asm": "; another" }, "#drop-add");
    await visitor.sees("dialog", /Replace bounce\.asm\?/);
    await visitor.press("Cancel");
    const files = unzipSync(await visitor.download("The project"));
    assert.equal(strFromU8(files["Bounce/title.inc"]), String(workshop.xf8(["gfx", title, "--dialect", "dasm", "-o", "-"])));
    assert.equal(strFromU8(files["Bounce/bounce.asm"]), readFileSync(example("bounce.asm"), "utf8"));
});

test("bad files get a message, and leave the project alone", async () => {
    const source = strToU8("\tNOP\n".repeat(1000));
    const understated = Buffer.from(zipSync({ "a.ms": source }));
    understated.writeUInt32LE(10, understated.indexOf("PK\x01\x02") + 24);
    const cases = [
        ["large.zip", zipSync({ "a.ms": new Uint8Array(5 << 20) }), /up to 500 files, of 4 MiB/],
        ["cut.zip", zipSync({ "a.ms": source }).subarray(0, 60), /cut\.zip cannot be read/],
        ["understated.zip", understated, /understated\.zip cannot be read/],
        ["outside.zip", zipSync({ "a.ms": source, "../b.ms": source }), /'\.\.\/b\.ms' cannot name a file/],
        ["empty.zip", zipSync({ "README.md": source }), /no source, ROM, tape or PNG picture in empty\.zip/],
    ];
    const visitor = await workshop.visit();
    for (const [name, bytes, message] of cases) {
        await visitor.drop({ [name]: bytes });
        await visitor.sees("#notices", message);
    }
    await visitor.sees("#files", /^catch\.mscatch\.png$/);
});

test("the visitor's BIOS runs, is kept, and goes into no download", async () => {
    const low = Buffer.alloc(1024);
    // LI 77; LR 0,A; BR to itself.
    low.set([0x20, 77, 0x50, 0x90, 0xff]);
    const visitor = await workshop.visit();
    await visitor.press("Settings");
    const [chooser] = await Promise.all([visitor.page.waitForEvent("filechooser"), visitor.press("Choose a BIOS")]);
    const halves = Object.entries({ "rom2.bin": Buffer.alloc(1024, 0x2b), "rom1.bin": low });
    await chooser.setFiles(halves.map(([name, buffer]) => ({ name, buffer, mimeType: "application/octet-stream" })));
    await visitor.sees("dialog", /Yours: rom1\.bin and rom2\.bin/);
    await visitor.reload();
    await visitor.sees(".variables div", /^INK r077 /m);
    const names = Object.keys(unzipSync(await visitor.download("The project")));
    assert.deepEqual(names, ["Catch/catch.ms", "Catch/catch.png", "Catch/xf8.json"]);
});
