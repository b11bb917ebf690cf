// For Plotwright's own packages. Nothing here is promised to other programs.
export { boxBetween, holds, middleOf, ringHolds, unionBox } from "./box.ts";
export { chordsOf } from "./chords.ts";
export { Cloud } from "./cloud.ts";
export { contrastBetween, contrastOf, lumaOf, luminanceOf } from "./luma.ts";
export { DEFICIENCIES, type Deficiency, difference, over, seenWith } from "./vision.ts";
export { isWritable } from "./writable.ts";
