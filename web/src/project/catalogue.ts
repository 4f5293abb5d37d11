import type { Project } from "./project.ts";

/** A project that comes with the site. */
export interface Sample {
    id: string;
    summary: string;
    project: Project;
    /** The text of a step of the tutorial. */
    html?: string;
}

export interface Catalogue {
    examples: Sample[];
    tutorial: Sample[];
}
