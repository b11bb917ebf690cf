import { likelyName } from "@plotwright/diagnostics";
import { countText, fail, warn } from "@plotwright/diagnostics/internal";
import type { Box } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { sum } from "@plotwright/stats/internal";
import { AxisValues } from "../../axis/axis-values.ts";
import { dataSeries } from "../../labels/naming.ts";
import { fillSwatch, solidOf } from "../../marks/fill.ts";
import { tint } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import type { RowsTable } from "../../model/source-data.ts";
import type { Amounts } from "./amounts.ts";
import { readAmounts } from "./amounts.ts";
import { writeAmount, writePercent } from "./percent.ts";
import { drawPies } from "./pie-draw.ts";
import { SQUEEZED } from "./pie-fit.ts";
import { joinFamily, type Pie, planPies } from "./pie-plan.ts";

type PieSpec = LayerSpecOf<"pie">;

const [HOLE, PULL] = [0.5, 0.1];
const MAX_SLICES = 200;

export function resolvePie(spec: PieSpec, context: LayerContext): Layer | undefined {
  const { site, theme } = context;
  const axes = {
    category: new AxisValues("category", undefined, { categorical: true }),
    value: new AxisValues("value"),
  };
  const all = readAmounts(spec, axes, context);
  const names = axes.category.categories.names;
  if (!all || !keysSuit(spec, names, context)) return undefined;
  if (!all.every((one) => isWhole(one, names, context))) return undefined;

  const says = (spec.text ?? ["percent"]).filter((part) => part !== "none");
  const series = names.map((name, place) => sliceSeries(name, place, names.length, spec, context));
  const totals = all.map(({ amounts }) => sum(Float64Array.from(amounts.values(), (amount) => amount || 0)));
  const shares = all.map(({ amounts }, pie) => names.map((_, place) => (amounts.get(place) ?? 0) / totals[pie] || 0));
  const unit = axes.value.unit ? ` ${axes.value.unit.symbol}` : "";
  const hole = spec.donut === true ? HOLE : spec.donut || 0;
  // All the facets have one scale of radii.
  const sizes = context.peers<number>("pie radii", spec);
  sizes.push(
    ...all.flatMap(({ radii }, pie) =>
      [...(radii ?? [])].flatMap(([place, size]) => (shares[pie][place] > 0 ? size : [])),
    ),
  );
  const rimOf = (size: number | undefined) =>
    size === undefined ? 1 : Math.sqrt(hole ** 2 + ((1 - hole ** 2) * size) / Math.max(...sizes));
  const piesTo = (decimals: number) =>
    all.map(({ name, heading, amounts, radii }, pie): Pie => {
      let turned = (((spec.startAngle ?? 0) + 360) % 360) * (Math.PI / 180);
      const slices = shares[pie].flatMap((share, place) => {
        if (share === 0) return [];
        const from = turned % (2 * Math.PI);
        turned = from + 2 * Math.PI * share;
        const value = writeAmount(amounts.get(place) ?? 0) + unit;
        const parts = { name: names[place], percent: writePercent(share, decimals), value };
        const pull = share < 1 && spec.explode?.includes(names[place]) ? PULL : 0;
        return [
          {
            place,
            from,
            to: turned,
            pull,
            rim: rimOf(radii?.get(place)),
            fill: series[place].fill,
            words: says.map((part) => parts[part]),
          },
        ];
      });
      return { caption: heading ? `${heading} = ${name}` : name, slices };
    });
  const family = joinFamily({ shares, piesTo }, spec, context);
  const look = {
    hole,
    seam: spec.lineWidth ?? theme.series.thinLineWidth,
  };

  return {
    demands: { x: { site }, y: { site } },
    series,
    overhang: 0,
    extent: () => ({}),
    sizeIn(room) {
      const { size, share, lost } = planPies(family(), look.hole, room, true, context);
      // Facets keep to rooms of one size, so that their pies do.
      return { ...size, isSqueezed: !context.isFacet && (share <= SQUEEZED || lost > 0) };
    },
    draw({ frame, room }, { hides }) {
      const plan = planPies(family(), look.hole, room ?? frame, !!room, context);
      const { drawing, outlines } = drawPies(plan, look, frame, context, (place) => hides?.(series[place]));
      const geometry = names.map((_, place) => {
        const each = all.map(({ name, amounts }, pie) => {
          return { pie: name ?? null, value: amounts.get(place) || 0, share: shares[pie][place] };
        });
        return {
          paths: outlines.filter((outline) => outline.place === place).map(({ path }) => path),
          stats: each.length === 1 ? { value: each[0].value, share: each[0].share } : { pies: each },
        };
      });
      const tables = (rows: RowsTable) => [
        rows((channels, pie) => [
          { name: "share (%)", values: channels.category?.values.map((place) => 100 * shares[pie][place]) },
        ]),
      ];
      return { ...drawing, geometry, tables };
    },
  };
}

function sliceSeries(name: string, place: number, count: number, spec: PieSpec, context: LayerContext) {
  const shade = spec.color && tint(spec.color, (0.8 * place) / Math.max(1, count - 1));
  const color = spec.colors?.[place] ?? shade;
  const { style, ...called } = dataSeries({ ...spec, color }, { name }, undefined, context);
  const fill = solidOf(spec, style, context.theme);
  const namesItself = !!spec.text?.includes("name") && !spec.label;
  return { ...called, announced: !namesItself, quiet: namesItself, fill, swatch: (box: Box) => fillSwatch(box, fill) };
}

/** Whether the values can be shares of something. */
function isWhole({ name, value, amounts }: Amounts, names: readonly string[], { isFacet }: LayerContext): boolean {
  const where = name === undefined ? "" : ` in \`${name}\``;
  const negative = [...amounts].find(([, amount]) => amount < 0);
  if (negative) {
    const message = `The value of \`${names[negative[0]]}\`${where} is negative: ${negative[1]}.`;
    return !!fail(value.site, "negative-slice", message, "A pie shows parts of a whole. Use a `bar` layer.");
  }
  if (amounts.size === 0 && isFacet) return true;
  if (![...amounts.values()].some((amount) => amount > 0)) {
    const message = `No value${where} is above zero, so there are no shares to show.`;
    return !!fail(value.site, "empty-pie", message, "Check the data and any `filter`.");
  }
  const missing = [...amounts].filter(([, amount]) => Number.isNaN(amount)).map(([place]) => `\`${names[place]}\``);
  if (missing.length > 0) {
    const message = `There is no value for ${missing.join(", ")}${where}, so the shares are of the rest.`;
    warn(value.site, "points-dropped", message, "Fill the empty cells, or `filter` the rows out.");
  }
  return true;
}

function keysSuit(spec: PieSpec, names: string[], { site, isFacet }: LayerContext): boolean {
  const { colors, color, explode = [], text = [] } = spec;
  const refuse = (key: string, code: string, message: string, hint: string) =>
    !!fail(site.at(key), code, message, hint);
  if (names.length > MAX_SLICES) {
    const message = `This makes ${countText(names.length)} slices; the limit is ${MAX_SLICES}.`;
    const hint = "That limit is fixed. Choose a column with fewer values, or draw bars.";
    return refuse("category", "too-many-series", message, hint);
  }
  if (text.includes("none") && text.length > 1)
    return refuse("text", "conflicting-keys", "`none` can't be listed with other parts.", "Remove it.");
  if (colors && color)
    return refuse("color", "conflicting-keys", "`color` and `colors` can't be used together.", "Keep one.");
  if (isFacet && (colors || color)) {
    const message = "Colours that go by the order of slices would differ from one facet to the next.";
    return refuse(colors ? "colors" : "color", "conflicting-keys", message, "Use `by` instead of `facet`.");
  }
  if (colors && colors.length < names.length) {
    const message = `There are ${countText(names.length)} slices, but colours for only ${colors.length}.`;
    return refuse("colors", "wrong-count", message, "Give one for each slice.");
  }
  const unknown = isFacet ? undefined : explode.find((name) => !names.includes(name));
  if (unknown === undefined) return true;
  const likely = likelyName(unknown, names);
  const hint = likely ? `Did you mean \`${likely}\`?` : "Name one of the categories.";
  return refuse("explode", "unknown-category", `There is no slice \`${unknown}\`.`, hint);
}
