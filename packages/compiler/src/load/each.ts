// `output.each`: one spec, and a figure for each value of a column.
import { likelyName } from "@plotwright/diagnostics";
import { countText, fail, pastLimit, warn } from "@plotwright/diagnostics/internal";
import { asLiteral } from "@plotwright/layers/internal";
import type { Spec } from "@plotwright/schema";
import type { RowFilter, Sources } from "@plotwright/table/internal";
import { columnsNamed, failUnknownColumn, hasMoreDistinct, partitionBy } from "@plotwright/table/internal";
import { splitMath } from "@plotwright/text/internal";
import type { Located } from "../spec/inherit.ts";
import type { Settings } from "../spec/settings.ts";

interface Part {
  readonly value: string;
  readonly filter: RowFilter;
}

const ENDING = /\.(svg|pdf|e?ps|png|jpe?g|webp|avif|gif|tiff?|bmp|html)$/i;

export function checkName({ spec, site }: Located<Spec>): void {
  const { each, name } = spec.output ?? {};
  if (name === undefined) return;
  const at = site.at("output", "name");
  if (each === undefined) {
    fail(
      at,
      "unused-key",
      "`name` is for the figures of `each`.",
      "Remove it. A single figure is named after its spec, or by `-o`.",
    );
  } else if (!name.includes(`{${each}}`)) {
    fail(at, "output-conflict", "All the figures would have this one name.", `Put \`{${each}}\` in it.`);
  } else if (/[/\\]/.test(name.replaceAll(`{${each}}`, "")) || ENDING.test(name)) {
    fail(
      at,
      "bad-value",
      "`name` takes neither a folder nor an ending.",
      "Choose the folder with `-o`, and the endings with `formats`.",
    );
  }
}

/** In the order that facets would have. Undefined after an error. */
export async function partsOf(column: string, { spec, site, limits }: Settings & Located<Spec>, sources: Sources) {
  await sources.preload(spec);
  const at = site.at("output", "each");
  const found = sources.tablesWith(column, spec);
  if (found.includes(undefined)) return undefined;
  const tables = [...new Set(found.flatMap((table) => table ?? []))];
  if (tables.length === 0) {
    return fail(
      at,
      "no-data",
      "`each` names a column, but no layer has data.",
      "Give the figure `data`, or remove `each`.",
    );
  }
  const columns = tables.flatMap((table) => columnsNamed(table, column).slice(0, 1));
  if (columns.length === 0)
    return failUnknownColumn(at, column, { columns: tables.flatMap((one) => one.columns), rowCount: 0 });
  const parts = columns.some((one) => hasMoreDistinct(one.cells(), 2 * limits.figures))
    ? undefined
    : partitionBy(column, columns);
  if (!parts || parts.length > limits.figures) {
    const fact = `This makes ${parts ? countText(parts.length) : `more than ${countText(2 * limits.figures)}`} figures`;
    at.report(pastLimit("figures", limits.figures, fact, "Choose a column with fewer values, or filter the source"));
    return undefined;
  }
  if (parts.length === 0)
    return fail(at, "empty-data", "The data have no rows to make a figure of.", "Check the source's steps.");
  return parts.map(({ value = "missing", filter }): Part => ({ value, filter }));
}

/** Where only one figure can be shown. Undefined after an error. */
export function choosePart(parts: readonly Part[], wanted: string | undefined, { spec, site }: Located<Spec>) {
  const at = site.at("output", "each");
  const values = parts.map(({ value }) => value);
  if (wanted === undefined && parts.length > 1) {
    const message = `This spec makes ${countText(parts.length)} figures, and only the first, for \`${values[0]}\`, is shown here.`;
    warn(
      at,
      "one-of-many",
      message,
      `\`plotwright build\` writes them all. Choose one with the option \`each\`, which a fence writes as \`each="${values[0]}"\` and a link as \`?each=\`. To see them side by side, use \`facet\` instead.`,
    );
  }
  const part = wanted === undefined ? parts[0] : parts[values.indexOf(wanted)];
  if (part) return part;
  const likely = likelyName(wanted ?? "", values);
  const hint = likely
    ? `Did you mean \`${likely}\`?`
    : `Its values are \`${values.slice(0, 10).join("`, `")}\`${values.length > 10 ? ", …" : "."}`;
  return fail(at, "invalid-option", `The column \`${spec.output?.each}\` has no value \`${wanted}\`.`, hint);
}

const WORDING = ["title", "subtitle", "caption", "label"];
/** What may hold any keys, or much data. */
const OPAQUE = ["data", "define", "steps", "for"];

/** The spec with a value in place of `{column}` in its titles and labels. The value is never markup. */
export function withValue(spec: Spec, column: string, value: string): Spec {
  const placeholder = `{${column}}`;
  const fill = (text: string) => {
    const maths = splitMath(text).filter(({ math }) => math);
    return text.replaceAll(placeholder, (_, at: number) => {
      if (maths.some((part) => at >= part.start && at < part.start + part.text.length)) return placeholder;
      return asLiteral(value, text);
    });
  };
  const visit = (node: unknown, isWording: boolean): unknown => {
    if (typeof node === "string") return isWording && node.includes(placeholder) ? fill(node) : node;
    if (typeof node !== "object" || node === null) return node;
    if (Array.isArray(node)) return node.map((item) => visit(item, false));
    const entries = Object.entries(node).map(([key, inner]) => [
      key,
      OPAQUE.includes(key) ? inner : visit(inner, WORDING.includes(key) || (isWording && key === "text")),
    ]);
    return Object.fromEntries(entries);
  };
  return { ...(visit(spec, false) as Spec), description: spec.description?.replaceAll(placeholder, () => value) };
}
