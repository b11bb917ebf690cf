// For Plotwright's own packages. Nothing here is promised to other programs.
export type { Finding } from "./diagnostic.ts";
export { errorCodes } from "./error-codes.ts";
export { CURES, DEFAULT_LIMITS, isPastLimit, pastFixedLimit, pastLimit } from "./limits.ts";
export { fail, SILENT, warn, warning } from "./report.ts";
export { warningCodes } from "./warning-codes.ts";
export { countText, formatCure } from "./wording.ts";
