export { connect } from "./connect.ts";
export { dropRetraced } from "./retrace.ts";
export { thin } from "./thin.ts";
