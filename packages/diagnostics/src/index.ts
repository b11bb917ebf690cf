export type { Diagnostic, Finding, Problem, Severity, Site, Span } from "./diagnostic.ts";
export { errorCodes } from "./error-codes.ts";
export { likelyName } from "./likely-name.ts";
export { locate, type SourceFile } from "./locate.ts";
export { warningCodes } from "./warning-codes.ts";
