import type { Problem } from "@plotwright/diagnostics";
import { pastFixedLimit } from "@plotwright/diagnostics/internal";

/** Keeps every recursive walk inside the call stack. */
export const DEEPEST = 100;

export const tooDeep = (): Problem =>
  pastFixedLimit("too-complex", `The spec is nested more than ${DEEPEST} deep`, "Check its brackets");
