import type { Limits } from "@plotwright/diagnostics";
import { DEFAULT_LIMITS } from "@plotwright/diagnostics/internal";
import { error, type Node, type Source } from "../tree.ts";
import { buildTree } from "./build-tree.ts";
import { readDirectly } from "./direct/read.ts";
import { LONG, Tally } from "./tally.ts";
import { readWithLibrary } from "./with-library.ts";

/** Parses YAML 1.2, of which JSON is a part. Gives undefined after a syntax error. */
export function parseTree(
  source: Source,
  kind: "spec" | "config" = "spec",
  limits: Limits = DEFAULT_LIMITS,
): Node | undefined {
  // Both changes keep every offset.
  let text = source.text.replace(/\r(?!\n)/g, "\n");
  if (source.isJson) text = text.replace(/^\t+/gm, (tabs) => " ".repeat(tabs.length));

  // YAML would take such a comment for a part of the next key.
  const comment = source.isJson && /\/[/*]/.test(text) && /(?<=^ *|[,{[] +)\/[/*][^"\n]*$|(?<=^ *)\/[/*].*/m.exec(text);
  if (comment) {
    const span = { start: comment.index, end: comment.index + comment[0].length };
    source.report(error("json-syntax", span, "JSON has no comments.", `Remove it, or write the ${kind} in YAML.`));
    return undefined;
  }

  const root = readDirectly(text) ?? readWithLibrary({ ...source, text }, kind, limits);
  const excess = root && text.length >= LONG && new Tally(limits).walk(root);
  if (excess) source.report(excess);
  return !root || excess ? undefined : buildTree(root, { ...source, text }, limits.aliases);
}
