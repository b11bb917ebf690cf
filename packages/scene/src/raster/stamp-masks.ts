import type { SymbolsNode } from "../scene.ts";
import { flatten, type Polyline } from "./flatten.ts";
import { type Matrix, zoomOf } from "./region.ts";
import { scan } from "./scan.ts";
import { strokeOutline } from "./stroke.ts";

/** The pixels that a shape touches, counted from the one that holds its origin. */
export interface Mask {
  readonly xs: Int32Array;
  readonly ys: Int32Array;
  /** The same, as steps in the canvas's index. */
  readonly offsets: Int32Array;
  readonly coverage: Float32Array;
}

interface Stamp {
  readonly fill?: Mask;
  readonly stroke?: Mask;
}

/** In pixels. Finer than for paths, since an error in a mask's area is repeated in every stamp. */
const TOLERANCE = 0.004;
const MAX_CACHED_PIXELS = 4e6;

/** A node's shape at each size and each place within a pixel, drawn when first needed. */
export class StampMasks {
  /** Places within a pixel, along each axis. */
  readonly phases: number;
  readonly #node: SymbolsNode;
  readonly #matrix: Matrix;
  readonly #stride: number;
  /** In pixels, at a scale of 1. */
  readonly #radius: number;
  readonly #strokeReach: number;
  #sizes = new Map<number, { fill?: Polyline[]; stroke?: Polyline[]; stamps: (Stamp | undefined)[] }>();
  #cachedPixels = 0;
  #latestKey = -1;
  #latest: (Stamp | undefined)[] = [];

  constructor(node: SymbolsNode, matrix: Matrix, stride: number) {
    this.phases = node.scales ? 4 : 8;
    this.#node = node;
    this.#matrix = matrix;
    this.#stride = stride;
    this.#radius = zoomOf(matrix) * node.shape.coordinates.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    this.#strokeReach = 2 * zoomOf(matrix) * (node.stroke?.width ?? 0);
  }

  /** No pixel of a stamp is farther than this from its origin's, along either axis. */
  reach(scale: number): number {
    return Math.ceil(1.01 * this.#radius * scale + this.#strokeReach) + 2;
  }

  /** `phase` counts the places within a pixel row by row. */
  at(scale: number, phase: number): Stamp {
    // Sizes are told apart more finely the smaller they are: to 0.03 px at a radius of 4.
    const key = scale === 1 ? -1 : Math.round(64 * Math.sqrt(scale * this.#radius));
    if (key !== this.#latestKey) {
      this.#latestKey = key;
      this.#latest = this.#sizes.get(key)?.stamps ?? [];
    }
    return this.#latest[phase] ?? this.#draw(key, phase);
  }

  #draw(key: number, phase: number): Stamp {
    if (this.#cachedPixels > MAX_CACHED_PIXELS) {
      this.#sizes.clear();
      this.#cachedPixels = 0;
    }
    const { shape, fill, fills, stroke } = this.#node;
    const scale = key < 0 ? 1 : (key / 64) ** 2 / (this.#radius || 1);
    let size = this.#sizes.get(key);
    if (!size) {
      const tolerance = TOLERANCE / zoomOf(this.#matrix);
      const lines = flatten(shape, tolerance, scale);
      size = {
        fill: fill || fills ? lines : undefined,
        stroke: stroke && strokeOutline(lines, stroke, tolerance),
        stamps: new Array(this.phases ** 2),
      };
      this.#sizes.set(key, size);
    }
    const [a, b, c, d] = this.#matrix;
    const matrix = [
      a,
      b,
      c,
      d,
      (phase % this.phases) / this.phases,
      Math.floor(phase / this.phases) / this.phases,
    ] as const;
    const maskOf = (polygons?: Polyline[]) => polygons && this.#mask(polygons, matrix, this.reach(scale));
    const stamp = { fill: maskOf(size.fill), stroke: maskOf(size.stroke) };
    size.stamps[phase] = stamp;
    this.#latest = size.stamps;
    return stamp;
  }

  #mask(polygons: Polyline[], matrix: Matrix, reach: number): Mask {
    const [xs, ys, offsets, shares]: number[][] = [[], [], [], []];
    const collect = (y: number, left: number, right: number, coverage: Float64Array) => {
      for (let x = left; x < right; x++) {
        if (coverage[x - left] === 0) continue;
        xs.push(x);
        ys.push(y);
        offsets.push(y * this.#stride + x);
        shares.push(coverage[x - left]);
      }
    };
    scan(
      polygons,
      matrix,
      { left: -reach, top: -reach, right: reach, bottom: reach },
      collect,
      false,
      reach < 8 ? 64 : 16,
    );
    this.#cachedPixels += xs.length;
    return {
      xs: new Int32Array(xs),
      ys: new Int32Array(ys),
      offsets: new Int32Array(offsets),
      coverage: new Float32Array(shares),
    };
  }
}
