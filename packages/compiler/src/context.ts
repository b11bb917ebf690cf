import type { Diagnostic, Limits } from "@plotwright/diagnostics";
import type { LayoutContext } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import type { Sources } from "@plotwright/table/internal";
import type { WorkBudget } from "./limits/work.ts";
import type { Definitions } from "./spec/definitions.ts";

/** What all the panels of a figure have in common. */
export interface FigureContext {
  readonly layout: LayoutContext;
  readonly page: Box;
  readonly limits: Limits;
  readonly work: WorkBudget;
  readonly definitions: Definitions;
  readonly sources: Sources;
  readonly diagnostics: Diagnostic[];
}
