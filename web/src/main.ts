// The engine takes longest to start, so it is set going before the rest of the page's code is read.

import { engine } from "./engine/first.ts";

// A failure is told as that of the first build.
engine.start().catch(() => {});
import("./page.ts");
