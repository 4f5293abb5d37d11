import assert from "node:assert/strict";
import { test } from "node:test";
import { until, useWorkshop } from "./support.js";

const workshop = useWorkshop();

const counter = `	.EXTEND
	.DECM
count	.REG	5
start	CLR
	LR	count,A
again	PI	bump
	BR	again

; xf8: test adds one: r[count]=0..9 -> r[count] == old(r[count]) + 1
; xf8: test stays small: r[count]=0..9 -> r[count] < 8
bump	LR	A,count
	INC
	LR	count,A
	POP
	.END
`;

async function openCounter() {
    const visitor = await workshop.visit();
    await visitor.drop({ "counter.ms": counter });
    await visitor.sees("#build-status", /^11 bytes/);
    return visitor;
}

const lineNumber = (page, number) => page.locator(".cm-lineNumbers .cm-gutterElement", { hasText: new RegExp(`^${number}$`) });

test("a breakpoint with a condition, steps both ways, and values by name", async () => {
    const visitor = await openCounter();
    const { page } = visitor;
    await lineNumber(page, 13).click();
    await visitor.sees(".line-current", /LR\tcount,A/);
    await visitor.tab("Breakpoints");
    const condition = page.getByLabel("Condition at counter.ms:13");
    await condition.fill("a == nothing");
    await condition.press("Enter");
    await visitor.sees("#breakpoints .fault", /nothing/i);
    await condition.fill("a == 42");
    await condition.press("Enter");
    await page.locator(".mark.conditional").waitFor();
    await page.keyboard.press("F8");
    await visitor.sees(".variables div", /^count r541 /im);
    await visitor.sees(".calls", /bump.*counter\.ms:13.*counter\.ms:6/i);

    await visitor.step("Step over");
    await visitor.sees(".variables .changed", /^count r542 /im);
    await page.keyboard.press("Shift+F11");
    await visitor.sees(".line-current", /BR\tagain/);
    await page.keyboard.press("Alt+F11");
    await visitor.sees(".line-current", /POP/);
    await visitor.step("Run back to a breakpoint");
    await visitor.sees(".variables div", /^count r541 /im);

    assert.match(await visitor.command("x/3x start"), /0x70 0x55 0x28/);
    await visitor.command("set r[count] = 7");
    await visitor.sees(".variables div", /^count r57 /im);
});

test("a breakpoint moves to code, follows an edit, and holds in the new build", async () => {
    const visitor = await openCounter();
    await lineNumber(visitor.page, 3).click();
    await visitor.sees("#breakpoints", /counter\.ms:4/);
    await visitor.typeAtTop("; one\n; two\n");
    await visitor.sees("#breakpoints", /counter\.ms:6/);
    await visitor.sees(".line-current", /^start/);
});

test("a click on a pixel goes to the line that drew it, and the time line goes back", async () => {
    const visitor = await workshop.visit();
    const canvas = visitor.page.locator("#screen canvas");
    const grass = await until(
        () => visitor.colourAt(0.5, 0.98),
        (colour) => /^\d{1,2},2\d\d,/.test(colour),
    );
    const { width, height } = await canvas.boundingBox();
    await canvas.click({ position: { x: width / 2, y: height * 0.98 } });
    await visitor.sees(".line-current", /OUTS\tCTRL/);
    await visitor.sees(".calls", /BOX.*catch\.ms:66/);

    const line = await visitor.page.locator(".xf8-time-line input").boundingBox();
    await visitor.page.mouse.click(line.x + 1, line.y + line.height / 2);
    await until(
        () => visitor.colourAt(0.5, 0.98),
        (colour) => colour !== grass,
    );
    await visitor.sees(".calls", /STARTcatch\.ms:4[57]$/);
});

test("tests give results and coverage in the margin, and a failure can be debugged", async () => {
    const visitor = await openCounter();
    const { page } = visitor;
    await visitor.tab("Tests");
    await visitor.press("Run the tests");
    await visitor.sees(".summary", /1 passed, 1 failed\. They ran 4 of 8 lines/);
    await visitor.sees(".test .message", /r\[count\] < 8/);
    const counts = ["passed", "failed", "covered", "missed"].map((kind) => page.locator(`.mark.${kind}`).count());
    assert.deepEqual(await Promise.all(counts), [1, 1, 4, 4]);

    await visitor.press("Debug stays small");
    await visitor.sees(".line-current", /^bump/);
    await visitor.sees(".variables div", /^count r57 /im);
    await visitor.press("Back to the program");
    await visitor.sees(".steps .pause", /Pause/);

    await visitor.typeAtTop("\n");
    await visitor.sees(".summary", /has changed/);
    assert.equal(await page.locator(".mark").count(), 0);
});

test("a long test can be stopped, and the tests then run again", async () => {
    const visitor = await openCounter();
    await visitor.replaceSource(counter.replace("; xf8: test adds", "; xf8: test long runs 600: r0=any -> 1\n; xf8: test adds"));
    await visitor.tab("Tests");
    await visitor.press("Run the tests");
    await visitor.sees(".summary", /Running 1 of 3/);
    await visitor.press("Stop");
    await visitor.replaceSource(counter);
    await visitor.press("Run the tests");
    await visitor.sees(".summary", /1 passed, 1 failed/);
});
