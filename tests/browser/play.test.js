// xf8 run --web in a real browser. The xf8 on the PATH is the one tested.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { assertAccessible, DESKTOP, launch, newPage, PHONE, until } from "./play-rig.js";

let browser;
before(async () => {
    browser = await launch();
});
after(() => browser.close());

/** Serves one of the examples from a copy of their folder, and opens it. */
async function play(t, args, device) {
    const folder = mkdtempSync(join(tmpdir(), "xf8-"));
    cpSync(new URL("../../examples", import.meta.url), folder, { recursive: true });
    const server = spawn("xf8", ["run", ...args, "--web"], { cwd: folder, env: { ...process.env, BROWSER: "none" } });
    t.after(() => {
        server.kill("SIGKILL");
        rmSync(folder, { recursive: true });
    });
    let said = "";
    server.stderr.on("data", (text) => {
        said += text;
    });
    const [address] = await until(() => /http:\S+(?= )/.exec(said));

    const page = await newPage(t, browser, device);
    await page.addInitScript(keepLatestFrame);
    await page.goto(address);
    const frame = () => page.evaluate(() => window.frame);
    const frameWhere = (condition) => until(async () => [await frame()].find((latest) => latest && condition(latest)));
    const runFor = async (seconds) => {
        const { clock, clockRate } = await frameWhere(() => true);
        return frameWhere((latest) => latest.clock >= clock + seconds * clockRate);
    };
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const save = async (button) => {
        const [download] = await Promise.all([page.waitForEvent("download"), press(button)]);
        await download.saveAs(join(folder, download.suggestedFilename()));
        return download.suggestedFilename();
    };
    const xf8 = (line, input = "") => execFileSync("xf8", line.split(" "), { cwd: folder, input, encoding: "utf8" });
    return { page, server, address, path: (name) => join(folder, name), frame, frameWhere, runFor, press, save, xf8 };
}

function keepLatestFrame() {
    const parse = Response.prototype.json;
    Response.prototype.json = async function () {
        window.frame = await parse.call(this);
        return window.frame;
    };
}

const isPaused = (frame) => frame.state === "paused";

/** The canvas's pixels, or those of a PNG. */
function pixelsOf(page, png) {
    return page.evaluate(
        async (bytes) => {
            const image = bytes ? await createImageBitmap(new Blob([Uint8Array.from(bytes)])) : document.querySelector("canvas");
            const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
            context.drawImage(image, 0, 0);
            return context.getImageData(0, 0, image.width, image.height).data.join();
        },
        png && [...png],
    );
}

test("a saved play replays exactly in run, debug and test", async (t) => {
    const { page, path, frameWhere, runFor, save, xf8 } = await play(t, ["catch.ms"]);
    const hold = async (key, seconds) => {
        await page.keyboard.down(key);
        await runFor(seconds);
        await page.keyboard.up(key);
    };
    await runFor(0.6);
    await hold("ArrowLeft", 0.3);
    await page.keyboard.press("Digit2");
    await hold("KeyW", 0.1);

    // What is rewound and played again differently must be gone from the saved play.
    const { clock: turn } = await runFor(0.2);
    await hold("KeyQ", 0.2);
    await page.keyboard.down("Backspace");
    await frameWhere((frame) => frame.clock < turn);
    await page.keyboard.down("ArrowRight");
    await page.keyboard.up("Backspace");
    await frameWhere((frame) => frame.clock > turn * 1.5);
    await page.keyboard.up("ArrowRight");
    await hold("ArrowLeft", 0.15);
    await runFor(0.1);
    await page.keyboard.press("KeyP");
    const { clock } = await frameWhere(isPaused);

    const input = await save("Save the play as timed input");
    const screenshot = await save("Save a screenshot");
    const recording = readFileSync(path(input), "utf8");
    assert.match(recording, /right\.right/);
    assert.doesNotMatch(recording, /left\.anticlockwise/);
    const [, seconds] = /play of ([\d.]+) seconds/.exec(recording);

    const state = JSON.parse(xf8(`run catch.ms --input ${input} --seconds ${seconds} --state - --screenshot run.png`));
    assert.equal(state.clocks, clock);
    assert.equal(await pixelsOf(page, readFileSync(path("run.png"))), await pixelsOf(page));
    xf8(`run catch.ms --input ${input} --seconds ${seconds} --screenshot large.png --scale 8`);
    assert.deepEqual(readFileSync(path(screenshot)), readFileSync(path("large.png")));
    const untouched = JSON.parse(xf8(`run catch.ms --seconds ${seconds} --state -`));
    assert.notDeepEqual(untouched.vram, state.vram);

    const debugged = xf8(`debug catch.ms --input ${input} --seconds ${seconds}`, "continue\nscreen debug.png\n");
    assert.match(debugged, new RegExp(`clocks ${clock}\\b`));
    assert.equal(await pixelsOf(page, readFileSync(path("debug.png"))), await pixelsOf(page));

    const conditions = `screen == "run.png", pc == ${state.pc0}, r[BASKET] == ${state.scratchpad[9]}`;
    const source = readFileSync(path("catch.ms"), "utf8");
    writeFileSync(path("replay.ms"), `; xf8: test replay runs ${seconds} with "${input}" -> ${conditions}\n${source}`);
    assert.match(xf8("test replay.ms --filter replay"), /1 passed/);
});

test("pause, single frame, the time line and reset", async (t) => {
    const { page, frameWhere, runFor, press } = await play(t, ["catch.ms"]);
    await runFor(1);
    await press("Pause");
    const paused = await frameWhere(isPaused);
    assert.equal(await page.getByRole("status").textContent(), "Paused.");
    const picture = await pixelsOf(page);

    const line = await page.getByRole("slider").boundingBox();
    await page.mouse.move(line.x + line.width - 8, line.y + line.height / 2);
    await page.mouse.down();
    await page.mouse.move(line.x - 20, line.y, { steps: 5 });
    await page.mouse.up();
    await frameWhere((frame) => frame.clock === frame.earliest);
    assert.notEqual(await pixelsOf(page), picture);
    await page.getByRole("slider").press("End");
    await frameWhere((frame) => frame.clock === paused.clock);
    assert.equal(await pixelsOf(page), picture);

    await page.keyboard.press("KeyN");
    const stepped = await frameWhere((frame) => frame.clock > paused.clock);
    assert.ok(Math.abs(stepped.clock - paused.clock - paused.clockRate / 60) < 60);
    assert.ok(isPaused(stepped));

    await press("Reset");
    await frameWhere((frame) => frame.generation > paused.generation && frame.clock < paused.clock);
});

test("an error shows as text while the last good build runs, and a correction restarts", async (t) => {
    const { page, path, frameWhere, runFor } = await play(t, ["catch.ms"]);
    const { generation } = await runFor(0.1);
    const source = readFileSync(path("catch.ms"), "utf8");
    writeFileSync(path("catch.ms"), `\tLI\tNOPE ; <img src=x onerror=alert(1)>\n${source}`);
    await page.getByText("the last good one").waitFor();
    const messages = page.getByRole("group", { name: "Messages" });
    assert.match(await messages.textContent(), /catch\.ms:1:5: error E:US.*<img src=x/s);
    assert.equal(await messages.locator("img").count(), 0);
    assert.equal((await runFor(0.1)).generation, generation);

    writeFileSync(path("catch.ms"), source);
    await frameWhere((frame) => frame.generation > generation);
    await messages.waitFor({ state: "hidden" });
});

test("a board has a serial terminal and its ports", async (t) => {
    const { page } = await play(t, ["echo.ms", "--serial", "0"]);
    await page.locator("textarea:focus").waitFor();
    await page.keyboard.type("pn <b>x");
    await page.keyboard.press("Backspace");
    await page.keyboard.press("Enter");
    await page.keyboard.insertText("one\ntwo");
    await until(async () => (await page.getByRole("log").textContent()) === "PN <B>\nONE\nTWO");
    await page.getByRole("row", { name: "00 LINE 0 0 0 0 0 0 0 1" }).waitFor();
});

test("the game's tones reach the loudspeaker until it is muted", async (t) => {
    const { page, runFor, press } = await play(t, ["catch.ms"]);
    await page.evaluate(() => {
        const schedule = AudioParam.prototype.setValueAtTime;
        window.pitches = [];
        AudioParam.prototype.setValueAtTime = function (hertz, time) {
            window.pitches.push(hertz);
            return schedule.call(this, hertz, time);
        };
    });
    await runFor(0.1);
    await page.keyboard.press("KeyW");
    const hertz = await until(() => page.evaluate(() => window.pitches[0]));
    assert.ok([125, 500, 1000].includes(hertz), `${hertz} Hz`);

    await press("Mute");
    await press("Reset");
    await page.evaluate(() => window.pitches.splice(0));
    await page.waitForFunction(() => window.frame.tones.some(([, pitch]) => pitch > 0));
    assert.deepEqual(await page.evaluate(() => window.pitches), []);
});

test("a second tab takes over, and the first can take it back", async (t) => {
    const { page, address, runFor } = await play(t, ["catch.ms"]);
    await runFor(0.1);
    const second = await newPage(t, browser);
    await second.goto(address);
    await page.getByRole("link", { name: "Play it here" }).click();
    await second.getByText("another tab").waitFor();
    await runFor(0.1);
});

test("the page says when xf8 has ended", async (t) => {
    const { page, server, runFor } = await play(t, ["catch.ms"]);
    await runFor(0.1);
    server.kill("SIGINT");
    assert.deepEqual(await once(server, "exit"), [130, null]);
    await page.getByText("xf8 has ended").waitFor();
});

for (const [name, device] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
    for (const args of [["catch.ms"], ["echo.ms", "--serial", "0"]]) {
        test(`axe finds nothing in ${args[0]} on a ${name}`, async (t) => {
            const { page, path, runFor, press } = await play(t, args, device);
            await runFor(0.1);
            await press("Pause");
            writeFileSync(path(args[0]), "\tLI\tNOPE\n\t.END\n");
            await page.getByText("E:US").waitFor();
            for (const colorScheme of ["light", "dark"]) {
                await page.emulateMedia({ colorScheme });
                await assertAccessible(page);
            }
        });
    }
}
