// xf8 dap, as Microsoft's test client sees it. The xf8 on the PATH is the one tested.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { DebugClient } from "@vscode/debugadapter-testsupport";

const threadId = 1;
const example = (name) => fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));
const multiply = example("multiply.ms");

// Lines of multiply.ms
const START = 20;
const CALL = 24;
const HALT = 29;
const MUL = 37;

function session(name, body) {
    test(name, { timeout: 60_000 }, async () => {
        const client = new DebugClient("xf8", "--dap", "xf8");
        client.defaultTimeout = 30_000;
        await client.start();
        try {
            await body(client);
        } finally {
            await client.stop();
        }
    });
}

const start = (client, launch, ...awaited) => Promise.all([client.configurationSequence(), client.launch(launch), ...awaited]);

const stopAt = (client, line) => client.hitBreakpoint({ program: multiply }, { path: multiply, line });

const move = (client, command, reason, line) =>
    Promise.all([client.assertStoppedLocation(reason, { path: multiply, line }), client.send(command, { threadId })]);

async function evaluate(client, expression) {
    const response = await client.evaluateRequest({ expression, context: "repl" });
    return response.body.result;
}

session("a program runs to its end, and its serial output arrives", async (client) => {
    const launch = { program: example("hello.ms"), args: ["--serial", "0", "--idle", "0"] };
    await start(client, launch, client.assertOutput("stdout", "Hello, world!"), client.waitForEvent("terminated"));
});

session("it stops on entry", async (client) => {
    await start(
        client,
        { program: multiply, stopOnEntry: true },
        client.assertStoppedLocation("entry", { path: multiply, line: START }),
    );
});

session("it steps in both directions", async (client) => {
    await stopAt(client, CALL);
    await move(client, "stepIn", "step", MUL);
    await move(client, "stepOut", "step", CALL + 1);
    await move(client, "continue", "pause", HALT);
    assert.equal(await evaluate(client, "port[1] * 256 + port[0] == 123 * 45"), "1");
    await move(client, "stepBack", "step", HALT);
    await move(client, "reverseContinue", "breakpoint", CALL);
});

session("a variable that is set changes the product", async (client) => {
    await stopAt(client, MUL);
    const { scopes } = (await client.scopesRequest({ frameId: 1 })).body;
    const { variablesReference } = scopes.find((scope) => scope.name === "Variables");
    await client.setVariableRequest({ variablesReference, name: "X", value: "2" });
    await move(client, "stepOut", "step", CALL + 1);
    const { variables } = (await client.variablesRequest({ variablesReference })).body;
    assert.equal(variables.find((variable) => variable.name === "LOW").value, "90 (0x5A)");
});

session("a data breakpoint stops after the write", async (client) => {
    await stopAt(client, CALL);
    const { dataId } = (await client.dataBreakpointInfoRequest({ name: "port[1]" })).body;
    await client.setDataBreakpointsRequest({ breakpoints: [{ dataId }] });
    await move(client, "continue", "data breakpoint", CALL + 3);
});

session("memory that is written is read and disassembled", async (client) => {
    await stopAt(client, CALL);
    const memoryReference = "0x0000";
    await client.send("writeMemory", { memoryReference, data: btoa("\x2b\x1c") });
    assert.equal((await client.send("readMemory", { memoryReference, offset: 1, count: 1 })).body.data, btoa("\x1c"));
    const { instructions } = (await client.disassembleRequest({ memoryReference, instructionCount: 2 })).body;
    assert.deepEqual(
        instructions.map((line) => line.instruction),
        ["NOP", "POP"],
    );
});

session("a game is paused", async (client) => {
    await start(client, { program: example("bounce.asm") });
    const [stopped] = await Promise.all([client.waitForEvent("stopped"), client.pauseRequest({ threadId })]);
    assert.equal(stopped.body.reason, "pause");
});

session("a build error fails the launch", async (client) => {
    const cwd = mkdtempSync(join(tmpdir(), "xf8 "));
    try {
        writeFileSync(join(cwd, "bad.ms"), " LI NOSUCH\n .END\n");
        const output = client.assertOutput("stderr", "bad.ms:1:5: error E:US");
        await assert.rejects(client.launch({ program: "bad.ms", cwd }), /NOSUCH/);
        await output;
    } finally {
        rmSync(cwd, { recursive: true });
    }
});

session("an unknown request fails, and the next is served", async (client) => {
    await assert.rejects(client.send("fly"), /no request 'fly'/);
    assert.equal((await client.initializeRequest()).body.supportsStepBack, true);
});
