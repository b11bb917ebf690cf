export { emitSvg, type SvgOptions } from "./document.ts";
export { emitEditableSvg } from "./editable.ts";

// The rest is for Plotwright's own packages, and may change in any release.

/** @internal */
export { imageCodec } from "./image/index.ts";
