import type { Rule } from "../rule.ts";
import { choice, list, optional, record, schema } from "./combinators.ts";

const code = schema<string>({ type: "string", expected: "a warning's code", example: "text-overlap" });

export const silenceKeys = {
  warnings: optional(
    // The list becomes a mapping before anything is merged: see ../warnings.ts.
    schema<Record<string, "off" | "warn" | "error">>({
      anyOf: [record(choice("off", "warn", "error")), list(code)] as Rule[],
      expected: "a mapping from codes to `off`, `warn` or `error`, or a list of codes",
      example: "{text-overlap: off}",
    }),
    "Codes of warnings, each with `off`, `warn` or `error`; a list of codes turns them `off`. Default: all `warn`.",
  ),
};
