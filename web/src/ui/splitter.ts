/** Lets a handle be dragged, or moved by the arrow keys. The share of its parent that lies after it goes into a CSS variable. */
export function makeSplitter(handle: HTMLElement, variable: string): void {
    const isUpright = handle.getAttribute("aria-orientation") === "vertical";
    const setShare = (percent: number) => {
        const share = Math.round(Math.max(15, Math.min(70, percent)));
        handle.setAttribute("aria-valuenow", String(share));
        handle.parentElement?.style.setProperty(variable, `${share}%`);
    };
    handle.addEventListener("pointerdown", (event) => {
        event.preventDefault();
        handle.setPointerCapture(event.pointerId);
    });
    handle.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
        const box = handle.parentElement?.getBoundingClientRect();
        if (box && handle.hasPointerCapture(pointerId)) {
            setShare(100 * (isUpright ? (box.right - clientX) / box.width : (box.bottom - clientY) / box.height));
        }
    });
    handle.addEventListener("keydown", (event) => {
        const steps: Record<string, number> = { ArrowLeft: 2, ArrowUp: 2, ArrowRight: -2, ArrowDown: -2 };
        const step = steps[event.key];
        if (step) {
            event.preventDefault();
            setShare(Number(handle.getAttribute("aria-valuenow")) + step);
        }
    });
}
