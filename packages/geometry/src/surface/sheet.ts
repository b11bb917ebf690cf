/** The numbers of a vertex: x, y and z, then u and v, then a value that colours it. */
export const SHEET_STRIDE = 6;

/** A surface as faces. The box is the unit cube. */
export interface Sheet {
  readonly vertices: Float64Array;
  /** Four vertex indexes a face, all wound the same way; the fourth of a triangle is -1. */
  readonly corners: Int32Array;
  /** For each face, bit k says that the side from corner k is on a line of the mesh, or on an edge of the surface. */
  readonly sides: Uint8Array;
}

/** A polygon, as each vertex's index doubled, plus 1 if the side that leaves it is a line. */
export type Ring = number[];

export class SheetBuilder {
  vertices: Float64Array;
  #vertexEnd: number;
  #corners: Int32Array;
  #sides: Uint8Array;
  #faces = 0;

  constructor(vertices: Float64Array, faces: number) {
    this.vertices = vertices;
    this.#vertexEnd = vertices.length;
    this.#corners = new Int32Array(4 * faces + 4);
    this.#sides = new Uint8Array(faces + 1);
  }

  vertex(numbers: ArrayLike<number>): number {
    if (this.#vertexEnd === this.vertices.length)
      this.vertices = grown(this.vertices, new Float64Array(2 * this.#vertexEnd + SHEET_STRIDE));
    this.vertices.set(numbers, this.#vertexEnd);
    this.#vertexEnd += SHEET_STRIDE;
    return this.#vertexEnd / SHEET_STRIDE - 1;
  }

  face(a: number, b: number, c: number, d: number, sides: number): void {
    if (this.#faces === this.#sides.length) {
      this.#corners = grown(this.#corners, new Int32Array(8 * this.#faces));
      this.#sides = grown(this.#sides, new Uint8Array(2 * this.#faces));
    }
    const at = 4 * this.#faces;
    this.#corners[at] = a;
    this.#corners[at + 1] = b;
    this.#corners[at + 2] = c;
    this.#corners[at + 3] = d;
    this.#sides[this.#faces++] = sides;
  }

  /** A convex polygon, as a fan of quads. */
  polygon(ring: Ring): void {
    const last = ring.length - 1;
    for (let at = 1; at < last; at += 2) {
      const isQuad = at + 1 < last;
      const closing = at + 2 >= last ? ring[last] & 1 : 0;
      const opening = (at === 1 ? ring[0] & 1 : 0) | ((ring[at] & 1) << 1);
      const sides = opening | (isQuad ? ((ring[at + 1] & 1) << 2) | (closing << 3) : closing << 2);
      this.face(ring[0] >> 1, ring[at] >> 1, ring[at + 1] >> 1, isQuad ? ring[at + 2] >> 1 : -1, sides);
    }
  }

  build(): Sheet {
    return {
      vertices: this.vertices.subarray(0, this.#vertexEnd),
      corners: this.#corners.subarray(0, 4 * this.#faces),
      sides: this.#sides.subarray(0, this.#faces),
    };
  }
}

function grown<Numbers extends Float64Array | Int32Array | Uint8Array>(old: Numbers, larger: Numbers): Numbers {
  larger.set(old);
  return larger;
}

export function ringOf({ corners, sides }: Sheet, face: number): Ring {
  const ring: Ring = [];
  for (let k = 0; k < 4 && corners[4 * face + k] >= 0; k++)
    ring.push(2 * corners[4 * face + k] + ((sides[face] >> k) & 1));
  return ring;
}

/** Which of the grid lines round so many cells are drawn: both ends, and even steps between. */
export function meshLinesOf(cells: number, most: number): Uint8Array {
  const least = Math.ceil(cells / (most - 1));
  const step = [least, least + 1].find((one) => cells % one === 0) ?? least;
  const isLine = new Uint8Array(cells + 1);
  for (let line = 0; line < cells - step / 2; line += step) isLine[line] = 1;
  isLine[cells] = 1;
  return isLine;
}

/** The `sides` of a cell whose corners run from its least u and v, along u first. */
export const cellSides = (columns: Uint8Array, rows: Uint8Array, column: number, row: number) =>
  rows[row] | (columns[column + 1] << 1) | (rows[row + 1] << 2) | (columns[column] << 3);
