import { type Limits, likelyName, type Site } from "@plotwright/diagnostics";
import { countText, fail } from "@plotwright/diagnostics/internal";
import type { GridInput, Label, Size } from "@plotwright/layout/internal";
import { chooseColumns } from "@plotwright/layout/internal";
import type { LayerSpec, PanelSpec } from "@plotwright/schema/internal";
import type { RowFilter } from "@plotwright/table/internal";
import { areAnswers, columnsNamed, hasMoreDistinct, partitionBy, withOnlyItsNames } from "@plotwright/table/internal";
import type { FigureContext } from "../context.ts";
import { limitCount } from "../limits/stop.ts";
import type { Located } from "../spec/inherit.ts";
import { TALLEST } from "../spec/theme/size.ts";
import { type Keyed, withFacetColumns } from "./facet-expressions.ts";

const FEWER_VALUES = "Choose a column with fewer values";

type FacetContext = Pick<FigureContext, "sources" | "limits" | "definitions" | "diagnostics">;

interface Facets {
  readonly panels: readonly { readonly title?: Label; readonly filter: RowFilter }[];
  /** What the panels' titles come down to where they don't fit. */
  readonly shortTitles: readonly Label[];
  readonly rowCaptions?: readonly Label[];
  readonly columnCaptions?: readonly Label[];
  readonly variables: NonNullable<GridInput["variables"]>;
}

export const isFaceted = (layer: LayerSpec): boolean => !("faceted" in layer) || layer.faceted !== false;

/** The panels that a `facet` stands for, row by row. Undefined after an error. */
export function splitFacets({ spec, site }: Located<PanelSpec>, context: FacetContext): Facets | undefined {
  const { sources, limits } = context;
  const { by, row, column } = spec.facet ?? {};
  const at = site.at("facet");
  if ((by === undefined) === ((row ?? column) === undefined)) {
    return fail(
      at,
      "conflicting-keys",
      "A facet takes either `by`, or `row` and `column`.",
      "Write `facet: species`, or `facet: {row: sex, column: island}`.",
    );
  }
  const tables = (spec.layers ?? []).map((layer, index) =>
    layer ? (isFaceted(layer) ? sources.tableOf(layer, site.at("layers", index)) : null) : undefined,
  );
  if (tables.length > 0 && spec.layers?.every((layer) => layer && !isFaceted(layer)))
    return fail(
      at,
      "conflicting-keys",
      "No layer is split by this facet.",
      "Remove `faceted` from the layers that should be.",
    );
  if (tables.includes(undefined)) return undefined;
  const keyed = withFacetColumns(tables, { by, row, column }, at, context);
  if (!keyed) return undefined;
  const valuesFor = (key: string, name: string | undefined) =>
    name === undefined ? [undefined] : distinctValues(name, keyed, at.at(key), limits);
  const [downs, acrosses] = [
    valuesFor("row", row),
    by === undefined ? valuesFor("column", column) : valuesFor("by", by),
  ];
  if (!downs || !acrosses) return undefined;
  const count = downs.length * acrosses.length;
  limitCount(count, "panels", limits, at, `This makes ${countText(count)} panels`, FEWER_VALUES);

  const labels = (values: readonly (Value | undefined)[]) => values.flatMap((value) => (value ? [value.label] : []));
  const variableOf = (values: readonly (Value | undefined)[]) =>
    values[0]?.name && { name: values[0].name, values: values.flatMap((value) => value?.bare ?? []) };
  const splitBy = [by, row, column].filter((name) => name !== undefined);
  const named =
    (filter: RowFilter): RowFilter =>
    (table) => ({ ...filter(table), splitBy });
  return {
    variables: { row: variableOf(downs), [by === undefined ? "column" : "panel"]: variableOf(acrosses) },
    shortTitles: by === undefined ? [] : acrosses.flatMap((value) => value?.bare ?? []),
    panels: downs.flatMap((down) =>
      acrosses.map((across) => ({
        title: by === undefined ? undefined : across?.label,
        filter: named(
          keyed.around((table) => [down, across].reduce((rest, value) => value?.filter(rest) ?? rest, table)),
        ),
      })),
    ),
    ...(by === undefined && { rowCaptions: labels(downs), columnCaptions: labels(acrosses) }),
  };
}

/** The least height, from that of `size` up to what journals allow, at which a wrapped facet's panels are large enough. */
export function heightForFacets(
  located: Located<PanelSpec>,
  size: Size,
  context: FacetContext & Pick<FigureContext, "layout">,
): number {
  const { facet, layout } = located.spec;
  const isFree = facet?.by !== undefined && (layout?.rows ?? layout?.columns) === undefined;
  const titles = (isFree && splitFacets(located, context)?.shortTitles) || [];
  let { height } = size;
  while (height < TALLEST && !chooseColumns(titles.length, { ...size, height }, titles, context.layout).isAmple)
    height = Math.min(TALLEST, height + 12);
  return height;
}

interface Value {
  readonly label: Label;
  /** The column's name, where the label has it, and the label without it. */
  readonly name?: Label;
  readonly bare: Label;
  readonly filter: RowFilter;
}

function distinctValues(name: string, { tables, headings }: Keyed, site: Site, limits: Limits): Value[] | undefined {
  const columns = [...new Set(tables.flatMap((table) => columnsNamed(table, name).slice(0, 1)))];
  if (columns.length === 0) {
    const likely = likelyName(
      name,
      tables.flatMap((table) => table.columns.map((one) => one.name)),
    );
    return fail(
      site,
      "unknown-column",
      `No layer's data have a column \`${name}\`.`,
      likely ? `Did you mean \`${likely}\`?` : "Name a column of the layers' `data`.",
    );
  }
  // Naming a million values, only to count them, would take seconds.
  const far = 100 * limits.panels;
  if (hasMoreDistinct(columns[0].cells(), far))
    limitCount(far, "panels", limits, site, `This makes more than ${far} panels`, FEWER_VALUES);
  const [{ type }] = columns;
  const { named, words } = columns[0].names();
  const areClasses = named === "rank" && /\d/.test(words[0]);
  const heading = headings.get(name) ?? columns[0].name;
  return partitionBy(name, columns.map(withOnlyItsNames)).map(({ value, filter }) => {
    // A bare number would not say what it is a value of.
    const prefix = type === "number" || areAnswers(words) ? `${heading} = ` : areClasses ? `${heading} ` : "";
    const text = value === undefined ? `${heading} missing` : prefix + value;
    return {
      label: { text, literal: true, site },
      name: prefix ? { text: heading, literal: true, site } : undefined,
      bare: { text: value ?? "missing", literal: true, site },
      filter,
    };
  });
}
