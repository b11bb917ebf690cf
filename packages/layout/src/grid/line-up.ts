import { isHorizontal } from "../axes/axis.ts";
import type { Size } from "../model.ts";
import { isCramped } from "./block.ts";
import type { DrawnAxis, DrawnCell } from "./shared-labels.ts";

/** Two neighbours whose frames are to have one width or one height, since they share the axis along it. */
export interface Tie {
  readonly cells: readonly [DrawnCell, DrawnCell];
  readonly along: keyof Size;
}

/** A frame that would keep less of its width or height than this is better off with labels of its own. */
const LEAST_SHARE = 1 / 3;
/** In points. */
const NOISE = 1e-3;

/** Ties all the neighbours that share an axis. None, where that would shrink some frame too far. */
export function tiesAmong(axes: readonly DrawnAxis[]): Tie[] {
  const ties = axes.flatMap(({ cell, twin, input: { bare } }): Tie[] =>
    twin && bare ? [{ cells: [cell, twin.cell], along: isHorizontal(bare.side) ? "width" : "height" }] : [],
  );
  const sizes = tiedSizes(ties, ({ frame }) => frame);
  const isAmple = ({ index, frame }: DrawnCell) => {
    const size = sizes.get(index);
    if (!size || (isCramped(size) && !isCramped(frame))) return false;
    return size.width >= LEAST_SHARE * frame.width && size.height >= LEAST_SHARE * frame.height;
  };
  return ties.every(({ cells }) => cells.every(isAmple)) ? ties : [];
}

/** By cell, the largest frames that fit their rooms and keep their shapes and ties. None, where those contradict each other. */
export function tiedSizes(ties: readonly Tie[], roomOf: (cell: DrawnCell) => Size): Map<number, Size> {
  const sizes = new Map<number, Size>();
  const sizeOf = (cell: DrawnCell) => sizes.get(cell.index) ?? shaped(cell, roomOf(cell));
  // Each pass carries a length at least one tie further.
  for (let pass = 0; pass <= ties.length; pass++) {
    let isSettled = true;
    for (const { cells, along } of ties) {
      const lengths = cells.map((cell) => sizeOf(cell)[along]);
      if (Math.abs(lengths[0] - lengths[1]) > NOISE) isSettled = false;
      for (const cell of cells) sizes.set(cell.index, shaped(cell, { ...sizeOf(cell), [along]: Math.min(...lengths) }));
    }
    if (isSettled) return sizes;
  }
  return new Map();
}

function shaped({ stage, frame }: DrawnCell, { width, height }: Size): Size {
  if (stage.aspect === undefined) return { width, height };
  const shape = frame.height / frame.width;
  return { width: Math.min(width, height / shape), height: Math.min(height, width * shape) };
}
