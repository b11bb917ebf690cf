import type { Ruler } from "../projection.ts";
import type { AxisInput } from "./model.ts";

const BISECTIONS = 44;

/** An axis that is another reading of `first`: its range, and where its values lie on the page. */
export function deriveRuler(
  input: AxisInput,
  derive: (value: number) => number,
  first: Ruler,
): { input: AxisInput; ruler: Ruler } {
  const { min: from, max: to, length, invert } = first.scale;
  const [start, end] = [derive(from), derive(to)];
  const [min, max] = [Math.min(start, end), Math.max(start, end)];
  const valueAt = (position: number) => derive(invert(position));
  const evenly = (value: number) => ((value - start) / (end - start)) * length;
  const isEven =
    first.pieces.length === 1 &&
    [0.13, 0.5, 0.79].every((share) => Math.abs(evenly(valueAt(share * length)) / length - share) < 1e-9);

  const known = new Map<number, number>();
  const bisect = (value: number) => {
    let [low, high] = [0, length];
    for (let round = 0; round < BISECTIONS; round++) {
      const middle = (low + high) / 2;
      if (valueAt(middle) < value === start < end) low = middle;
      else high = middle;
    }
    known.set(value, low);
    return low;
  };
  const positionOf = (value: number) =>
    isEven || !(value > min && value < max) ? evenly(value) : (known.get(value) ?? bisect(value));
  const [near, far] = [first.locate(from), first.locate(to)];

  const breaks = first.scale.breaks
    ?.map((pair) => pair.map(derive).sort((a, b) => a - b) as [number, number])
    .sort((a, b) => a[0] - b[0]);
  // Values that fall as on a log scale, as a period does beside a log frequency, want its ticks.
  const middle = valueAt(length / 2);
  const logLike =
    min > 0 && max / min > 10 && !breaks?.length && Math.abs(Math.log(middle / min) / Math.log(max / min) - 0.5) < 0.05;
  const kind = input.kind === "linear" && !input.notation && logLike ? "log" : input.kind;
  const ruler: Ruler = {
    ...first,
    scale: {
      kind,
      min,
      max,
      length,
      breaks,
      map: (value) => Math.abs(positionOf(value) - (start < end ? 0 : length)),
      invert: (position) => valueAt(start < end ? position : length - position),
    },
    reverse: first.reverse !== start > end,
    locate: (value) => near + ((far - near) * positionOf(value)) / length,
  };
  return { input: { ...input, kind, min, max, breaks }, ruler };
}
