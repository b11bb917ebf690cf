import { constantOf, type Term } from "../lower/graph.ts";

/** h^order times the power series `c`, whose first coefficient is not zero. */
interface Series {
  readonly order: number;
  readonly c: readonly number[];
}

const LENGTH = 28;
/** What each power of the radius leaves of an argument's room, which makes the terms fall at least fourfold. */
const DECAY = 0.1;
const ONE = Array.from({ length: LENGTH }, (_, k): number => (k === 0 ? 1 : 0));

/** Expands terms of one variable about a point. Undefined for one that may not be analytic on both sides of it. */
export class Expansion {
  /** How far from the point the series so far can be trusted. */
  radius = Infinity;
  /** Leading terms have cancelled, so the formula as written loses digits near the point. */
  cancels = false;
  private readonly known = new Map<Term, Series | undefined>();
  private readonly centre: number;

  constructor(centre: number) {
    this.centre = centre;
  }

  of(term: Term): Series | undefined {
    if (!this.known.has(term)) this.known.set(term, this.expand(term));
    return this.known.get(term);
  }

  private expand({ op, args, value }: Term): Series | undefined {
    if (op === "number") return trimmed(0, times(ONE, value));
    if (op === "variable") return trimmed(0, [this.centre, ...ONE]);
    const a = args[0] && this.of(args[0]);
    if (!a) return undefined;
    if (args.length === 1) return this.unary(op, a);
    if (op === "pow") return this.power(a, constantOf(args[1]) ?? NaN);
    const b = this.of(args[1]);
    if (!b) return undefined;
    if (op === "add" || op === "subtract") return this.sum(a, b, op === "add" ? 1 : -1);
    return op === "multiply" ? product(a, b) : op === "divide" ? product(a, this.power(b, -1)) : undefined;
  }

  private unary(op: string, a: Series): Series | undefined {
    const one = { order: 0, c: ONE };
    if (op === "negate") return { order: a.order, c: times(a.c, -1) };
    if (op === "square") return product(a, a);
    if (op === "sqrt") return this.power(a, 0.5);
    if (a.order < 0) return undefined;
    if (op === "expm1") return this.sum(this.unary("exp", a), one, -1);
    if (op === "tan" || op === "tanh") {
      const cosine = this.unary(op.replace("tan", "cos"), a);
      return cosine && product(this.unary(op.replace("tan", "sin"), a), this.power(cosine, -1));
    }
    const u = [...new Array<number>(a.order).fill(0), ...a.c].slice(0, LENGTH);
    const integral = (start: number, rate: Series | undefined) => {
      this.cancels ||= start === 0 && op === "ln";
      const c = [start];
      if (rate?.order === 0) for (let k = 1; k < Math.min(u.length, rate.c.length); k++) c.push(chain(u, rate.c, k));
      return c.length > 1 ? trimmed(0, c) : undefined;
    };
    if (op === "ln") return u[0] > 0 ? integral(Math.log(u[0]), this.power(a, -1)) : undefined;
    if (op === "atan") return integral(Math.atan(u[0]), this.power(this.sum(one, product(a, a), 1), -1));
    if (op === "asin") return integral(Math.asin(u[0]), this.power(this.sum(one, product(a, a), -1), -0.5));
    if (!/^(exp|sinh?|cosh?)$/.test(op)) return undefined;
    this.confine(u, 4);
    const isCircular = op === "sin" || op === "cos";
    const [odd, even] =
      op === "exp" ? [Math.exp, Math.exp] : isCircular ? [Math.sin, Math.cos] : [Math.sinh, Math.cosh];
    const [s, c] = [[odd(u[0])], [even(u[0])]];
    for (let k = 1; k < u.length; k++) {
      s.push(chain(u, c, k));
      c.push((isCircular ? -1 : 1) * chain(u, s, k));
    }
    return trimmed(0, op.startsWith("sin") ? s : c);
  }

  private sum(a: Series | undefined, b: Series | undefined, sign: number): Series | undefined {
    if (!a || !b) return undefined;
    const order = Math.min(a.order, b.order);
    const c: number[] = [];
    for (let power = order; power < Math.min(a.order + a.c.length, b.order + b.c.length); power++) {
      const [p, q] = [a.c[power - a.order] ?? 0, sign * (b.c[power - b.order] ?? 0)];
      c.push(Math.abs(p + q) <= 8 * Number.EPSILON * Math.abs(p) ? 0 : p + q);
    }
    this.cancels ||= c[0] === 0;
    return trimmed(order, c);
  }

  private power(a: Series | undefined, exponent: number): Series | undefined {
    if (!a || !(Number.isInteger(exponent) || (a.order === 0 && a.c[0] > 0))) return undefined;
    if (exponent < 0 || !Number.isInteger(exponent)) this.confine(a.c, Math.abs(a.c[0]));
    const c = [a.c[0] ** exponent];
    for (let k = 1; k < a.c.length; k++) {
      let total = 0;
      for (let j = 1; j <= k; j++) total += (exponent * j - (k - j)) * a.c[j] * c[k - j];
      c.push(total / (k * a.c[0]));
    }
    return trimmed(a.order * exponent, c);
  }

  /** Keeps an argument well within `room` of its value at the point. */
  private confine(c: readonly number[], room: number): void {
    for (let k = 1; k < c.length; k++) this.radius = Math.min(this.radius, DECAY * (room / Math.abs(c[k])) ** (1 / k));
  }
}

const times = (c: readonly number[], factor: number) => c.map((value) => value * factor);

function trimmed(order: number, c: readonly number[]): Series | undefined {
  const first = c.findIndex((value) => value !== 0);
  return first >= 0 && c.every(Number.isFinite) ? { order: order + first, c: c.slice(first) } : undefined;
}

function product(a: Series | undefined, b: Series | undefined): Series | undefined {
  if (!a || !b) return undefined;
  const c = a.c.slice(0, b.c.length).map((_, k) => {
    let total = 0;
    for (let j = 0; j <= k; j++) total += a.c[j] * b.c[k - j];
    return total;
  });
  return trimmed(a.order + b.order, c);
}

/** The `k`th coefficient of the function whose derivative is `rate` times that of `u`. */
function chain(u: readonly number[], rate: readonly number[], k: number): number {
  let total = 0;
  for (let j = 1; j <= k; j++) total += j * u[j] * rate[k - j];
  return total / k;
}
