import { likelyName } from "@plotwright/diagnostics";
import { countText, fail } from "@plotwright/diagnostics/internal";
import { definitionOf } from "@plotwright/layers/internal";
import { KEY } from "@plotwright/schema";
import type { AxisSpec, PanelSpec } from "@plotwright/schema/internal";
import { OPEN } from "@plotwright/schema/internal";
import type { FigureContext } from "../context.ts";
import { limitCount } from "../limits/stop.ts";
import { inherit, type Located, only } from "../spec/inherit.ts";
import type { AnyLayer, Expansion } from "./summary.ts";
import { layersOf, listOfLayers, summaryLayer, summaryOf, summaryPanel, valueAt, withValues } from "./summary.ts";

type Pairs = NonNullable<PanelSpec["pairs"]>;

/** The panels that `pairs` stands for, row by row. `id` sets its axes apart from others'. Undefined after an error. */
export function expandPairs(whole: Located<PanelSpec>, id: number, context: FigureContext): Expansion | undefined {
  const pairs = valueAt(whole, "pairs") as Located<Pairs>;
  const { columns: names, corner, diagonal = "histogram", axes = {} } = pairs.spec;
  const count = corner ? (names.length * (names.length + (diagonal === "none" ? -1 : 1))) / 2 : names.length ** 2;
  limitCount(
    count,
    "panels",
    context.limits,
    pairs.site,
    `This makes ${countText(count)} panels`,
    "List fewer columns",
  );
  const isOpen = ({ spec }: Located<AnyLayer>) => spec?.x === OPEN;
  const layers = layersOf(whole);
  const summary = diagonal === "none" ? null : summaryLayer({ spec: diagonal, site: pairs.site.at("diagonal") });
  const source = layers.find(isOpen);
  if (!isSound(pairs, layers) || !halvesAreSound(pairs, layers) || !source || summary === undefined) return undefined;

  const columnAt = (index: number) => ({ spec: names[index], site: pairs.site.at("columns", index) });
  const axisOf = (index: number, letter: "x" | "y", position?: AxisSpec["position"]) => {
    const name = names[index];
    const own = { spec: Object.hasOwn(axes, name) ? axes[name] : {}, site: pairs.site.at("axes", name) };
    const usual = inherit(own, { spec: whole.spec[letter] ?? {}, site: whole.site.at(letter) });
    return inherit<AxisSpec>({ spec: { position, group: `\0pairs ${id} ${index}` }, site: usual.site }, usual);
  };
  const look = inherit(only(whole, ["grid", "frame"]), { spec: { frame: { style: "box" } }, site: whole.site });
  const cellAt = (row: number, column: number): Pick<Expansion["cells"][number], "located" | "part">[] => {
    if (row === column && summary) {
      const by = (summary.spec.by ?? source.spec.by) === undefined ? valueAt(pairs, "by") : undefined;
      const layer = summaryOf(withValues(summary, { by }), source, context);
      const { located, valueAxis } = summaryPanel([{ layer, value: columnAt(row) }], "x", axisOf(row, "x"));
      const part = { whole: whole.spec, valueAxis, columns: { [valueAxis]: names[row] } };
      return [{ located: withValues(located, { frame: valueAt(look, "frame"), grid: valueAt(look, "grid") }), part }];
    }
    if (row === column || (corner && column > row)) return [];
    // The first row starts on the diagonal, and the last column ends there, so those are labelled at their other ends.
    const x = axisOf(column, "x", !summary && column === names.length - 1 ? "top" : undefined);
    const y = axisOf(row, "y", row === 0 ? "right" : undefined);
    const types = pairs.spec[column > row ? "upper" : "lower"];
    const filled = layers
      .filter(({ spec }) => !spec || !types || types.includes(spec.type))
      .map((one) => (isOpen(one) ? withValues(one, { x: columnAt(column), y: columnAt(row), like: one }) : one));
    const located = withValues(look, { x, y, layers: listOfLayers(filled, whole.site.at("layers")) });
    return [{ located, part: { whole: whole.spec, columns: { x: names[column], y: names[row] } } }];
  };
  const skipped = corner && !summary ? 1 : 0;
  const tracks = Array<number>(names.length - skipped).fill(1);
  const cells = names.flatMap((_, row) =>
    names.flatMap((_, column) => cellAt(row, column).map((cell) => ({ ...cell, row: row - skipped, column }))),
  );
  return { rows: tracks, columns: tracks, cells };
}

/** Each half must show the columns, and each layer be drawn somewhere. */
function halvesAreSound({ spec, site }: Located<Pairs>, layers: readonly Located<AnyLayer>[]): boolean {
  if (layers.some((layer) => !layer.spec)) return true;
  if (spec.corner && spec.upper)
    return !!fail(site.at("upper"), "conflicting-keys", "A `corner` has no upper half.", "Remove one of the two.");
  const types = layers.map((layer): string => layer.spec.type);
  for (const half of ["upper", "lower"] as const) {
    const stray = spec[half]?.find((type) => !types.includes(type));
    if (stray !== undefined)
      return !!fail(
        site.at(half),
        "unknown-value",
        `No layer has the type \`${stray}\`.`,
        "Add one to `layers`, or name another.",
      );
    if (spec[half] && !layers.some((layer) => layer.spec.x === OPEN && spec[half]?.includes(layer.spec.type)))
      return !!fail(
        site.at(half),
        "conflicting-keys",
        "None of these layers shows the `columns`.",
        "List one that does, such as `points`.",
      );
  }
  const halves = spec.corner ? [spec.lower] : [spec.upper, spec.lower];
  const idle = layers.find((layer) => halves.every((half) => half && !half.includes(layer.spec.type)));
  return (
    !idle ||
    !!fail(
      idle.site,
      "unused-key",
      "This layer is in neither half of `pairs`.",
      "List its type in `lower` or `upper`, or remove it.",
    )
  );
}

function isSound(
  { spec: { columns, axes = {} }, site }: Located<Pairs>,
  layers: readonly Located<AnyLayer>[],
): boolean {
  const repeated = columns.findIndex((name, index) => columns.indexOf(name) < index);
  if (repeated >= 0)
    return !!fail(site.at("columns", repeated), "bad-value", "This column is listed twice.", "Remove one.");
  for (const name of Object.keys(axes).filter((one) => !columns.includes(one))) {
    const likely = likelyName(name, columns);
    const hint = likely ? `Did you mean \`${likely}\`?` : "Add it to `columns`, or remove this axis.";
    fail(site.at("axes", name, KEY), "unknown-column", `\`${name}\` is not among the \`columns\`.`, hint);
  }
  // Formulas, annotations and listed points may be the same in every panel, but a column may not.
  const own = layers.find(({ spec }) => {
    const { chart, query, isContinuous } = spec ? definitionOf(spec) : {};
    const readsRows = chart && (query || !isContinuous);
    return readsRows && spec.x !== OPEN && !(Array.isArray(spec.x) && Array.isArray(spec.y));
  });
  if (!own && layers.some(({ spec }) => !spec || spec.x === OPEN)) return true;
  const message = "Beside `pairs`, a layer of data takes its `x` and `y` from the `columns`.";
  const hint = "Use a type that has both, such as `points`, and leave them out.";
  return !!fail((own ?? layers[0]).site, "conflicting-keys", message, hint);
}
