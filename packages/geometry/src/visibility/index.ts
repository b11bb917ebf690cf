export { type Facet, facetsOf, flatFacets } from "./facet.ts";
export { cellOrder, orderCells } from "./height-field.ts";
export { Occluders, type Stretch } from "./occluders.ts";
export { compareFacets, orderFacets } from "./order.ts";
export { widened } from "./outline.ts";
export { sealFacets } from "./seal.ts";
export { sealCells } from "./seal-cells.ts";
export { weld } from "./weld.ts";
