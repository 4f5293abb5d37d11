export class Signal<T = void> {
    private readonly listeners: ((value: T) => void)[] = [];

    on(listener: (value: T) => void): void {
        this.listeners.push(listener);
    }

    emit(value: T): void {
        for (const listener of this.listeners) {
            listener(value);
        }
    }
}

/** Runs the work now, or once more when the run under way has ended. Further calls meanwhile add nothing. */
export function coalesced(work: () => Promise<void>): () => Promise<void> {
    let isRunning = false;
    let isDue = false;
    return async () => {
        isDue = true;
        if (isRunning) {
            return;
        }
        isRunning = true;
        try {
            while (isDue) {
                isDue = false;
                await work();
            }
        } finally {
            isRunning = false;
        }
    };
}

/** Runs the work once the calls have paused for so long. */
export function debounced(milliseconds: number, work: () => void): () => void {
    let timer: number | undefined;
    return () => {
        clearTimeout(timer);
        timer = window.setTimeout(work, milliseconds);
    };
}

export function messageOf(error: unknown): string {
    return String(Object(error).message ?? error);
}
