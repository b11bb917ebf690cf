export type { Diagnostic, Problem, Severity, Site, Span } from "./diagnostic.ts";
export { likelyName } from "./likely-name.ts";
export type { Limits } from "./limits.ts";
export { locate, type SourceFile } from "./locate.ts";
