// For Plotwright's own packages. Nothing here is promised to other programs.
export { boxBetween, holds, middleOf, unionBox } from "./box.ts";
export { contrastOf, lumaOf, luminanceOf } from "./luma.ts";
