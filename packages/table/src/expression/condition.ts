import type { Problem } from "@plotwright/diagnostics";
import type { Frame, Reading, Value } from "./model.ts";
import { Fault } from "./model.ts";
import { needNumbers } from "./values.ts";

/** Whether each is true, false or missing. */
export const areTruths = (values: Float64Array) =>
  values.every((value) => value === 0 || value === 1 || Number.isNaN(value));

export const notACondition = (subject: string): Problem => ({
  severity: "error",
  code: "not-a-condition",
  message: `${subject} must be true or false for each row.`,
  hint: "Compare something, as in `dose >= 8`.",
});

export function needCondition(given: Value, frame: Frame, reading: Reading): Value {
  const value = needNumbers(given, frame, reading);
  if (areTruths(value.column.cells().values)) return value;
  throw new Fault([{ ...notACondition("This"), span: value.span }]);
}
