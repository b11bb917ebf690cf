import type { Problem } from "@plotwright/diagnostics";
import { type Slot, subjectOf } from "../explain/values.ts";
import type { Rule } from "../rule.ts";
import { error, type Node, type ScalarNode, type Source } from "../tree.ts";
import { lostToComment } from "../yaml/traps.ts";
import { readColor } from "./color.ts";
import { readLength } from "./length.ts";

type Reading = { value: unknown } | { problem: Problem };
type Reader<N = Node> = (node: N, slot: Slot, source: Source) => Reading;

/** For rules whose types admit only scalars. */
const scalar = (reader: Reader<ScalarNode>) => reader as Reader;

/** Each converts a value whose type has been checked. */
export const READERS: Record<NonNullable<Rule["read"]>, Reader> = {
  color: readColor,
  length: scalar((node, slot) => readLength(node, slot, true)),
  size: scalar((node, slot) => readLength(node, slot, false)),
  cell: scalar(({ value }) => ({ value })),
  expression: scalar(readExpression),
  text: scalar(readText),
  path: scalar(readPath),
  delimiter: scalar(readDelimiter),
};

function readText(node: ScalarNode, _: Slot, source: Source): Reading {
  const warning = lostToComment(node, source.text);
  if (warning) source.report(warning);
  return { value: node.written };
}

function readExpression({ value, written }: ScalarNode): Reading {
  return { value: typeof value === "number" && /^0[xo]/.test(written) ? String(value) : written };
}

function readPath(node: ScalarNode, slot: Slot): Reading {
  if (node.written.trim() === "") {
    return {
      problem: error("missing-value", node, `${subjectOf(slot)} is empty.`, "Write a path, such as `runs.csv`."),
    };
  }
  if (node.style !== "double" || !/[\t\n\r]/.test(node.written)) return { value: node.written };
  const message = "In double quotes, a backslash in this path was read as the start of a control character.";
  return { problem: error("yaml-escape", node, message, "Write paths with `/`, which works on every system.") };
}

function readDelimiter(node: ScalarNode): Reading {
  // Outside double quotes `\t` is two characters, but nobody means those.
  const value = node.written === "\\t" ? "\t" : node.written;
  if (value.length === 1 && !/["\r\n]/.test(value)) return { value };
  const message = "`delimiter` must be one character, and not a double quote or a line break.";
  return { problem: error("bad-delimiter", node, message, 'Write, for example, `";"`, `" "`, or `"\\t"` for a tab.') };
}
