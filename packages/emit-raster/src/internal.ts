// For Plotwright's own packages. Nothing here is promised to other programs.
export { sizeInPixels } from "./raster.ts";
