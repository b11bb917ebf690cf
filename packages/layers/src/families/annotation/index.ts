import type { DefinitionOf } from "../../model/definition.ts";
import { resolveArrow } from "./arrow.ts";
import { resolveBand } from "./band.ts";
import { orFromData } from "./data/layer.ts";
import { resolveEllipse } from "./ellipse.ts";
import { resolveImage } from "./image.ts";
import { resolveSpaceArrow, resolveSpaceText } from "./notes-3d.ts";
import { resolveRect } from "./rect.ts";
import { resolveRule } from "./rule.ts";
import { resolveText } from "./text.ts";

const ON_THE_PAGE = "Put it on the page with `space: panel`, or use a `line` or `polygon` with `z`.";

export const textType: DefinitionOf<"text"> = {
  resolve: orFromData(resolveText),
  resolveInSpace: orFromData(resolveSpaceText),
  ink: "thin",
  isNote: true,
};

export const arrowType: DefinitionOf<"arrow"> = {
  resolve: orFromData(resolveArrow),
  resolveInSpace: orFromData(resolveSpaceArrow),
  ink: "thin",
};

export const ruleType: DefinitionOf<"rule"> = {
  resolve: orFromData(resolveRule),
  insteadInSpace: ON_THE_PAGE,
  ink: "line",
  isGuide: true,
  isMagnified: true,
};

export const bandType: DefinitionOf<"band"> = {
  resolve: orFromData(resolveBand),
  insteadInSpace: ON_THE_PAGE,
  isMagnified: true,
};

export const rectType: DefinitionOf<"rect"> = { resolve: orFromData(resolveRect), insteadInSpace: ON_THE_PAGE };

export const ellipseType: DefinitionOf<"ellipse"> = { resolve: resolveEllipse, insteadInSpace: ON_THE_PAGE };

export const imageType: DefinitionOf<"image"> = { resolve: resolveImage, insteadInSpace: ON_THE_PAGE };
