// Plays the tones. One oscillator runs all the time, so a wave never breaks between frames or when its pitch changes.

/** @import { Frame } from "./protocol.js" */

const VOLUME = 0.12;

/** The time constant of each start and stop, in seconds: too short to hear as a fade, and long enough not to click. */
const FADE = 0.001;

/** How many seconds the sound is kept behind the picture, so that a late frame leaves no gap. */
const LEAD = 0.08;

/** With less lead than this, the sound card may already have passed the place. With more than the most, a frame is dropped. */
const LEAST_LEAD = 0.005;
const MOST_LEAD = 0.4;

/** The share of the lead's error that a second of sound makes up. Durations stretch for it, and pitches do not. */
const CATCH_UP = 0.5;

/** Lays the tones of one frame after another on an audio context's time line. */
export class Tones {
    #context;
    #pitch;
    #volume;
    /** The context's time at which the tones so far end. */
    #end = 0;

    /** @param {BaseAudioContext} context */
    constructor(context) {
        const oscillator = new OscillatorNode(context, { type: "square" });
        const amplifier = new GainNode(context, { gain: 0 });
        oscillator.connect(amplifier).connect(context.destination);
        oscillator.start();
        this.#context = context;
        this.#pitch = oscillator.frequency;
        this.#volume = amplifier.gain;
    }

    /**
     * @param {Pick<Frame, "tones" | "from" | "clock" | "clockRate">} frame
     * @param {number} speed Machine seconds to a second.
     */
    play(frame, speed) {
        const now = this.#context.currentTime;
        if (frame.clock <= frame.from || this.#end > now + MOST_LEAD) {
            return;
        }
        const start = this.#end < now + LEAST_LEAD ? now + LEAD : this.#end;
        const stretch = 1 + (LEAD - (start - now)) * CATCH_UP;
        const secondsPerClock = stretch / (frame.clockRate * speed);

        // The frame before ended with a fade, in case no other came.
        this.#volume.cancelScheduledValues(start);
        for (const [clock, hertz] of frame.tones) {
            const time = start + (clock - frame.from) * secondsPerClock;
            if (hertz > 0) {
                this.#pitch.setValueAtTime(hertz, time);
            }
            this.#volume.setTargetAtTime(hertz > 0 ? VOLUME : 0, time, FADE);
        }
        this.#end = start + (frame.clock - frame.from) * secondsPerClock;
        this.#volume.setTargetAtTime(0, this.#end, FADE);
    }
}

/** The loudspeaker. A browser allows it only after the user has touched the page or pressed a key. */
export class Sound {
    isMuted = false;
    /** @type {AudioContext | undefined} */
    #context;
    /** @type {Tones | undefined} */
    #tones;

    /** To be called from a user's gesture. */
    wake() {
        if (!this.#context && typeof AudioContext === "function") {
            this.#context = new AudioContext();
            this.#tones = new Tones(this.#context);
        }
        // If the browser refuses, the next gesture asks again.
        this.#context?.resume().catch(() => {});
    }

    /**
     * @param {Frame} frame
     * @param {number} speed
     */
    play(frame, speed) {
        if (!this.isMuted && this.#context?.state === "running") {
            this.#tones?.play(frame, speed);
        }
    }

    dispose() {
        void this.#context?.close();
        this.#context = undefined;
    }
}
