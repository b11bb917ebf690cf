// A text at a value of other layers' data would lie on their marks, so it stands just beyond it.

import type { Layer, LayerContext } from "../../../model/layer.ts";
import { type Beyond, CLEARANCE } from "../text.ts";
import type { Mark } from "./read.ts";

/** The most of an axis that is given over to such texts. */
const MOST_ROOM = 0.3;
/** In font sizes: about the height of a line, and the width of a letter. */
const [LINE, LETTER] = [1.2, 0.55];

/** For a text at a `min` or a `max`, or at a category's value. Undefined where it stays on its point. */
export function beyondOf(
  { spec, slots, values }: Mark,
  { coordinates, earlierSeries }: LayerContext,
): Beyond | undefined {
  if (spec.type !== "text" || spec.anchor || spec.offset || spec.to || coordinates !== "cartesian") return undefined;
  if (earlierSeries.every(({ quiet }) => quiet)) return undefined;
  const hasCategory = values.some((one) => one?.type === "category");
  const found = slots.flatMap(({ axis, written }, at): Beyond[] => {
    const [place, extreme] = [values[at], /^(min|max)\([^(),]*\)$/.exec(String(written))?.[1]];
    if (!axis || axis === "z" || !place || place.type === "category" || !(extreme || hasCategory)) return [];
    return [{ axis, value: place.value, sign: (extreme ? extreme === "min" : place.value < 0) ? -1 : 1 }];
  });
  return found.length === 1 ? found[0] : undefined;
}

/** Widens automatic ranges, so that such texts fit in the frame. */
export function roomBeyond(marks: readonly Mark[], context: LayerContext): Layer["dependentExtent"] {
  const { theme, likelyFrame } = context;
  const texts = marks.flatMap((mark) => {
    const [{ spec }, beyond] = [mark, beyondOf(mark, context)];
    return beyond && spec.type === "text" && spec.clip !== false ? { ...beyond, text: spec.text } : [];
  });
  if (texts.length === 0) return undefined;
  const { axis } = texts[0];
  return (scales) => {
    const { kind, min, max } = scales[axis];
    const ends = texts.flatMap(({ value, sign, text: { text, size = theme.text.annotation.size } }) => {
      if (value < min || value > max) return [];
      const lines = text.split("\n");
      const share =
        axis === "y"
          ? (CLEARANCE + LINE * size * lines.length) / likelyFrame.height
          : (CLEARANCE + LETTER * size * Math.max(...lines.map(({ length }) => length))) / likelyFrame.width;
      const room = sign * Math.min(MOST_ROOM, share / (1 - Math.min(share, MOST_ROOM)));
      return kind === "log" ? value * (max / min) ** room : kind === "linear" ? value + room * (max - min) : value;
    });
    const extent = { min: Math.min(...ends), max: Math.max(...ends), tightMin: true, tightMax: true, incidental: true };
    return ends.length > 0 ? { [axis]: extent } : {};
  };
}
