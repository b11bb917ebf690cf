export { emitSvg, type SvgOptions } from "./document.ts";
export { emitEditableSvg } from "./editable.ts";
