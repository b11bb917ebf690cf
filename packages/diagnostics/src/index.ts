export type { Diagnostic, Finding, Problem, Severity, Site, Span } from "./diagnostic.ts";
export { likelyName } from "./likely-name.ts";
export { locate, type SourceFile } from "./locate.ts";
