export { type Facet, facetsOf, flatFacets } from "./facet.ts";
export { orderCells } from "./height-field.ts";
export { Occluders, type Stretch } from "./occluders.ts";
export { compareFacets, orderFacets } from "./order.ts";
export { sealFacets } from "./seal.ts";
export { weld } from "./weld.ts";
