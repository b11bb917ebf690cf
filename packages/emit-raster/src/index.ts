export { emitRaster, type RasterOptions } from "./raster.ts";
