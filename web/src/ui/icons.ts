const dot = "M9 16a1 1 0 1 0 2 0a1 1 0 1 0-2 0";

/** Strokes on a grid of 20 by 20. */
const paths = {
    examples: "M3 3h5.5v5.5h-5.5zM11.5 3h5.5v5.5h-5.5zM3 11.5h5.5v5.5h-5.5zM11.5 11.5h5.5v5.5h-5.5z",
    tutorial: "M10 5.5c-2-1.5-4.5-2-7.5-1.5v11c3-.5 5.5 0 7.5 1.5c2-1.5 4.5-2 7.5-1.5v-11c-3-.5-5.5 0-7.5 1.5v11",
    folder: "M2.5 4.5h5l2 2h8v9.5h-15z",
    open: "M10 13V3M6 7l4-4 4 4M3.5 13v3.5h13V13",
    download: "M10 3v10M6 9l4 4 4-4M3.5 13v3.5h13V13",
    share: "M8 12l4-4M9 5.5l1.5-1.5a3.5 3.5 0 0 1 5.5 5.5l-1.5 1.5M11 14.5l-1.5 1.5a3.5 3.5 0 0 1-5.5-5.5l1.5-1.5",
    settings: "M3 6h8m4 0h2M3 14h2m4 0h8M11 6a2 2 0 1 0 4 0a2 2 0 1 0-4 0M5 14a2 2 0 1 0 4 0a2 2 0 1 0-4 0",
    help: "M7 7a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4M10 15.5v.1",
    plus: "M10 4v12M4 10h12",
    more: "M4 10a.6 .6 0 1 0 0 .01M10.5 10a.6 .6 0 1 0 0 .01M17 10a.6 .6 0 1 0 0 .01",
    close: "M5 5l10 10M15 5L5 15",
    trash: "M4 6h12M8 6V3.5h4V6M5.5 6l.7 10.5h7.6l.7-10.5",
    play: "M6 4l10 6-10 6z",
    pause: "M7 4v12M13 4v12",
    over: `M3 11a7.5 7.5 0 0 1 13.5-2M17 4.5v5h-5${dot}`,
    into: `M10 2.5v9M6 7.5l4 4 4-4${dot}`,
    out: `M10 12V3M6 7l4-4 4 4${dot}`,
    instruction: "M4 10h8M9 6l4 4-4 4M16 5v10",
    playBack: "M14 4L4 10l10 6z",
    overBack: `M17 11a7.5 7.5 0 0 0-13.5-2M3 4.5v5h5${dot}`,
    intoBack: `M15 2.5v5.5H5M8.5 4.5L5 8l3.5 3.5${dot}`,
    outBack: `M14 12L6 4M6 10V4h6${dot}`,
    instructionBack: "M16 10H8M11 6l-4 4 4 4M4 5v10",
};

export type IconName = keyof typeof paths;

export function icon(name: IconName): SVGElement {
    const namespace = "http://www.w3.org/2000/svg";
    const path = document.createElementNS(namespace, "path");
    path.setAttribute("d", paths[name]);
    const svg = document.createElementNS(namespace, "svg");
    svg.setAttribute("viewBox", "0 0 20 20");
    svg.setAttribute("aria-hidden", "true");
    svg.classList.add("icon");
    svg.append(path);
    return svg;
}
