import type { Problem } from "@plotwright/diagnostics";
import { countText, DEFAULT_LIMITS, pastFixedLimit, pastLimit } from "@plotwright/diagnostics/internal";
import type { Checked, Node } from "./node.ts";

/** Keeps every recursive walk inside the call stack. */
const MAX_DEPTH = 1000;

/**
 * Passes a tree for the back ends, or gives undefined. It adds a problem only when the tree is too large:
 * a broken definition has been reported where it stands.
 */
export function check(
  root: Node | undefined,
  problems: Problem[],
  mostSteps = DEFAULT_LIMITS.expression,
): Checked | undefined {
  if (!root || problems.some(({ severity }) => severity === "error")) return undefined;
  const checked = survey(root);
  if (!checked || (checked.size <= mostSteps && checked.depth <= MAX_DEPTH)) return checked;
  const fact = "With its definitions written out, this";
  const cure = "Use fewer levels of definitions, and call each once where you can: `2*f(x)` for `f(x) + f(x)`";
  const problem =
    checked.size > mostSteps
      ? pastLimit("expression", mostSteps, `${fact} takes ${countText(checked.size)} steps for each value`, cure)
      : pastFixedLimit("expression-too-large", `${fact} is more than ${MAX_DEPTH} levels deep`, cure);
  problems.push({ ...problem, span: root.span });
  return undefined;
}

/** Measures a tree. Undefined if it uses a broken definition. */
export function survey(root: Node): Checked | undefined {
  const uses = new Set<number>();
  let size = 0;
  let depth = 0;
  let isSound = true;

  function visit(node: Node, level: number, matters: boolean, firstBound: number): void {
    const callee = node.kind === "defined" ? node.definition.checked : undefined;
    if (node.kind === "defined" && !callee) isSound = false;
    if (node.kind === "variable" && matters && node.index < firstBound) uses.add(node.index);
    size += 1 + (callee && node.args.length > 0 ? callee.size : 0);
    depth = Math.max(depth, level + (callee?.depth ?? 0));
    const bound = node.kind === "binder" ? Math.min(firstBound, node.index) : firstBound;
    for (let index = 0; index < node.args.length; index++) {
      visit(node.args[index], level + 1, matters && (callee?.uses.has(index) ?? true), bound);
    }
  }

  visit(root, 1, true, Infinity);
  return isSound ? { root, size, depth, uses } : undefined;
}
