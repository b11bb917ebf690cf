import type { Site } from "@plotwright/diagnostics";
import type { SpecFiles } from "./extends/files.ts";
import { entryOf, type Node } from "./tree.ts";
import { valueOfPlain } from "./yaml/direct/scalars.ts";
import { spanInSource } from "./yaml/offsets.ts";

/** As the last step of a path, points at a mapping's key instead of its value: `site.at("define", "f(x)", KEY)`. */
export const KEY = "\u0000key";
/** As the first step of a path, starts again from the top of the spec. */
export const TOP = "\u0000top";

type Path = readonly (string | number)[];

/** The path is followed only when the site is used, so making a site costs next to nothing. */
export function createSite(root: Node, source: SpecFiles, path: Path = []): Site {
  return {
    at: (...steps) => createSite(root, source, steps[0] === TOP ? steps.slice(1) : [...path, ...steps]),
    file: () => source.fileAt(follow(root, path).node.start),
    written() {
      const { node, exact } = follow(root, path);
      // Its value tells nothing, since reading has made a number of `12 pt` and text of a label.
      const isNumber =
        node.kind === "scalar" && node.style === "plain" && typeof valueOfPlain(node.written) === "number";
      return exact && isNumber ? node.written : undefined;
    },
    keys() {
      const { node, exact } = follow(root, path);
      return exact && node.kind === "map" ? node.entries.map(({ name }) => name) : [];
    },
    report(problem) {
      const { node, exact } = follow(root, path);
      const inside = exact && node.kind === "scalar" && problem.span && spanInSource(node, problem.span, source.text);
      source.report({ ...problem, span: inside || { start: node.start, end: node.end } });
    },
  };
}

function follow(root: Node, path: Path): { node: Node; exact: boolean } {
  let node = root;
  let key: Node | undefined;
  for (const step of path) {
    const entry = node.kind === "map" ? entryOf(node, String(step)) : undefined;
    const item = node.kind === "list" && typeof step === "number" ? node.items[step] : undefined;
    const next = step === KEY ? key : (entry?.value ?? item);
    if (!next) return { node, exact: false };
    node = next;
    key = entry?.key;
  }
  while ((node.kind === "map" || node.kind === "list") && node.shorthand) node = node.shorthand;
  return { node, exact: true };
}
