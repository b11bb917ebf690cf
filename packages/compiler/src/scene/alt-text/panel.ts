import { definitionOf } from "@plotwright/layers/internal";
import type { PlacedText } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import { type LaidPanel, withInsets } from "../../layout/drawing.ts";
import { brief, chartName, listOf } from "./words.ts";

type Axis = LaidPanel["axes"][string];

/** How far a text's centre lies beyond a box, across and down. */
function offset({ corners }: PlacedText, { x, y, width, height }: Box): [number, number] {
  const beyond = (index: 0 | 1, start: number, length: number) => {
    const centre = (corners[0][index] + corners[2][index]) / 2 - start;
    return centre - Math.min(length, Math.max(0, centre));
  };
  return [beyond(0, x, width), beyond(1, y, height)];
}

/** With horizontal bars, the x axis runs up the page. */
function isTransposed({ axes: { x, y, z }, projectionOf }: LaidPanel): boolean {
  if (!x || !y || z) return false;
  const [x0, y0, x1, y1] = projectionOf("x", "y").toPage([x.range[0], y.range[0], x.range[1], y.range[0]]);
  return Math.abs(y1 - y0) > Math.abs(x1 - x0);
}

/** Which axis of a flat panel a label stands beside. */
function sideOf(label: PlacedText, panel: LaidPanel): string | undefined {
  const [across, down] = offset(label, panel.frame);
  const [level, upright] = isTransposed(panel) ? "yx" : "xy";
  const isLevel = Math.abs(label.corners[0][1] - label.corners[1][1]) < 1e-6;
  if (isLevel) return across !== 0 || down === 0 ? undefined : down > 0 ? level : `${level}2`;
  return down !== 0 || across === 0 ? undefined : across < 0 ? upright : `${upright}2`;
}

/** The titles and axis labels that belong to a panel: each goes to the nearest that it could be for. */
export function textsOf(panel: LaidPanel, panels: readonly LaidPanel[], texts: readonly PlacedText[]): PlacedText[] {
  const owners = withInsets(panels);
  return texts.filter((text) => {
    if (text.role !== "axis-label" && text.role !== "panel-title") return false;
    const distance = (owner: LaidPanel) => {
      const [across, down] = offset(text, owner.frame);
      const fits = text.role === "panel-title" ? down < 0 : (sideOf(text, owner) ?? "") in owner.axes;
      return Math.hypot(across, down) + (fits ? 0 : 1e6);
    };
    const candidates = text.role === "panel-title" ? panels : owners;
    return candidates.reduce((best, each) => (distance(each) < distance(best) ? each : best)) === panel;
  });
}

/** Such as `scatter plot of Mass on an axis from 0 to 5 against Time on an axis from 0 to 60`. */
export function describePanel(panel: LaidPanel, texts: readonly PlacedText[], withRanges: boolean): string {
  const { heritage, marginals } = panel.drawn.panel;
  const pairs = heritage.part?.whole.pairs;
  if (pairs) {
    const { columns, axes = {}, diagonal = "histogram" } = pairs;
    const names = listOf(columns.map((name) => brief(axes[name]?.label?.text || name)));
    const own = typeof diagonal === "string" ? diagonal : diagonal.type;
    const each = own === "none" ? "" : `, with the distribution of each on the diagonal (${own})`;
    return `${chartName(panel.drawn.layers)} of each pair of ${names}${each}`;
  }
  const margin = marginals[0]?.layers[0];
  const beside = margin ? `, with a marginal ${definitionOf(margin.spec).chart}${marginals[1] ? " of each" : ""}` : "";
  return describeFrame(panel, texts, withRanges) + beside;
}

function describeFrame(panel: LaidPanel, texts: readonly PlacedText[], withRanges: boolean): string {
  const { axes, drawn } = panel;
  const chart = chartName(drawn.layers);
  if (drawn.layers.some(({ spec }) => definitionOf(spec).panel)) return chart;
  const labels = texts.filter(({ role }) => role === "axis-label");
  const isFlat = !axes.z && !axes.theta;
  const say = (name: string) => {
    const label = isFlat ? labels.find((text) => sideOf(text, panel) === name)?.text : undefined;
    return brief(label ?? name) + (withRanges ? extentOf(axes[name]) : "");
  };
  const all = (...names: string[]) =>
    names
      .filter((name) => axes[name])
      .map(say)
      .join(" and ");
  if (axes.theta) return `polar ${chart} of ${all("r")} against ${all("theta")}`;
  if (axes.z) return `3D ${chart} of ${all("z")} over ${all("x", "y")}`;
  const [across, up] = [all("x", "x2"), all("y", "y2")];
  if (!across || !up) return chart;
  const isField = drawn.layers[0] && definitionOf(drawn.layers[0].spec).overPlane;
  return isField ? `${chart} over ${across} and ${up}` : `${chart} of ${up} against ${across}`;
}

/** The range of dates or categories means nothing as numbers, so there the ticks speak. */
function extentOf({ range, ticks }: Axis): string {
  const labelled = ticks.filter(({ label }) => label !== "");
  if (labelled.length === 0) return "";
  const isNumeric = labelled.every(
    ({ value, label }) =>
      /10[⁻⁰¹²³⁴-⁹]|\dπ|π\/|^−?π$/.test(label) ||
      Math.abs(Number(label.replace("−", "-")) - value) <= 1e-9 * Math.abs(value),
  );
  const span = Math.abs(range[1] - range[0]);
  const spell = (value: number) => {
    const digits = 3 + Math.max(0, Math.ceil(Math.log10(Math.abs(value) / span)));
    const rounded = Number(value.toPrecision(Math.min(15, digits || 3)));
    return `${Number.isFinite(rounded) ? rounded : value}`.replaceAll("-", "−");
  };
  if (isNumeric) return ` on an axis from ${spell(range[0])} to ${spell(range[1])}`;
  const [first, last] = [labelled[0], labelled[labelled.length - 1]].map(({ label }) => brief(label));
  return labelled.length === 1 ? ` (${first})` : ` (${first} ${labelled.length === 2 ? "and" : "to"} ${last})`;
}
