import { type Box, type Path, pathBounds, type SceneNode, Verb } from "@plotwright/scene";

const MAX_CELLS_A_SIDE = 200;

/** A coarse picture of where a region has ink, for finding places that have none. */
export class Occupancy {
  readonly #region: Box;
  readonly #cell: number;
  readonly #columns: number;
  readonly #rows: number;
  readonly #inked: Uint8Array;

  constructor(region: Box, nodes: readonly SceneNode[]) {
    this.#region = region;
    this.#cell = Math.max(1, Math.max(region.width, region.height) / MAX_CELLS_A_SIDE);
    this.#columns = Math.ceil(region.width / this.#cell) + 1;
    this.#rows = Math.ceil(region.height / this.#cell) + 1;
    this.#inked = new Uint8Array(this.#columns * this.#rows);
    for (const node of nodes) this.add(node);
  }

  add(node: SceneNode): void {
    if (node.kind === "group") {
      for (const child of node.children) this.add(child);
    } else if (node.kind === "path") {
      this.#addOutline(node.path, (node.stroke?.width ?? 0) / 2);
    } else if (node.kind === "symbols") {
      const shape = pathBounds(node.shape);
      const reach = (node.stroke?.width ?? 0) / 2;
      for (let index = 0; shape && index < node.positions.length; index += 2) {
        const x = node.positions[index] + shape.x;
        const y = node.positions[index + 1] + shape.y;
        this.#mark(x - reach, y - reach, x + shape.width + reach, y + shape.height + reach);
      }
    }
  }

  isFree({ x, y, width, height }: Box): boolean {
    const [first, last] = [this.#column(x), this.#column(x + width)];
    for (let row = this.#row(y); row <= this.#row(y + height); row++) {
      if (this.#inked.subarray(row * this.#columns + first, row * this.#columns + last + 1).includes(1)) return false;
    }
    return true;
  }

  #addOutline({ verbs, coordinates }: Path, reach: number): void {
    let [next, start] = [0, 0];
    for (const verb of verbs) {
      if (verb === Verb.move) {
        start = next;
        next += 2;
      } else if (verb === Verb.close) {
        this.#addSegment(coordinates, next - 2, start, reach);
      } else {
        // A cubic lies close to its control polygon.
        for (const end = next + (verb === Verb.cubic ? 6 : 2); next < end; next += 2) {
          this.#addSegment(coordinates, next - 2, next, reach);
        }
      }
    }
  }

  #addSegment(coordinates: Float64Array, from: number, to: number, reach: number): void {
    const dx = coordinates[to] - coordinates[from];
    const dy = coordinates[to + 1] - coordinates[from + 1];
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / this.#cell) || 1;
    for (let step = 0; step <= steps; step++) {
      const x = coordinates[from] + (dx * step) / steps;
      const y = coordinates[from + 1] + (dy * step) / steps;
      this.#mark(x - reach, y - reach, x + reach, y + reach);
    }
  }

  #mark(left: number, top: number, right: number, bottom: number): void {
    const first = this.#column(left);
    const last = this.#column(right);
    for (let row = this.#row(top), lastRow = this.#row(bottom); row <= lastRow; row++) {
      for (let column = first; column <= last; column++) this.#inked[row * this.#columns + column] = 1;
    }
  }

  #column(x: number): number {
    return Math.max(0, Math.min(this.#columns - 1, Math.floor((x - this.#region.x) / this.#cell)));
  }

  #row(y: number): number {
    return Math.max(0, Math.min(this.#rows - 1, Math.floor((y - this.#region.y) / this.#cell)));
  }
}
