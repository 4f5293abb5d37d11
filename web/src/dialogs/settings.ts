import { toBase64 } from "../project/files.ts";
import { showDialog } from "../ui/dialog.ts";
import { button, element } from "../ui/dom.ts";
import type { Preferences } from "../ui/preferences.ts";
import { chooseFiles } from "../ui/transfer.ts";

const mostBiosBytes = 64 * 1024;

const themes = [undefined, "light", "dark"] as const;

function biosField(preferences: Preferences): HTMLElement[] {
    const status = element("p", { role: "status" });
    const show = () => {
        const { bios } = preferences.settings;
        status.textContent = bios ? `Yours: ${bios.name}` : "The one that is built into xf8.";
        forget.disabled = !bios;
    };
    const take = async (files: File[]) => {
        // The console has two ROMs, whose usual names sort in the order of their addresses.
        const halves = files.toSorted((a, b) => a.name.localeCompare(b.name));
        const whole = new Blob(halves);
        if (whole.size === 0 || whole.size > mostBiosBytes) {
            status.textContent = `That is no BIOS: it is empty, or larger than ${mostBiosBytes / 1024} KiB.`;
            return;
        }
        const base64 = toBase64(new Uint8Array(await whole.arrayBuffer()));
        preferences.update({ bios: { name: halves.map(({ name }) => name).join(" and "), base64 } });
        show();
    };
    const clear = () => {
        preferences.update({ bios: undefined });
        show();
    };
    const forget = button("button", clear, "Forget mine");
    const choose = button("button", () => chooseFiles(take), "Choose a BIOS");
    const note = "Choose one image, or its two halves together. It stays in this browser, and is never part of a link or a download.";
    show();
    return [status, element("p", { className: "muted" }, note), element("div", { className: "actions start" }, choose, forget)];
}

export function showSettings(preferences: Preferences): void {
    const theme = element("select", {}, ...["As the system", "Light", "Dark"].map((name) => element("option", {}, name)));
    theme.selectedIndex = themes.indexOf(preferences.settings.theme);
    theme.onchange = () => preferences.update({ theme: themes[theme.selectedIndex] });
    const checks = element("input", { type: "checkbox", checked: preferences.settings.checks === true });
    checks.onchange = () => preferences.update({ checks: checks.checked });
    showDialog(
        "Settings",
        "narrow",
        element("label", { className: "field" }, "Colours", theme),
        element("label", { className: "check" }, checks, "Check the program as it runs, and pause at a warning. This is slower."),
        element("h3", {}, "The Channel F's BIOS"),
        ...biosField(preferences),
    );
}
