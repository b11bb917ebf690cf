import { clipLine } from "@plotwright/geometry";
import type { Projection } from "@plotwright/layout/internal";
import { type Box, PathBuilder, type SceneNode, type Stroke } from "@plotwright/scene";
import type { AxisName } from "../model/layer.ts";
import type { ErrorBars } from "../series/model.ts";

export interface ErrorBarStyle {
  readonly stroke: Stroke;
  /** Half the length of the line across each end. */
  readonly cap: number;
}

/** A bar that leaves the frame stops there with no cap, which shows that it goes on. */
export function drawErrorBars(
  { axis, low, high }: ErrorBars,
  across: Float64Array,
  { stroke, cap }: ErrorBarStyle,
  projection: Projection,
): SceneNode[] {
  const [own, other] = axis === "y" ? [projection.y, projection.x] : [projection.x, projection.y];
  const builder = new PathBuilder();
  for (let row = 0; row < across.length; row++) {
    const at = across[row];
    if (projection.polar) {
      addPolarBar(builder, axis, at, [low[row], high[row]], cap, projection);
      continue;
    }
    const [from, to] = [Math.max(low[row], own.min), Math.min(high[row], own.max)];
    if (!(from < to && at >= other.min && at <= other.max)) continue;
    const ends = projection.toPage(axis === "y" ? [at, from, at, to] : [from, at, to, at]);
    addBar(builder, ends, from === low[row] ? cap : 0, to === high[row] ? cap : 0);
  }
  const path = builder.build();
  return path.verbs.length > 0 ? [{ kind: "path", path, stroke }] : [];
}

/** A bar along a spoke, or round an arc. */
function addPolarBar(
  builder: PathBuilder,
  axis: AxisName,
  at: number,
  [low, high]: number[],
  cap: number,
  projection: Projection,
) {
  const steps = axis === "x" ? 24 : 1;
  const along = Array.from({ length: steps + 1 }, (_, step) =>
    step === steps ? high : low + ((high - low) * step) / steps,
  );
  const own = axis === "x" ? 0 : 1;
  const points = along.flatMap((value) => (axis === "x" ? [value, at] : [at, value]));
  for (const piece of clipLine(points, projection)) {
    const page = projection.toPage(piece);
    for (let index = 0; index + 4 <= page.length; index += 2) {
      const capAt = (offset: number, end: number) => (piece[index + offset + own] === end ? cap : 0);
      addBar(builder, page.subarray(index, index + 4), capAt(0, low), capAt(2, high));
    }
  }
}

export function errorBarSwatch(axis: AxisName, box: Box, { stroke, cap }: ErrorBarStyle): SceneNode {
  const [x, y, reach] = [box.x + box.width / 2, box.y + box.height / 2, box.height / 2];
  const builder = new PathBuilder();
  addBar(builder, axis === "y" ? [x, y - reach, x, y + reach] : [x - reach, y, x + reach, y], cap, cap);
  return { kind: "path", path: builder.build(), stroke };
}

function addBar(builder: PathBuilder, ends: ArrayLike<number>, ...caps: [number, number]): void {
  const [dx, dy] = [ends[2] - ends[0], ends[3] - ends[1]];
  const length = Math.hypot(dx, dy);
  if (length === 0) return;
  builder.polyline(ends);
  caps.forEach((cap, end) => {
    const [x, y, capX, capY] = [ends[2 * end], ends[2 * end + 1], (-dy / length) * cap, (dx / length) * cap];
    if (cap > 0) builder.polyline([x - capX, y - capY, x + capX, y + capY]);
  });
}
