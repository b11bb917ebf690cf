import { functionOf } from "../real/functions.ts";
import type { Cell } from "./cell.ts";

/** Works out a step's values at the first `count` corners. The common steps are written out, which spares a call. */
export function probeOf(op: string, { corners: v }: Cell, args: readonly Cell[]): (count: number) => void {
  const [x, y, z] = args.map(({ corners }) => corners);
  switch (op) {
    case "add":
      return (count) => {
        for (let k = 0; k < count; k++) v[k] = x[k] + y[k];
      };
    case "subtract":
      return (count) => {
        for (let k = 0; k < count; k++) v[k] = x[k] - y[k];
      };
    case "multiply":
      return (count) => {
        for (let k = 0; k < count; k++) v[k] = x[k] * y[k];
      };
    case "divide":
      return (count) => {
        for (let k = 0; k < count; k++) v[k] = x[k] / y[k];
      };
    case "negate":
      return (count) => {
        for (let k = 0; k < count; k++) v[k] = -x[k];
      };
    case "square":
      return (count) => {
        for (let k = 0; k < count; k++) v[k] = x[k] * x[k];
      };
    case "sin":
      return (count) => {
        for (let k = 0; k < count; k++) v[k] = Math.sin(x[k]);
      };
    case "cos":
      return (count) => {
        for (let k = 0; k < count; k++) v[k] = Math.cos(x[k]);
      };
    case "exp":
      return (count) => {
        for (let k = 0; k < count; k++) v[k] = Math.exp(x[k]);
      };
    case "if":
      return (count) => {
        for (let k = 0; k < count; k++) v[k] = x[k] === 0 ? z[k] : Number.isNaN(x[k]) ? NaN : y[k];
      };
  }
  const f = functionOf(op);
  return (count) => {
    for (let k = 0; k < count; k++)
      v[k] = z ? f(...args.map(({ corners }) => corners[k])) : y ? f(x[k], y[k]) : f(x[k]);
  };
}
