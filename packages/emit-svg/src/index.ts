export { emitSvg, type SvgOptions } from "./document.ts";
