export { emitSvg, type SvgOptions } from "./document.ts";
export { imageCodec } from "./image/index.ts";
