import type { Range, Sampled } from "./types.ts";

const MAX_NOT_REAL = 8;

/** Collects a sampled curve, in order of input. */
export class Trace {
  readonly points: number[] = [];
  private readonly poles: number[] = [];
  private readonly notRealAt: number[] = [];
  private doubt: Range | undefined;
  private inGap = false;
  private realSomewhere = false;

  /** Extends the line. A point that is not real breaks it. */
  add(x: number, y: number): void {
    const { points } = this;
    if (Number.isNaN(x) || Number.isNaN(y)) {
      this.lift();
      return;
    }
    this.noteReal();
    if (x !== points[points.length - 2] || y !== points[points.length - 1]) points.push(x, y);
  }

  lift(): void {
    const { points } = this;
    if (points.length > 0 && !Number.isNaN(points[points.length - 1])) points.push(NaN, NaN);
  }

  noteReal(): void {
    this.realSomewhere = true;
    this.inGap = false;
  }

  /** Breaks the line for a stretch that is not real, of which `t` is one input. */
  gap(t: number): void {
    this.lift();
    if (!this.inGap && this.notRealAt.length < MAX_NOT_REAL) this.notRealAt.push(t);
    this.inGap = true;
  }

  pole(t: number): void {
    if (t !== this.poles[this.poles.length - 1]) this.poles.push(t);
  }

  suspect(from: number, to: number): void {
    this.doubt = [this.doubt?.[0] ?? from, to];
  }

  finish(): Sampled {
    const { points, poles, doubt, notRealAt, realSomewhere } = this;
    if (Number.isNaN(points[points.length - 1])) points.length -= 2;
    return { points: new Float64Array(points), poles, notRealAt, realSomewhere, ...(doubt && { doubt }) };
  }
}
