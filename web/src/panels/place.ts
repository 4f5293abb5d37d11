import type { Editor } from "../editor/editor.ts";
import type { Place } from "../engine/protocol.ts";
import { button } from "../ui/dom.ts";

export function placeLink(editor: Editor, place: Place): HTMLButtonElement {
    return button("link place", () => editor.goTo(place), `${place.path}:${place.line}`);
}
