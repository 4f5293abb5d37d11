// The screen by itself, beside a text field, with a machine that only notes what it is asked.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { launch, newPage, PHONE, until } from "./play-rig.js";

const PAGE = `<!doctype html><meta name="viewport" content="width=device-width"><link rel="stylesheet" href="screen.css">
<textarea id="before"></textarea><main></main><textarea id="after"></textarea>`;
const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'";

let browser;
before(async () => {
    browser = await launch();
});
after(() => browser.close());

/** The test answers every request of the page, so none leaves the browser. */
async function openPage(t, device) {
    const page = await newPage(t, browser, device);
    await page.route("**/*", (route) => {
        const name = new URL(route.request().url()).pathname;
        return name === "/"
            ? route.fulfill({ body: PAGE, contentType: "text/html", headers: { "Content-Security-Policy": POLICY } })
            : route.fulfill({ path: fileURLToPath(new URL(`../../web/screen${name}`, import.meta.url)) });
    });
    await page.goto("http://localhost/");
    return page;
}

async function open(t, options = {}, device = undefined) {
    const page = await openPage(t, device);
    await page.evaluate(startScreen, options);
    const requests = () => page.evaluate(() => window.requests);
    const holds = (bits) => until(async () => (await requests()).at(-1)?.held === bits);
    await holds(0);
    return { page, requests, holds, picture: page.getByRole("application") };
}

async function startScreen(options) {
    const { Screen } = await import("/screen.js");
    const picture = { width: 102, height: 58, pixelAspect: 0.75, palette: [0x102030], pixels: btoa("\0".repeat(102 * 58)) };
    const times = { clockRate: 1000, from: 0, clock: 0, earliest: 0, latest: 0, tones: [[0, 0]] };
    const frame = { state: "running", status: "", title: "", machine: "channel-f", picture, messages: [], isStale: false, ...times };
    window.requests = [];
    window.picked = [];
    window.answer = async () => {};
    const transport = async (request) => {
        window.requests.push({ ...request, at: performance.now() });
        await window.answer();
        return frame;
    };
    const onPixel = (x, y) => window.picked.push([x, y]);
    window.tested = new Screen(document.querySelector("main"), transport, { onPixel, ...options });
}

test("each key of xf8 run holds its bit", async (t) => {
    const { page, picture, holds } = await open(t);
    await picture.focus();
    const keys = ["ArrowRight", "ArrowLeft", "ArrowDown", "ArrowUp", ...",./ daswqerf1234"];
    for (const [bit, key] of keys.entries()) {
        await page.keyboard.down(key);
        await holds(1 << bit);
        await page.keyboard.up(key);
        await holds(0);
    }
});

test("a tap between two frames counts, and a key goes by its place", async (t) => {
    const { picture, requests, holds } = await open(t);
    await picture.evaluate((target) => {
        for (const type of ["keydown", "keyup"]) {
            target.dispatchEvent(new KeyboardEvent(type, { key: "z", code: "KeyW", bubbles: true }));
        }
    });
    await until(async () => (await requests()).some(({ held }) => held === 1 << 11));
    await holds(0);
    const seconds = (await requests()).filter(({ held }) => held).reduce((sum, { run }) => sum + run, 0);
    assert.ok(seconds >= 0.05);
});

test("of two opposite moves the later wins, until it is let go", async (t) => {
    const { page, picture, holds } = await open(t);
    await picture.focus();
    await page.keyboard.down("ArrowLeft");
    await page.keyboard.down("ArrowRight");
    await holds(0b01);
    await page.keyboard.up("ArrowRight");
    await holds(0b10);
});

test("no key sticks when the focus leaves, and none is taken from an editor", async (t) => {
    const { page, picture, holds, requests } = await open(t);
    await picture.focus();
    await page.keyboard.down("ArrowUp");
    await holds(8);
    await page.evaluate(() => window.dispatchEvent(new Event("blur")));
    await holds(0);

    await page.keyboard.down("ArrowDown");
    await holds(4);
    await page.focus("#after");
    await page.keyboard.up("ArrowDown");
    await holds(0);

    await page.evaluate(() => window.requests.splice(0));
    await page.keyboard.type("wasp 1", { delay: 30 });
    assert.equal(await page.inputValue("#after"), "wasp 1");
    assert.ok((await requests()).every(({ held, command }) => !held && !command));
});

test("Tab passes through each control that is asked for, and out", async (t) => {
    const { page } = await open(t, { controls: ["reset", "pause", "speed"] });
    await page.focus("#before");
    const stops = [];
    for (let count = 0; count < 5; count++) {
        await page.keyboard.press("Tab");
        stops.push(await page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel.split(".")[0]));
    }
    assert.deepEqual(stops, ["The game's picture", "Pause", "Reset", "Speed", "after"]);
});

test("after a click on a button, Space pushes and does not press it again", async (t) => {
    const { page, holds, requests } = await open(t);
    await page.getByRole("button", { name: "Reset" }).click();
    await page.keyboard.down("Space");
    await holds(0x80);
    await page.keyboard.up("Space");
    await holds(0);
    assert.equal((await requests()).filter(({ command }) => command === "reset").length, 1);
});

test("the picture has its shape, and a pixel can be chosen by pointer and by keys", async (t) => {
    const { page, picture, requests } = await open(t);
    const { width, height } = await page.locator("canvas").boundingBox();
    assert.ok(Math.abs(width / height - (102 * 0.75) / 58) < 0.005);
    await picture.click({ position: { x: (width * 100.5) / 102, y: (height * 3.5) / 58 } });
    for (const key of ["Enter", "Shift+ArrowRight", "ArrowDown", "Enter"]) {
        await page.keyboard.press(key);
    }
    assert.deepEqual(await page.evaluate(() => window.picked), [
        [100, 3],
        [101, 4],
    ]);
    assert.ok((await requests()).every(({ held }) => !held));
});

test("two gamepads are the two controllers, and one that is unplugged lets go", async (t) => {
    const { page, holds } = await open(t);
    await page.evaluate(() => {
        const pad = (axes, ...down) => ({
            connected: true,
            axes,
            buttons: Array.from({ length: 17 }, (_, button) => ({ pressed: down.includes(button) })),
        });
        navigator.getGamepads = () => [null, pad([-1, 0.2], 0), pad([0, 0], 12, 5, 9)];
    });
    await holds(0x82 | (0x28 << 8) | (8 << 16));
    await page.evaluate(() => {
        navigator.getGamepads = () => {
            throw new DOMException("forbidden", "SecurityError");
        };
    });
    await holds(0);
});

test("two fingers hold two keys, and a thumb slides to a diagonal", async (t) => {
    const { page, holds } = await open(t, {}, { ...PHONE, viewport: { width: 320, height: 900 } });
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    const middleOf = async (name, id) => {
        const { x, y, width, height } = await page.getByRole("button", { name }).boundingBox();
        return { x: x + width / 2, y: y + height / 2, id };
    };
    const left = await middleOf("Right controller: left", 0);
    const forward = await middleOf("Right controller: forward", 0);
    const push = await middleOf("Right controller: push", 1);
    await touch("touchStart", left);
    await touch("touchStart", left, push);
    await holds(0x82);
    await touch("touchMove", { ...left, y: forward.y }, push);
    await holds(0x8a);
    await touch("touchCancel");
    await holds(0);

    await page.getByRole("button", { name: "Use the left one" }).tap();
    await touch("touchStart", await middleOf("Left controller: pull", 0));
    await holds(0x40 << 8);
    await touch("touchEnd");
    await holds(0);
});

test("the machine is asked for the time that has passed, times the speed", async (t) => {
    const { page, requests } = await open(t);
    await page.getByRole("combobox").selectOption("½×");
    await page.evaluate(() => window.requests.splice(0));
    const asked = await until(async () => [await requests()].find((all) => all.length > 30));
    const errors = asked.slice(1).map(({ run, at }, index) => Math.abs(run - (at - asked[index].at) / 2000));
    assert.ok(errors.sort((a, b) => a - b)[15] < 0.001);
});

test("a slow transport has one request at a time, a failing one is tried again, and dispose ends both", async (t) => {
    const { page, requests } = await open(t);
    const status = page.getByRole("status");
    await page.evaluate(() => {
        window.requests.splice(0);
        window.answer = () => new Promise((_, reject) => Object.assign(window, { reject }));
    });
    await status.getByText("Waiting for the machine").waitFor();
    await page.evaluate(() => window.tested.refresh());
    assert.equal((await requests()).length, 1);

    await page.evaluate(() => window.reject(new Error("<i>gone</i>")));
    await status.getByText("does not answer: <i>gone</i>").waitFor();
    await until(async () => (await requests()).length === 2);
    await page.evaluate(() => {
        window.answer = async () => {};
        window.reject(new Error("gone"));
    });
    await until(async () => (await status.textContent()) === "");
    assert.ok((await requests()).every(({ run = 0 }) => run <= 0.25));

    const left = await page.evaluate(async () => {
        window.tested.dispose();
        window.requests.splice(0);
        await new Promise((resolve) => setTimeout(resolve, 200));
        return [window.requests.length, document.querySelector("main").childElementCount];
    });
    assert.deepEqual(left, [0, 0]);
});

const RATE = 48_000;

/**
 * Renders frames of 1/60 second offline. Each comes up to 30 ms late, from a machine whose time runs `pace` times as fast as the
 * sound card's. `tones` has the machine seconds and the hertz of each change.
 */
async function render(t, { tones, seconds, pace = 1 }) {
    const page = await openPage(t);
    const encoded = await page.evaluate(
        async ({ tones, seconds, pace, rate }) => {
            const { Tones } = await import("/sound.js");
            const context = new OfflineAudioContext(1, (seconds + 0.5) * rate, rate);
            const player = new Tones(context);
            const clockRate = 1_800_000;
            const changes = tones.map(([time, hertz]) => [time * clockRate, hertz]);
            let arrival = 0;
            for (let number = 0; number < seconds * 60; number++) {
                const from = number * 30_000;
                const clock = from + 30_000;
                const first = [from, changes.findLast(([time]) => time <= from)[1]];
                const frame = { clockRate, from, clock, tones: [first, ...changes.filter(([time]) => time > from && time < clock)] };
                arrival = Math.max(arrival + 0.003, (number + 1) / 60 / pace + ((number * 7) % 11) * 0.003);
                context.suspend(arrival).then(() => {
                    player.play(frame, 1);
                    context.resume();
                });
            }
            const samples = (await context.startRendering()).getChannelData(0);
            return Array.from(new Uint8Array(samples.buffer), (byte) => String.fromCharCode(byte)).join("");
        },
        { tones, seconds, pace, rate: RATE },
    );
    return new Float32Array(Uint8Array.from(Buffer.from(encoded, "latin1")).buffer);
}

/** The lengths in samples of the waves between two times. */
function wavesIn(samples, from, to) {
    const rises = [];
    for (let index = Math.round(from * RATE); index < to * RATE; index++) {
        if (samples[index - 1] < 0 && samples[index] >= 0) {
            rises.push(index);
        }
    }
    return rises.slice(1).map((rise, index) => rise - rises[index]);
}

const peakOf = (samples) => samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
const isLoud = (sample) => Math.abs(sample) > 0.001;

test("each tone has its pitch and its length, and starts and ends with no click", async (t) => {
    const tones = [
        [0, 0],
        [0.505, 1000],
        [1.005, 500],
        [1.505, 125],
    ];
    const samples = await render(t, { tones, seconds: 2.1 });
    const start = samples.findIndex(isLoud);
    const end = samples.findLastIndex(isLoud);
    for (const [index, hertz] of [1000, 500, 125].entries()) {
        const from = start / RATE + index * 0.5;
        const waves = wavesIn(samples, from + 0.02, from + 0.48);
        assert.ok(waves.length >= hertz * 0.46 - 3);
        assert.ok(waves.every((length) => Math.abs(length - RATE / hertz) <= 1));
    }
    // When the frames stop, so does the tone.
    assert.ok(Math.abs((end - start) / RATE - 1.595) < 0.025);
    assert.ok(peakOf(samples.subarray(start, start + 4)) < peakOf(samples) / 5);
    assert.ok(peakOf(samples.subarray(end - 48, end)) < peakOf(samples) / 5);
});

for (const pace of [0.99, 1.01]) {
    test(`a tone neither breaks nor drifts when the machine runs at ${pace} of the sound card's pace`, async (t) => {
        // Left alone, the two would be 0.2 seconds apart by the end.
        const samples = await render(t, { tones: [[0, 500]], seconds: 20, pace });
        const steady = samples.subarray(RATE / 4, 19.5 * RATE);
        for (let index = 0; index + 96 <= steady.length; index += 24) {
            assert.ok(peakOf(steady.subarray(index, index + 24)) > 0.09, `a dip at sample ${index}`);
        }
        assert.ok(wavesIn(samples, 0.25, 19.5).every((length) => Math.abs(length - 96) <= 1));
        const delay = samples.findLastIndex(isLoud) / RATE - 20 / pace;
        assert.ok(delay > 0.05 && delay < 0.16, `${delay} seconds behind`);
    });
}
