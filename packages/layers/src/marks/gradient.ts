import { createScale } from "@plotwright/layout";
import type { ColorScale } from "@plotwright/layout/internal";
import { type Color, PathBuilder, type SceneNode, type Stroke } from "@plotwright/scene";
import { strokeOnPage } from "./polyline.ts";
import { fade } from "./style.ts";

/** How many shades of the scale a line takes, and a line of more than `LONG` points. */
const [SHADES, FEW_SHADES, LONG] = [128, 24, 2000];
/** In points: no shade is cut shorter. */
const SHORTEST = 0.75;

/** Strokes pieces on the page in the colours of their points' values, which change evenly between points. */
export function strokeGradient(
  pieces: readonly Float64Array[],
  values: readonly Float64Array[],
  stroke: Stroke,
  scale: ColorScale,
): SceneNode[] {
  if (stroke.width === 0) return [];
  const isLong = values.reduce((sum, { length }) => sum + length, 0) > LONG;
  const shades = isLong ? FEW_SHADES : SHADES;
  const { map, colorAt } = shadesOf(scale, shades, 1e-6);
  const shadeOf = (value: number) => Math.max(-1e6, Math.min(1e6, map(value)));

  const runs: { color: Color; path: PathBuilder; x: number; y: number }[] = [];
  const add = (color: Color, x0: number, y0: number, x1: number, y1: number) => {
    // A long line shares one path a shade, at the price of the order in which it crosses itself.
    let run = isLong ? runs.find((one) => one.color === color) : runs.at(-1);
    if (run?.color !== color) {
      run = { color, path: new PathBuilder(), x: NaN, y: NaN };
      runs.push(run);
    }
    if (!(Math.abs(run.x - x0) + Math.abs(run.y - y0) < 1e-6)) run.path.moveTo(x0, y0);
    run.path.lineTo(x1, y1);
    run.x = x1;
    run.y = y1;
  };
  const dots: SceneNode[] = [];
  pieces.forEach((piece, index) => {
    const own = values[index];
    if (own.length === 1)
      dots.push(...strokeOnPage([piece], { ...stroke, color: fade(scale.colorOf(own[0]), stroke.color.a) }));
    const dashes = dashCutter(stroke.dash);
    for (let at = 1; at < own.length; at++) {
      const [x, y] = [piece[2 * at - 2], piece[2 * at - 1]];
      const [dx, dy] = [piece[2 * at] - x, piece[2 * at + 1] - y];
      const length = Math.hypot(dx, dy);
      const [first, change] = [shadeOf(own[at - 1]), shadeOf(own[at]) - shadeOf(own[at - 1])];
      const cuts = Math.max(1, Math.ceil(Math.min(scale.levels ? Infinity : Math.abs(change), length / SHORTEST)));
      const colorOfCut = (cut: number) => colorAt(first + (change * (cut + 0.5)) / cuts);
      for (let cut = 0, end = 1; cut < cuts; cut = end++) {
        const color = colorOfCut(cut);
        while (end < cuts && colorOfCut(end) === color) end++;
        dashes((length * (end - cut)) / cuts, (from, to) => {
          const [start, stop] = [cut / cuts + from / length, cut / cuts + to / length];
          add(color, x + start * dx, y + start * dy, x + stop * dx, y + stop * dy);
        });
      }
    }
  });
  // Round caps close the seams between shades, but would show through a translucent line.
  const cap = stroke.dash ? stroke.cap : stroke.color.a < 1 ? "butt" : stroke.cap === "butt" ? "square" : stroke.cap;
  const paths = runs.map(({ color, path }): SceneNode => {
    const own: Stroke = { ...stroke, cap, dash: undefined, color: fade(color, stroke.color.a) };
    return { kind: "path", path: path.build(), stroke: own };
  });
  return [...paths, ...dots];
}

/** A colour scale in `count` shades. `map` gives a value's shade; one within `slack` of an end is on the scale. */
export function shadesOf({ kind, min, max, threshold, levels, colorOf }: ColorScale, count: number, slack = 0) {
  const { map, invert } = createScale(kind, min, max, count, { threshold });
  const colorAt = (shade: number) => {
    if (levels || shade < -slack || shade > count + slack) return colorOf(invert(shade));
    return colorOf(Math.max(min, Math.min(max, invert(Math.round(shade)))));
  };
  return { map, colorAt };
}

/** Walks a dash pattern on by `length`, naming the stretches that are inked. So the pattern runs on across shades. */
export function dashCutter(dash: readonly number[] | undefined) {
  const pattern = dash && dash.reduce((sum, length) => sum + length) > 0.1 ? dash : [Infinity];
  let [index, left] = [0, pattern[0]];
  return (length: number, ink: (from: number, to: number) => void) => {
    for (let done = 0; length - done > 1e-9; ) {
      const step = Math.min(left, length - done);
      if (index % 2 === 0) ink(done, done + step);
      done += step;
      left -= step;
      if (left <= 0) left = pattern[++index % pattern.length];
    }
  };
}
