import { textColor } from "../axes/paint.ts";
import { type Align, placeLabel, type SetLabel, setLabel } from "../label.ts";
import type { LayoutContext } from "../model.ts";
import type { TickPlan } from "../ticks/model.ts";
import type { Dial, DialLabel } from "./dial.ts";
import { angleLabels, thinned } from "./labels.ts";

/** In ems: the widths to wrap at, in the order they are tried. */
const WIDTHS = [7, 4, 11, Infinity];

/** The categories round a radar chart: level and wrapped if they then stand clear, else along their spokes. */
export function nameLabels(dial: Dial, ticks: TickPlan, gap: number, context: LayoutContext): DialLabel[] {
  const { theta } = dial.polar;
  if (theta.ticks?.angle) return angleLabels(dial, ticks, gap);
  const { size } = context.theme.text["tick-label"];
  const named = ticks.major.flatMap(({ value, label }) =>
    label ? [{ value, label, bearing: dial.bearingOf(value) }] : [],
  );
  const wrap = (label: SetLabel, value: number, width: number, align: Align) => {
    const { text } = label.block;
    // Labels from the spec may hold maths, and are left as they were written.
    if (label.width <= width || text !== theta.categories?.[value]) return label;
    const [run] = label.block.runs;
    const style = { literal: true, size: run?.size ?? size, color: run?.color ?? textColor(theta, context.theme) };
    const set = (words: string, maxWidth?: number) =>
      setLabel({ ...style, text: words }, "tick-label", context, { maxWidth, align });
    const longest = Math.max(...text.split(" ").map((word) => set(word).width));
    return { ...set(text, Math.max(width, Math.min(longest + 0.1, 2 * width))), site: label.site };
  };

  for (const ems of WIDTHS) {
    const level = named.map(({ value, label: whole, bearing }): DialLabel => {
      const [across, down] = [Math.cos(bearing), Math.sin(bearing)];
      const align = Math.abs(across) < 0.05 ? "center" : across > 0 ? "left" : "right";
      const label = wrap(whole, value, ems * size * (align === "center" ? 1.6 : 1), align);
      const [x, y] = dial.at(bearing, dial.radius + gap);
      const height = label.block.capHeight + label.block.lastBaseline;
      return { value, label, text: placeLabel(label, [x, y + (down * height) / 2], align, "middle") };
    });
    if (thinned(level).length === level.length || theta.ticks?.angle === 0) return level;
  }
  return named.map(({ value, label, bearing }) => {
    const onRight = Math.cos(bearing) > -1e-9;
    const angle = (onRight ? 0 : 180) - (bearing * 180) / Math.PI;
    const at = dial.at(bearing, dial.radius + gap);
    return { value, label, text: placeLabel(label, at, onRight ? "left" : "right", "middle", angle) };
  });
}
