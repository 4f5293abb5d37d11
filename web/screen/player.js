// Keeps the time. It asks the machine for as much of a run as has passed, with one request under way at most.

/** @import { Held } from "./held.js" */
/** @import { Frame, PlayRequest, Transport } from "./protocol.js" */

// All times are in seconds.

/** A fast display gets no more frames than are worth their cost. */
const SHORTEST_RUN = 0.012;
/** The protocol's limit. Time beyond it is lost, so a machine that cannot keep up runs slowly and never races. */
const LONGEST_RUN = 0.25;
/** How often a machine that does not run is asked, since a new build or a debugger may have changed it. */
const IDLE_PERIOD = 0.1;
const RETRY_PERIOD = 0.5;
/** An answer is late after this. */
const PATIENCE = 1;
const ONE_FRAME = 1 / 60;
const REWIND_SPEED = 2;

/** A long paste goes in pieces, to stay within the size of a request. */
const MOST_KEYS = 1024;
/** What is asked for beyond this, while the machine does not answer, is dropped. */
const MOST_COMMANDS = 16;

export class Player {
    /** Machine seconds to a second. */
    speed = 1;
    #transport;
    #held;
    #receive;
    /** @type {Frame | undefined} */
    #frame;
    /** @type {PlayRequest[]} */
    #commands = [];
    #keys = "";
    #askedAt = 0;
    #isWaiting = false;
    #isWanted = true;
    #isRewinding = false;
    #failure = "";

    /**
     * @param {Transport} transport
     * @param {Held} held
     * @param {(frame: Frame) => void} receive
     */
    constructor(transport, held, receive) {
        this.#transport = transport;
        this.#held = held;
        this.#receive = receive;
    }

    /** What is wrong with the transport, in a sentence, or "". */
    get trouble() {
        return this.#failure || (this.#isWaiting && now() - this.#askedAt > PATIENCE ? "Waiting for the machine…" : "");
    }

    get isSeeking() {
        return this.#commands.some(({ command }) => command === "seek");
    }

    /** @param {boolean} isRewinding */
    setRewinding(isRewinding) {
        this.#isRewinding = isRewinding;
    }

    /**
     * Takes note of the machine's state, however it was learnt.
     * @param {Frame} frame
     */
    follow(frame) {
        this.#frame = frame;
    }

    /** @param {PlayRequest} request A command, which waits for its turn. */
    send(request) {
        if (request.command === "seek" || request.command === "pause") {
            this.#commands = this.#commands.filter(({ command }) => command !== request.command);
        }
        if (this.#commands.length < MOST_COMMANDS) {
            this.#commands.push(request);
        }
    }

    /** @param {string} keys For the serial line. */
    type(keys) {
        this.#keys += keys;
    }

    refresh() {
        this.#isWanted = true;
    }

    /** Asks for a frame, if one is due. */
    tick() {
        const time = now();
        const elapsed = time - this.#askedAt;
        if (!this.#isWaiting && elapsed >= this.#period()) {
            this.#askedAt = time;
            this.#isWanted = false;
            void this.#ask(this.#nextRequest(elapsed));
        }
    }

    #period() {
        if (this.#isWanted || this.#commands.length > 0) {
            return 0;
        }
        if (this.#failure) {
            return RETRY_PERIOD;
        }
        return this.#frame?.state === "running" || this.#isRewinding ? SHORTEST_RUN : IDLE_PERIOD;
    }

    /**
     * @param {number} elapsed
     * @returns {PlayRequest}
     */
    #nextRequest(elapsed) {
        const frame = this.#frame;
        const seconds = Math.min(elapsed * this.speed, LONGEST_RUN);
        const request = this.#commands.shift() ?? {};
        if (this.#keys) {
            request.keys = this.#keys.slice(0, MOST_KEYS);
            this.#keys = this.#keys.slice(MOST_KEYS);
        }

        if (request.command === "frame") {
            return { ...request, held: this.#held.take(ONE_FRAME) };
        }
        if (frame?.state === "running" && !request.command && !this.#isRewinding) {
            return { ...request, run: seconds, held: this.#held.take(seconds) };
        }
        this.#held.forgetTaps();
        if (frame && frame.state !== "empty" && !request.command && this.#isRewinding) {
            const clock = frame.clock - Math.round(seconds * REWIND_SPEED * frame.clockRate);
            return { ...request, command: "seek", clock: Math.max(clock, frame.earliest) };
        }
        return request;
    }

    /**
     * A request that fails is not sent again, since it may have been obeyed, or be the cause.
     * @param {PlayRequest} request
     */
    async #ask(request) {
        this.#isWaiting = true;
        let frame;
        try {
            frame = await this.#transport(request);
        } catch (error) {
            const cause = error instanceof Error ? error.message : `${error}`;
            this.#failure = `The machine does not answer: ${cause.replace(/\.$/, "")}. Trying again…`;
            return;
        } finally {
            this.#isWaiting = false;
        }
        this.#failure = "";
        this.#receive(frame);
    }
}

function now() {
    return performance.now() / 1000;
}
