import { isMissing } from "./missing.ts";
import { hasTwoReadings, isIdentifier, isPlainCount, parsePlainNumber } from "./number.ts";
import { ColumnPadding } from "./padding.ts";

/** Rows after which a column of plain numbers stops keeping its cells' text. */
const TRIAL_ROWS = 256;

/**
 * Gathers a column's cells. A long column of plain numbers goes straight into a typed array, which
 * saves a string per cell. If it then meets any other cell, it has neither and must be read again.
 */
export class Collector {
  cells: string[] | undefined = [];
  /** Whether a cell such as `0.5` has shown that the point is the decimal mark. */
  hasDecimalPoint = false;
  /** Whether every number prints just as it was written. */
  hasOnlyCounts = true;
  readonly padding = new ColumnPadding();
  private hasDoubtfulPoint = false;
  private values: Float64Array | undefined;
  private length = 0;

  constructor(tryNumbers: boolean) {
    if (tryNumbers) this.values = new Float64Array(TRIAL_ROWS);
  }

  add(cell: string): void {
    this.cells?.push(cell);
    this.padding.add(cell);
    if (!this.values) return;
    const value = parsePlainNumber(cell);
    if (value === undefined ? !isMissing(cell) : isIdentifier(cell)) {
      this.values = undefined;
      return;
    }
    if (this.hasOnlyCounts && value !== undefined) this.hasOnlyCounts = isPlainCount(cell);
    if (!this.hasDecimalPoint && value !== undefined && cell.includes(".")) {
      if (hasTwoReadings(cell)) this.hasDoubtfulPoint = true;
      else this.hasDecimalPoint = true;
    }
    if (this.length === this.values.length) {
      const grown = new Float64Array(this.length * 2);
      grown.set(this.values);
      this.values = grown;
      this.cells = undefined;
    }
    this.values[this.length++] = value ?? Number.NaN;
  }

  /** The column as numbers, if no other column can change how it is read. */
  numbers(): Float64Array | undefined {
    return this.hasDecimalPoint || !this.hasDoubtfulPoint ? this.values?.slice(0, this.length) : undefined;
  }
}
