import type { Problem } from "@plotwright/diagnostics";
import { entryOf, error, type Node, type Source } from "../tree.ts";
import { missingSpace } from "../yaml/traps.ts";

const VERSION = 1;

/** A fault of the spec as a whole, after which nothing else is worth saying. */
export function documentProblem(root: Node, source: Source): Problem | undefined {
  if (root.kind === "broken") return undefined;
  if (root.kind === "list") {
    const message = "The spec is a list, but it must be a mapping of keys.";
    return error("not-a-figure", root, message, "If these are layers, put the list under `layers:`.");
  }
  if (root.kind === "scalar") {
    const tight = /^([\w$]+):\S/.exec(source.text.slice(root.start, root.end));
    if (tight) return missingSpace(root.start, tight[1]);
    const hint = "Start with a layer: `layers: [{type: function, y: sin(x)}]`.";
    return error("not-a-figure", root, "The spec is a single value, but it must be a mapping of keys.", hint);
  }

  const version = entryOf(root, "version")?.value;
  if (version?.kind === "scalar" && Number(version.value) > VERSION) {
    const message = `This spec is of version ${version.written}, and this Plotwright reads up to version ${VERSION}.`;
    return error("unsupported-version", version, message, "Upgrade Plotwright: `npm install plotwright@latest`.");
  }

  const type = entryOf(root, "type") ?? entryOf(root, "mark");
  if (type && !entryOf(root, "layers")) {
    const hint = "Put them in a list under `layers`, as in `layers: [{type: function, y: sin(x)}]`.";
    return error("misplaced-key", type.key, "The keys of a layer stand at the top level.", hint);
  }
  return undefined;
}
