import type { Limits } from "@plotwright/diagnostics";
import { DEFAULT_LIMITS } from "@plotwright/diagnostics/internal";
import { Composer, type YAMLError } from "yaml";
import { error, type Node, type Source } from "../tree.ts";
import { buildTree } from "./build-tree.ts";
import { explainSyntax } from "./syntax.ts";
import { parseTokens } from "./watch-size.ts";

// These leave the structure whole, and are explained when the tree is built.
const LEFT_TO_THE_TREE = ["BAD_DQ_ESCAPE", "TAG_RESOLVE_FAILED"];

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

  const tokens = parseTokens(text, limits);
  if ("problem" in tokens) {
    source.report(tokens.problem);
    return undefined;
  }
  const composer = new Composer({ schema: "core", merge: false, uniqueKeys: false, resolveKnownTags: false });
  const documents = [...composer.compose(tokens, true, text.length)];

  // What follows the first syntax error is mostly its echo.
  let first: YAMLError | undefined;
  for (const fault of documents.flatMap((document) => document.errors)) {
    if (!LEFT_TO_THE_TREE.includes(fault.code) && (!first || fault.pos[0] < first.pos[0])) first = fault;
  }
  if (first) {
    source.report(explainSyntax(first, documents[0], { ...source, text }));
    return undefined;
  }

  const [document, second] = documents.filter(({ contents }) => contents && contents.range[1] > contents.range[0]);
  if (!document) {
    if (kind === "config") return { kind: "map", entries: [], start: 0, end: 0 };
    const hint = "Start with a layer: `layers: [{type: function, y: sin(x)}]`.";
    source.report(error("empty-spec", { start: 0, end: 0 }, "The spec is empty.", hint));
    return undefined;
  }
  if (second) {
    const span = { start: second.range[0], end: second.range[0] + 3 };
    const [why, hint] =
      kind === "spec"
        ? ["a spec is one figure", "Remove the `---`, or give each figure its own file."]
        : ["a config is just one", "Remove the `---`."];
    source.report(error("several-documents", span, `A second YAML document starts here, but ${why}.`, hint));
    return undefined;
  }
  return buildTree(document.contents, { ...source, text }, limits.aliases);
}
