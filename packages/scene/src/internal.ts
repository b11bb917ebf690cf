// For Plotwright's own packages. Nothing here is promised to other programs.
export { unionBox } from "./box.ts";
