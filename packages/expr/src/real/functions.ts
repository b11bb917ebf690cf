import { SPECIAL } from "../special/index.ts";
import { PRIMITIVES } from "./operations.ts";

type Special = (typeof SPECIAL)[keyof typeof SPECIAL];

export function specialOf(op: string): Special | undefined {
  return (SPECIAL as Partial<Record<string, Special>>)[op];
}

/** `gamma.re` and its kin take the real and imaginary part of each argument in turn. */
export function functionOf(op: string): (...args: number[]) => number {
  const direct = PRIMITIVES[op] ?? specialOf(op)?.real;
  if (direct) return direct;
  const [name, part] = op.split(".") as [string, "re" | "im"];
  const complex = specialOf(name)?.complex;
  return (...parts) => {
    if (!complex || parts.some(Number.isNaN)) return NaN;
    const args = Array.from({ length: parts.length / 2 }, (_, k) => ({ re: parts[2 * k], im: parts[2 * k + 1] }));
    return complex(...args)[part];
  };
}
