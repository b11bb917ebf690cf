import { defaultTheme, type Theme } from "../theme.ts";
import { dark, minimal, mono, slides } from "./general.ts";
import { journalTheme } from "./journals.ts";

export { mapText, recolor, scaleTheme, smallerText, thinnerLine } from "./adjust.ts";

/** Each is made on demand, since a figure needs only one. */
export const builtInThemes = {
  default: () => defaultTheme,
  dark,
  minimal,
  mono,
  slides,
  nature: () => journalTheme("nature"),
  science: () => journalTheme("science"),
  ieee: () => journalTheme("ieee"),
  elsevier: () => journalTheme("elsevier"),
  aps: () => journalTheme("aps"),
  acs: () => journalTheme("acs"),
  plos: () => journalTheme("plos"),
} satisfies Record<string, () => Theme>;
