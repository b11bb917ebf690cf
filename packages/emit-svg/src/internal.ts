// For Plotwright's own packages. Nothing here is promised to other programs.
export { imageCodec } from "./image/index.ts";
