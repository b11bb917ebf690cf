// A call between closures costs more than the arithmetic in it. So the common operations have a closure for each
// kind of operand, written out because the engine optimises each function literal for the calls that it has seen.

export type Run = () => number;

/** A compiled subexpression. `run` always gives its value; `slot` says where it can be read without a call. */
export interface Operand {
  readonly run: Run;
  readonly slot?: number;
  readonly constant?: number;
}

type Unary = (s: number[], a: Operand) => Run;
type Binary = (s: number[], a: Operand, b: Operand) => Run | undefined;

const square: Unary = (s, { run, slot: i }) =>
  i !== undefined
    ? () => s[i] * s[i]
    : () => {
        const x = run();
        return x * x;
      };

const exp: Unary = (s, { run, slot: i }) => (i !== undefined ? () => Math.exp(s[i]) : () => Math.exp(run()));
const log: Unary = (s, { run, slot: i }) => (i !== undefined ? () => Math.log(s[i]) : () => Math.log(run()));

/** Optional shortcuts: each must agree with its entry in PRIMITIVES. */
export const FAST_UNARY: Partial<Record<string, Unary>> = {
  negate: (s, { run, slot: i }) => (i !== undefined ? () => -s[i] : () => -run()),
  sin: (s, { run, slot: i }) => (i !== undefined ? () => Math.sin(s[i]) : () => Math.sin(run())),
  cos: (s, { run, slot: i }) => (i !== undefined ? () => Math.cos(s[i]) : () => Math.cos(run())),
  tan: (s, { run, slot: i }) => (i !== undefined ? () => Math.tan(s[i]) : () => Math.tan(run())),
  sqrt: (s, { run, slot: i }) => (i !== undefined ? () => Math.sqrt(s[i]) : () => Math.sqrt(run())),
  abs: (s, { run, slot: i }) => (i !== undefined ? () => Math.abs(s[i]) : () => Math.abs(run())),
  floor: (s, { run, slot: i }) => (i !== undefined ? () => Math.floor(s[i]) : () => Math.floor(run())),
  exp,
  ln: log,
  square,
};

export const FAST_BINARY: Partial<Record<string, Binary>> = {
  add(s, { run: a, slot: i }, { run: b, slot: j }) {
    if (i !== undefined) return j !== undefined ? () => s[i] + s[j] : () => s[i] + b();
    return j !== undefined ? () => a() + s[j] : () => a() + b();
  },
  subtract(s, { run: a, slot: i }, { run: b, slot: j }) {
    if (i !== undefined) return j !== undefined ? () => s[i] - s[j] : () => s[i] - b();
    return j !== undefined ? () => a() - s[j] : () => a() - b();
  },
  multiply(s, { run: a, slot: i }, { run: b, slot: j }) {
    if (i !== undefined) return j !== undefined ? () => s[i] * s[j] : () => s[i] * b();
    return j !== undefined ? () => a() * s[j] : () => a() * b();
  },
  divide(s, { run: a, slot: i }, { run: b, slot: j }) {
    if (i !== undefined) return j !== undefined ? () => s[i] / s[j] : () => s[i] / b();
    return j !== undefined ? () => a() / s[j] : () => a() / b();
  },
  pow(s, base, exponent) {
    if (exponent.constant === 4) return square(s, { run: square(s, base) });
    if (exponent.constant !== 3) return undefined;
    const { run, slot: i } = base;
    if (i !== undefined) return () => s[i] * s[i] * s[i];
    return () => {
      const x = run();
      return x * x * x;
    };
  },
};
