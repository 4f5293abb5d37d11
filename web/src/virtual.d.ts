// The modules that the plugins of tools/ make during the build.

declare module "virtual:engine" {
    const engine: { folder: string; bytes: number };
    export default engine;
}

declare module "virtual:catalogue" {
    const catalogue: import("./project/catalogue.ts").Catalogue;
    export default catalogue;
}
