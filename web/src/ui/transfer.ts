// Files on their way in and out of the page.

import { byId, element } from "./dom.ts";
import { attempt } from "./notices.ts";

export function chooseFiles(take: (files: File[]) => unknown): void {
    const input = element("input", { type: "file", multiple: true });
    input.onchange = () => input.files?.length && attempt(() => take([...(input.files ?? [])]));
    input.click();
}

/** While files are dragged over the page, it shows a zone for each use of them. */
export function acceptDrops(open: (files: File[]) => unknown, add: (files: File[]) => unknown): void {
    const zones = byId("drop-zones");
    const addZone = byId("drop-add");
    const isAdding = (event: Event) => event.target instanceof Node && addZone.contains(event.target);
    const onFiles = (type: "dragenter" | "dragover" | "drop", listener: (event: DragEvent) => void) => {
        const intercept = (event: DragEvent) => {
            if (event.dataTransfer?.types.includes("Files")) {
                event.preventDefault();
                // The editor would paste the file's text.
                event.stopPropagation();
                listener(event);
            }
        };
        addEventListener(type, intercept, { capture: true });
    };
    const showZones = (event: DragEvent) => {
        zones.hidden = false;
        zones.classList.toggle("adding", isAdding(event));
    };
    onFiles("dragenter", showZones);
    onFiles("dragover", showZones);
    onFiles("drop", (event) => {
        zones.hidden = true;
        const files = [...(event.dataTransfer?.files ?? [])];
        attempt(() => (isAdding(event) ? add : open)(files));
    });
    zones.addEventListener("dragleave", ({ relatedTarget }) => {
        zones.hidden = relatedTarget === null;
    });
}
