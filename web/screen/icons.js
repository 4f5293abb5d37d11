// The icons: each is the strokes of one path on a square of 24.

const PATHS = {
    play: "M7 4.5v15l12-7.5z",
    pause: "M6.5 5h3v14h-3zM14.5 5h3v14h-3z",
    frame: "M5 5.5v13l10-6.5zM19 5v14",
    reset: "M4 4v5h5M4.6 9a8 8 0 1 1-.3 5",
    rewind: "M11 6v12l-8-6zM21 6v12l-8-6z",
    sound: "M3 9.5v5h4l5 4.5V5L7 9.5zM16 9a4.5 4.5 0 0 1 0 6M19 6a9 9 0 0 1 0 12",
    muted: "M3 9.5v5h4l5 4.5V5L7 9.5zM16.5 9.5l5 5M21.5 9.5l-5 5",
    screenshot: "M3 7.5h4.5L9 5h6l1.5 2.5H21V19H3zM12 9.8a3.2 3.2 0 1 0 .01 0",
    recording: "M12 4v11M7.5 10.5l4.5 4.5 4.5-4.5M4 16v4h16v-4",
    pad: "M7 6.5h10a5.5 5.5 0 0 1 0 11H7a5.5 5.5 0 0 1 0-11zM6 12h4M8 10v4M15 13.2h.01M17.5 10.8h.01",
    right: "M9 5l7 7-7 7",
    left: "M15 5l-7 7 7 7",
    back: "M5 9l7 7 7-7",
    forward: "M5 15l7-7 7 7",
    anticlockwise: "M4 7v6h6M4.5 12.5a8 8 0 0 1 15.5 3",
    clockwise: "M20 7v6h-6M19.5 12.5A8 8 0 0 0 4 15.5",
    pull: "M12 16V4M7 9l5-5 5 5M5 20h14",
    push: "M12 4v12M7 11l5 5 5-5M5 20h14",
};

/** @typedef {keyof typeof PATHS} IconName */

const SVG = "http://www.w3.org/2000/svg";

/** @param {IconName} name */
export function icon(name) {
    const path = document.createElementNS(SVG, "path");
    path.setAttribute("d", PATHS[name]);
    const picture = document.createElementNS(SVG, "svg");
    picture.setAttribute("class", "xf8-icon");
    picture.setAttribute("viewBox", "0 0 24 24");
    picture.setAttribute("aria-hidden", "true");
    picture.append(path);
    return picture;
}
