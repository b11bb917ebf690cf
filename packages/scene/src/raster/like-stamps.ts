import type { SymbolsNode } from "../scene.ts";
import type { Canvas } from "./canvas.ts";
import type { Matrix } from "./region.ts";
import type { StampMasks } from "./stamp-masks.ts";

/** Stamps to a call. A function that is called often is optimised sooner than one long loop, and stays so. */
const BATCH = 64;

/** A stamp at every place within a pixel, end to end. That of `phase` runs from `starts[phase]` to the next start. */
interface Sheet {
  readonly starts: Int32Array;
  readonly offsets: Int32Array;
  readonly opacities: Float32Array;
}

/**
 * Adds to `hidden` the stamps of one size and colour that lie wholly on the canvas, and gives the positions of the rest.
 * Their order makes no difference to how much they hide.
 */
export function hideWithLikeStamps(
  canvas: Canvas,
  hidden: Float32Array,
  node: SymbolsNode,
  matrix: Matrix,
  masks: StampMasks,
): Float64Array {
  const { positions } = node;
  const { left, top, right, bottom } = canvas.region;
  const [a, , , d, e, f] = matrix;
  const { phases } = masks;
  const reach = masks.reach(1);
  const { starts, offsets, opacities } = sheetOf(node, masks);
  const [west, east, north, south] = [left + reach, right - reach, top + reach, bottom - reach].map(
    (side) => side * phases,
  );
  // There is a power of two of phases.
  const bits = 31 - Math.clz32(phases);
  const corner = canvas.indexOf(0, 0) | 0;
  const width = canvas.width | 0;
  const isLeft = new Uint8Array(positions.length / 2);
  const stampBatch = (from: number, to: number) => {
    for (let index = from; index < to; index++) {
      const across = Math.floor((a * positions[2 * index] + e) * phases + 0.5);
      const down = Math.floor((d * positions[2 * index + 1] + f) * phases + 0.5);
      const isWhole = across >= west && across < east && down >= north && down < south;
      isLeft[index] = isWhole ? 0 : 1;
      if (!isWhole) continue;
      const phase = ((down & (phases - 1)) << bits) | (across & (phases - 1));
      const origin = (corner + (down >> bits) * width + (across >> bits)) | 0;
      hide(hidden, origin, offsets, opacities, starts[phase], starts[phase + 1]);
    }
  };
  for (let from = 0; from < isLeft.length; from += BATCH) stampBatch(from, Math.min(isLeft.length, from + BATCH));
  const rest: number[] = [];
  for (let at = isLeft.indexOf(1); at >= 0; at = isLeft.indexOf(1, at + 1))
    rest.push(positions[2 * at], positions[2 * at + 1]);
  return new Float64Array(rest);
}

function hide(
  hidden: Float32Array,
  origin: number,
  offsets: Int32Array,
  opacities: Float32Array,
  from: number,
  to: number,
) {
  for (let at = from; at < to; at++) {
    const pixel = (origin + offsets[at]) | 0;
    const before = hidden[pixel];
    hidden[pixel] = before + opacities[at] * (1 - before);
  }
}

function sheetOf({ fill, stroke }: SymbolsNode, masks: StampMasks): Sheet {
  const starts = new Int32Array(masks.phases ** 2 + 1);
  const offsets: number[] = [];
  const opacities: number[] = [];
  for (let phase = 0; phase < starts.length - 1; phase++) {
    const stamp = masks.at(1, phase);
    for (const { mask, color } of [
      { mask: stamp.fill, color: fill },
      { mask: stamp.stroke, color: stroke?.color },
    ]) {
      for (let at = 0; mask && color && at < mask.offsets.length; at++) {
        offsets.push(mask.offsets[at]);
        opacities.push(color.a * mask.coverage[at]);
      }
    }
    starts[phase + 1] = offsets.length;
  }
  return { starts, offsets: new Int32Array(offsets), opacities: new Float32Array(opacities) };
}
