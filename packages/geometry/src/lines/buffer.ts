/** Collects points as x and y in turn. */
export class PointBuffer {
  #values = new Float64Array(256);
  #length = 0;

  add(x: number, y: number): void {
    if (this.#length === this.#values.length) {
      const larger = new Float64Array(2 * this.#length);
      larger.set(this.#values);
      this.#values = larger;
    }
    this.#values[this.#length++] = x;
    this.#values[this.#length++] = y;
  }

  get points(): Float64Array {
    return this.#values.subarray(0, this.#length);
  }
}
