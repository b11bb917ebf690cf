import { CLASSES } from "./classes.ts";
import { DATES } from "./dates.ts";
import { DISTRIBUTIONS } from "./distributions.ts";
import { MISSING } from "./missing.ts";
import type { Functions } from "./model.ts";
import { SUMMARIES } from "./summaries.ts";
import { WINDOWS } from "./windows.ts";
import { WORDS } from "./words.ts";

/** All that an expression over a table can call, besides the functions of numbers. */
export const FUNCTIONS: Functions = {
  ...SUMMARIES,
  ...WINDOWS,
  ...MISSING,
  ...WORDS,
  ...CLASSES,
  ...DATES,
  ...DISTRIBUTIONS,
};
