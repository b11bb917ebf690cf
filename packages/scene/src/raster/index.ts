export { replaceWithImages } from "./groups.ts";
export { rasterize } from "./rasterize.ts";
