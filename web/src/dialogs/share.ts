import { shareLink } from "../project/address.ts";
import type { Project } from "../project/project.ts";
import { showDialog } from "../ui/dialog.ts";
import { button, counted, element } from "../ui/dom.ts";

export function showShare(project: Project): void {
    const link = shareLink(project);
    const input = element("input", { value: link, readOnly: true, onfocus: () => input.select() });
    const status = element("p", { className: "muted", role: "status" }, counted(link.length, "character"));
    const copy = async () => {
        try {
            await navigator.clipboard.writeText(link);
            status.textContent = "Copied.";
        } catch {
            input.focus();
            status.textContent = "The browser would not copy it. It is selected, for you to copy.";
        }
    };
    showDialog(
        "Share",
        "narrow",
        element("p", {}, "The link holds the whole project as it is now. Nothing is uploaded, and whoever opens it gets a copy."),
        element("label", { className: "field" }, "Link", input),
        element("div", { className: "actions" }, status, button("button primary", copy, "Copy")),
    );
}
