import { WORK_LIMIT } from "../calculus/series.ts";
import type { Account } from "../types.ts";

/** Steps between two reports to the account. */
const STRIDE = 50_000;

/** Counts the steps of arithmetic that an expression takes, and passes them on to its account. */
export class Meter {
  spent = 0;
  /** While set, each sum and integral is off by about its rounding error, to show what that does to the result. */
  isNudged = false;
  /** Past this, one value is given up. */
  readonly mostForValue: number;
  private readonly account: Account | undefined;
  private reported = 0;

  constructor(account?: Account) {
    this.account = account;
    this.mostForValue = account?.mostForValue ?? WORK_LIMIT;
  }

  charge(steps: number): void {
    this.spent += steps;
    if (this.spent - this.reported < STRIDE) return;
    const news = this.spent - this.reported;
    this.reported = this.spent;
    this.account?.charge(news);
  }

  /** Makes `run` tell the account what each value costs. `fixed` is the part that nothing else counts. */
  counting(run: () => number, fixed: number): () => number {
    return () => {
      const before = this.spent;
      this.charge(fixed);
      const value = run();
      this.account?.noteValue(this.spent - before);
      return value;
    };
  }
}
