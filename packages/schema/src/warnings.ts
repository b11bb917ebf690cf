import { likelyName, type Problem } from "@plotwright/diagnostics";
import { errorCodes, warningCodes } from "@plotwright/diagnostics/internal";
import { didYouMean } from "./explain/wording.ts";
import { type Entry, entryOf, error, lookUp, type MapNode, type Node } from "./tree.ts";
import { shown } from "./yaml/quoting.ts";

/** Turns `warnings: [a, b]` into `warnings: {a: off, b: off}`, so that it merges like any mapping. */
export function expandWarnings(root: MapNode): MapNode {
  const list = entryOf(root, "warnings")?.value;
  if (list?.kind !== "list") return root;
  const entries: Entry[] = [];
  for (const item of list.items) {
    if (item.kind !== "scalar" || typeof item.value !== "string") return root;
    entries.push({ name: item.value, key: item, value: { ...item, value: "off", written: "off" } });
  }
  const value: Node = { kind: "map", entries, start: list.start, end: list.end };
  return { ...root, entries: root.entries.map((entry) => (entry.value === list ? { ...entry, value } : entry)) };
}

/** For codes under `warnings` that name no warning. */
export function warningProblems(root: MapNode): Problem[] {
  const levels = entryOf(root, "warnings")?.value;
  if (levels?.kind !== "map") return [];
  const [warnings, errors] = [warningCodes(), errorCodes()];
  return levels.entries.flatMap(({ name, key, value }) => {
    if (lookUp(warnings, name)) return [];
    if (lookUp(errors, name)) {
      if (value.kind === "scalar" && value.value === "error") return [];
      const message = `${shown(name)} is an error, and only warnings can be silenced.`;
      return error("not-a-warning", key, message, "Remove it, and cure the error where it is reported.");
    }
    const likely = likelyName(name, Object.keys(warnings));
    const hint = likely ? didYouMean(likely) : "Copy the code from a warning: it stands in `warning[...]`.";
    return error("unknown-code", key, `No warning has the code ${shown(name)}.`, hint);
  });
}
