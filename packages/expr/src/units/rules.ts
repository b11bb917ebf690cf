import type { Span } from "@plotwright/diagnostics";
import { Refusal } from "../problems.ts";
import { findFunction, signatureOf } from "../tree/functions.ts";
import type { Operation } from "../tree/node.ts";
import { combine, denominatorOf, isNone, isSame, isTemperature, NONE } from "./dimension.ts";
import {
  asPlain,
  BASE,
  fromZero,
  mismatch,
  numberNode,
  operationNode,
  plain,
  type Quantity,
  rescale,
  symbolOf,
  temperatureFault,
  unify,
} from "./quantity.ts";
import { combineTurns, refuseSecondTurn, settleTurns } from "./turns.ts";

interface Place {
  readonly span: Span;
  readonly at: Span;
}

/** What an operation does to the units of its arguments. `radian` is the size of one in the scope's angle unit. */
export function applyOperation(name: Operation, args: readonly Quantity[], place: Place, radian: number): Quantity {
  const [a, b] = args;
  const at = () => place.at;
  switch (name) {
    case "add":
    case "subtract":
      return sum(name, a, b, place);
    case "multiply":
    case "divide": {
      const factors = [fromZero(a), fromZero(b)];
      const like = productOf(factors[0], factors[1], name === "divide" ? -1 : 1);
      refuseSecondTurn(like.turns, place.at);
      return settle(result(name, factors, place, like));
    }
    case "negate":
    case "abs":
    case "re":
    case "im":
    case "conj": {
      const keepsOffset = name === "re" || name === "conj" || (name === "negate" && a.node.kind === "number");
      const kept = keepsOffset ? a : fromZero(a);
      return result(name, [kept], place, kept);
    }
    case "sign":
      return result(name, [fromZero(a)], place);
    case "arg":
      return fromRadians(result(name, [fromZero(a)], place), radian);
    case "atan2":
      return fromRadians(result(name, unify(args.map(fromZero), at, "take the angle of"), place), radian);
    case "min":
    case "max":
    case "hypot":
    case "mod": {
      if (name === "mod" && args.some(({ offset }) => offset !== 0)) {
        throw temperatureFault(place.at, "The remainder of a temperature depends on its zero.", "Subtract `0 degC`.");
      }
      const alike = unify(name === "hypot" ? args.map(fromZero) : args, at, `take \`${name}\` of`);
      return result(name, alike, place, alike[0]);
    }
    case "sqrt":
    case "cbrt":
      return power(name, [a], name === "sqrt" ? 1 / 2 : 1 / 3, place);
    case "pow":
    case "nthRoot": {
      const exponent = asPlain(b, name === "pow" ? "An exponent" : "The degree of a root");
      const { value } = exponent;
      return power(name, [a, exponent], name === "pow" || value === undefined ? value : 1 / value, place);
    }
    default:
      return ofPlainNumbers(name, args, place, radian);
  }
}

/** The unit of `a` times `b` to the power 1 or -1. */
export function productOf(a: Quantity, b: Quantity, sign: number): Quantity {
  const isBare = ({ dimension, unit, scale }: Quantity) => !unit && scale === 1 && isNone(dimension);
  const fitsAny = a.fitsAny || (sign > 0 && b.fitsAny);
  const turns = combineTurns(a.turns, b.turns, sign);
  if (isBare(b)) return { ...a, fitsAny, turns };
  if (isBare(a) && sign > 0) return { ...b, fitsAny, turns };
  const isDifference = a.temperature === "difference" || (sign > 0 && b.temperature === "difference");
  return {
    node: a.node,
    dimension: combine(a.dimension, b.dimension, sign),
    scale: sign > 0 ? a.scale * b.scale : a.scale / b.scale,
    offset: 0,
    fitsAny,
    turns,
    temperature: isDifference ? "difference" : undefined,
  };
}

/** Where the units cancel, what is left is a plain number. */
export function settle(quantity: Quantity): Quantity {
  if (quantity.unit || !isNone(quantity.dimension)) return quantity;
  const [factor, turns] = settleTurns(quantity.turns);
  return { ...rescale({ ...quantity, scale: quantity.scale * factor }, BASE), temperature: undefined, turns };
}

function result(name: Operation, args: readonly Quantity[], { span, at }: Place, like?: Quantity): Quantity {
  const nodes = args.map(({ node }) => node);
  const node = operationNode(name, nodes, span, at);
  const value = fold(name, args[0].value ?? NaN, args[1]?.value ?? NaN);
  return { ...(like ?? plain(node)), node, value: Number.isFinite(value) ? value : undefined };
}

/** Enough to know an exponent, and to convert a written number exactly. */
function fold(name: Operation, a: number, b: number): number {
  if (name === "add") return a + b;
  if (name === "subtract") return a - b;
  if (name === "multiply") return a * b;
  if (name === "divide") return a / b;
  if (name === "pow") return Number.isNaN(a) ? NaN : a ** b;
  return name === "negate" ? -a : NaN;
}

function sum(name: "add" | "subtract", a: Quantity, b: Quantity, place: Place): Quantity {
  const verb = name === "add" ? "add" : "take the difference of";
  if (a.fitsAny && name === "subtract") b = fromZero(b);
  if ((a.offset === 0 && b.offset === 0) || a.fitsAny || b.fitsAny) {
    const alike = unify([a, b], () => place.at, verb);
    return result(name, alike, place, alike[0]);
  }
  if (!isSame(a.dimension, b.dimension)) throw mismatch(a, b, place.at, verb);
  if (a.temperature === "multiple" || b.temperature === "multiple") {
    throw temperatureFault(
      place.at,
      "A multiple of a temperature in degrees counts from absolute zero, so it is no change of temperature.",
    );
  }
  if (name === "subtract" && b.offset !== 0) {
    const [left, right] = unify([a, b], () => place.at, verb);
    const like: Quantity = { ...left, offset: 0, unit: undefined, temperature: "difference" };
    return result(name, [left, right], place, like);
  }
  if (a.offset !== 0 && b.offset !== 0) {
    throw temperatureFault(place.at, `Cannot add two temperatures, in \`${symbolOf(a)}\` and \`${symbolOf(b)}\`.`);
  }
  const point = a.offset !== 0 ? a : b;
  const steps = [a, b].map((term) => (term === point ? term : rescale(term, { scale: point.scale, offset: 0 })));
  const isLowered = name === "subtract" && b.temperature !== "difference";
  return result(name, steps, place, isLowered ? { ...point, temperature: "lowered" } : point);
}

function power(name: Operation, args: readonly Quantity[], exponent: number | undefined, place: Place): Quantity {
  const [written, ...rest] = args;
  if (isNone(written.dimension)) {
    const raised = result(name, [rescale(written, BASE), ...rest], place);
    const turns = written.turns?.byHand && exponent ? combineTurns(undefined, written.turns, exponent) : undefined;
    return { ...raised, turns, fitsAny: written.fitsAny && exponent !== undefined && exponent > 0 };
  }
  if (exponent === undefined || !denominatorOf(exponent)) {
    const symbol = symbolOf(written);
    const message = `A power of a quantity in \`${symbol}\` must be a constant whole number or simple fraction.`;
    const hint = `Write a fraction such as \`^(1/3)\`, or first divide the base by a quantity in \`${symbol}\`.`;
    throw new Refusal("unit-power", place.at, message, hint);
  }
  const base = fromZero(written);
  const dimension = combine(NONE, base.dimension, exponent);
  const like = { ...plain(base.node), dimension, scale: base.scale ** exponent, fitsAny: base.fitsAny && exponent > 0 };
  return settle(
    result(name, [base, ...rest], place, { ...like, turns: combineTurns(undefined, base.turns, exponent) }),
  );
}

function ofPlainNumbers(name: Operation, args: readonly Quantity[], place: Place, radian: number): Quantity {
  const rounds = name === "floor" || name === "ceil" || name === "round" || name === "trunc";
  const cure = rounds ? (one: string) => `Say which unit to round in: \`${name}(... / ${one}) * ${one}\`.` : undefined;
  const what = `${args.length > 1 ? "An" : "The"} argument of \`${name}\``;
  const numbers = args.map((arg) => asPlain(arg, what, cure));
  const known = findFunction(name);
  const angle = known && signatureOf(known).angle;
  if (angle === "argument") {
    const [first] = args;
    const isInDegrees = first.unit ? first.unit.symbol === "°" : radian !== 1;
    const quarters = isInDegrees ? (first.value ?? NaN) / 90 : NaN;
    if (Number.isSafeInteger(quarters) && (name === "sin" || name === "cos")) {
      const value = [0, 1, 0, -1][((quarters % 4) + (name === "cos" ? 5 : 4)) % 4];
      return plain(numberNode(value, place.span), value);
    }
    numbers[0] = rescale(isNone(first.dimension) ? first : numbers[0], { scale: radian, offset: 0 });
  }
  const value = result(name, numbers, place);
  return angle === "result" ? fromRadians(value, radian) : value;
}

function fromRadians(angle: Quantity, radian: number): Quantity {
  return rescale({ ...angle, scale: radian }, BASE);
}

/** Whether a result is a multiple of a temperature in °C or °F, which is seldom what was meant. */
export function isMultipleOfTemperature({ temperature, dimension }: Quantity): boolean {
  return temperature === "multiple" && isTemperature(dimension);
}
