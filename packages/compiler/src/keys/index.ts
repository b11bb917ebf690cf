export { resolveLegend } from "./legend.ts";
