import { loadSettings, type Settings, saveSettings } from "../project/storage.ts";
import { messageOf, Signal } from "./events.ts";
import { notify } from "./notices.ts";

/** The visitor's settings. They hold for this visit even if they cannot be stored. */
export class Preferences {
    readonly machineChanged = new Signal();
    settings = loadSettings();

    constructor() {
        this.applyTheme();
    }

    update(change: Settings): void {
        this.settings = { ...this.settings, ...change };
        this.applyTheme();
        if ("bios" in change || "checks" in change) {
            this.machineChanged.emit();
        }
        try {
            // Another tab may have changed a different setting.
            saveSettings({ ...loadSettings(), ...change });
        } catch (error) {
            notify(`${messageOf(error)} The setting lasts until you leave the page.`, "error");
        }
    }

    private applyTheme(): void {
        document.documentElement.dataset.theme = this.settings.theme ?? "system";
    }
}
