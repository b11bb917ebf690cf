export type { Diagnostic, Problem, Severity, Site, Span } from "./diagnostic.ts";
export { likelyName } from "./likely-name.ts";
export type { Limits } from "./limits.ts";
export { locate, type SourceFile } from "./locate.ts";

// The rest is for Plotwright's own packages, and may change in any release.

/** @internal */
export type { Finding } from "./diagnostic.ts";
/** @internal */
export { errorCodes } from "./error-codes.ts";
/** @internal */
export { DEFAULT_LIMITS, pastLimit } from "./limits.ts";
/** @internal */
export { warningCodes } from "./warning-codes.ts";
