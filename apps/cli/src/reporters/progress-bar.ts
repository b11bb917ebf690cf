import stringWidth from "string-width";
import { printable, STDERR, write } from "../terminal.ts";

const CELLS = 20;
const REDRAW_MS = 50;
const ERASE_LINE = "\r\x1b[K";

/** One line at the foot of a terminal. It never hides the cursor, so a killed build leaves nothing to restore. */
export class ProgressBar {
  private readonly total: number;
  private done = 0;
  private drawnAt: number | undefined;

  constructor(total: number) {
    this.total = total;
    this.draw("");
  }

  advance(spec: string): void {
    this.done++;
    if (this.drawnAt === undefined || Date.now() - this.drawnAt >= REDRAW_MS) this.draw(spec);
  }

  clear(): void {
    if (this.drawnAt !== undefined) write(STDERR, ERASE_LINE);
    this.drawnAt = undefined;
  }

  private draw(spec: string): void {
    const full = Math.floor(CELLS * Math.min(1, this.done / this.total));
    const count = `${this.done}/${this.total}`;
    const bar = `[${"=".repeat(full).padEnd(CELLS)}] ${count}`;
    // A line that wraps can't be erased.
    const fits = (text: string) => stringWidth(text) < (process.stderr.columns || 80);
    write(STDERR, ERASE_LINE + ([`${bar} ${printable(spec)}`, bar, count].find(fits) ?? ""));
    this.drawnAt = Date.now();
  }
}
