import type { Limits } from "@plotwright/diagnostics";
import { Composer, isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLError, type YAMLSeq } from "yaml";
import { error, type Source } from "../tree.ts";
import { DEEPEST } from "./nesting.ts";
import type { RawNode } from "./raw.ts";
import { explainSyntax } from "./syntax.ts";
import { parseTokens } from "./watch-size.ts";

// These leave the structure whole, and are explained when the tree is built.
const LEFT_TO_THE_TREE = ["BAD_DQ_ESCAPE", "TAG_RESOLVE_FAILED"];
const STYLES = {
  PLAIN: "plain",
  QUOTE_SINGLE: "single",
  QUOTE_DOUBLE: "double",
  BLOCK_FOLDED: "block",
  BLOCK_LITERAL: "block",
} as const;

/** Reads all of YAML, and explains what is not. Gives undefined after a syntax error. */
export function readWithLibrary(source: Source, kind: "spec" | "config", limits: Limits): RawNode | undefined {
  const { text } = source;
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
    source.report(explainSyntax(first, documents[0], source));
    return undefined;
  }

  const [document, second] = documents.filter(({ contents }) => contents && contents.range[1] > contents.range[0]);
  if (!document) {
    if (kind === "config") return { kind: "map", inBrackets: false, pairs: [], start: 0, end: 0 };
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
  return document.contents ? toRaw(document.contents, 0) : undefined;
}

function toRaw(node: ParsedNode, depth: number): RawNode {
  const [start, end] = node.range;
  if (isAlias(node)) return { kind: "alias", name: node.source, start, end };
  const marks = { ...(node.anchor && { anchor: node.anchor }), ...(node.tag && { tag: node.tag }) };
  if (isScalar(node)) {
    const { value, source: written, type = "PLAIN" } = node as Scalar.Parsed;
    return { kind: "scalar", value, written, style: STYLES[type], start, end, ...marks };
  }
  const inBrackets = node.flow ?? false;
  // It will be refused, whatever it holds.
  if (depth > DEEPEST) return { kind: "list", inBrackets, items: [], start, end };
  const endAfter = (last: RawNode | undefined) => (inBrackets || !last ? end : last.end);
  if (isMap(node)) {
    const pairs = node.items.map(({ key, value }) => ({
      key: toRaw(key, depth + 1),
      value: value ? toRaw(value, depth + 1) : undefined,
    }));
    return { kind: "map", inBrackets, pairs, start, end: endAfter(pairs.at(-1)?.value ?? pairs.at(-1)?.key), ...marks };
  }
  const items = (node as YAMLSeq.Parsed).items.map((item) => toRaw(item, depth + 1));
  return { kind: "list", inBrackets, items, start, end: endAfter(items.at(-1)), ...marks };
}
