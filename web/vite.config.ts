import { defineConfig } from "vite";
import { cataloguePlugin } from "./tools/catalogue.ts";
import { enginePlugin } from "./tools/engine.ts";
import { offlinePlugin } from "./tools/offline.ts";

export default defineConfig({
    // Relative addresses let the site stand in any folder.
    base: "./",
    plugins: [enginePlugin(), cataloguePlugin(), offlinePlugin()],
    worker: { format: "es" },
    build: { target: "es2022", assetsInlineLimit: 0, chunkSizeWarningLimit: 1000, modulePreload: false },
});
