import type { Site } from "@plotwright/diagnostics";
import type { StepSpec } from "@plotwright/schema/internal";
import type { Table } from "../model.ts";
import type { StepContext } from "./context.ts";
import { resample } from "./resample.ts";

/** A table after some steps. `site` is that of their list. Undefined after an error. */
export function runSteps(
  table: Table,
  steps: readonly StepSpec[],
  site: Site,
  context: StepContext,
): Table | undefined {
  return steps.reduce<Table | undefined>(
    (last, step, index) => last && resample(last, step, site.at(index), context),
    table,
  );
}
