import type { Span } from "@plotwright/diagnostics";
import { Refusal } from "../problems.ts";
import type { Node, Operation } from "../tree/node.ts";
import { type Dimension, isNone, isSame, isTemperature, NONE, printSI } from "./dimension.ts";
import { bareRate, isRpmAgainstBare, type Turns, turnFactor, turnsOfUnit } from "./turns.ts";
import { between, type Measure, tidy } from "./unit.ts";

/**
 * A tree with no units left, and what its numbers stand for: `(node + offset) * scale` in SI units and the scope's
 * angle unit. Nothing is converted until it must be, so a value in the unit it was written in stays exact.
 */
export interface Quantity {
  readonly node: Node;
  readonly dimension: Dimension;
  readonly scale: number;
  /** Not 0 only for a temperature in °C or °F. */
  readonly offset: number;
  /** The unit that it was written in, while the numbers are still in that unit. */
  readonly unit?: Measure;
  /** The value of `node`, where simple arithmetic on constants gives it. */
  readonly value?: number;
  readonly turns?: Turns;
  /** 0, infinity and NaN are the same in any unit. */
  readonly fitsAny?: boolean;
  /**
   * A `difference` converts with no offset. A `multiple` is one of a temperature in °C or °F, taken from absolute zero.
   * A `lowered` one is such a temperature less kelvins, which may have been meant as a difference.
   */
  readonly temperature?: "difference" | "multiple" | "lowered";
}

export function plain(node: Node, value?: number): Quantity {
  return { node, dimension: NONE, scale: 1, offset: 0, value };
}

/** `radian` is the size of one in the scope's angle unit. */
export function measured(node: Node, unit: Measure, radian: number, value?: number): Quantity {
  const { dimension, offset } = unit;
  const scale = tidy(unit.scale * radian ** unit.angle);
  const temperature = unit.isDifference ? "difference" : undefined;
  return { node, dimension, scale, offset, unit, value, temperature, turns: turnsOfUnit(unit, radian) };
}

export function numberNode(value: number, span: Span): Node {
  return { kind: "number", value, args: [], span };
}

export function operationNode(name: Operation, args: readonly Node[], span: Span, at = span): Node {
  return { kind: "operation", name, args, span, at };
}

/** The same quantity, with its numbers on another scale. */
export function rescale(from: Quantity, to: Pick<Quantity, "scale" | "offset" | "unit" | "turns">): Quantity {
  const factor = turnFactor(from.turns, to.turns);
  if (factor !== 1) return rescale({ ...from, scale: from.scale * factor, turns: to.turns }, to);
  if (from.scale === to.scale && from.offset === to.offset)
    return from.unit === to.unit ? from : { ...from, unit: to.unit };
  const { scale, offset } = between(from, to);
  const target = { ...from, scale: to.scale, offset: to.offset, unit: to.unit };
  const { span } = from.node;
  // Dividing by 100 rounds once, and multiplying by 0.01 twice.
  const divisor = tidy(1 / scale);
  const divides = scale < 1 && Number.isSafeInteger(divisor);
  if (from.value !== undefined) {
    const scaled = divides ? from.value / divisor : from.value * scale;
    const value = tidy(scaled + offset, Math.abs(scaled) + Math.abs(offset));
    return { ...target, node: numberNode(value, span), value };
  }
  let { node } = from;
  if (divides) node = operationNode("divide", [node, numberNode(divisor, span)], span);
  else if (scale !== 1) node = operationNode("multiply", [node, numberNode(scale, span)], span);
  if (offset !== 0) node = operationNode("add", [node, numberNode(offset, span)], span);
  return { ...target, node };
}

export const BASE = { scale: 1, offset: 0 };

/** Counts a temperature from absolute zero, as a product needs. */
export function fromZero(quantity: Quantity): Quantity {
  if (quantity.offset === 0) return quantity;
  return { ...rescale(quantity, BASE), temperature: quantity.temperature ? undefined : "multiple" };
}

export function symbolOf({ unit, dimension }: Quantity): string {
  return unit?.symbol ?? printSI(dimension);
}

function describe(quantity: Quantity): string {
  return isNone(quantity.dimension) ? "a plain number" : `\`${symbolOf(quantity)}\``;
}

/** `what` names the place, as in "The argument of `sin`". */
export function asPlain(quantity: Quantity, what: string, cure?: (one: string) => string): Quantity {
  if (isNone(quantity.dimension)) return rescale(quantity, BASE);
  if (quantity.fitsAny) return plain(quantity.node, quantity.value);
  const symbol = symbolOf(quantity);
  const one = symbol.startsWith("1/") ? `(1/(1 ${symbol.slice(2)}))` : `(1 ${quantity.offset ? "K" : symbol})`;
  const hint = cure?.(one) ?? `Divide it by a quantity in \`${symbol}\`, as in \`... / ${one}\`.`;
  throw new Refusal(
    "unit-not-allowed",
    quantity.node.span,
    `${what} must be a plain number, but is in \`${symbol}\`.`,
    hint,
  );
}

export function mismatch(a: Quantity, b: Quantity, at: Span, verb: string): Refusal {
  const [bare, other] = isNone(a.dimension) ? [a, b] : [b, a];
  const [charge, rest] = /^[CF]$/.test(a.unit?.symbol ?? "") ? [a, b] : [b, a];
  const letter = charge.unit?.symbol;
  if ((letter === "C" || letter === "F") && isTemperature(rest.dimension)) {
    const message = `Cannot ${verb} ${describe(a)} and ${describe(b)}: \`${letter}\` is the ${letter === "C" ? "coulomb" : "farad"}.`;
    return new Refusal("unit-mismatch", at, message, `For a temperature, write \`deg${letter}\` or \`°${letter}\`.`);
  }
  const hint = isNone(bare.dimension)
    ? `Give the number a unit, as in \`${bare.value ?? 1} ${symbolOf(other).replace(/^1\/(.*)/, "$1^-1")}\`.`
    : "Both must measure the same thing. Look for a missing factor or a wrong unit.";
  return new Refusal("unit-mismatch", at, `Cannot ${verb} ${describe(a)} and ${describe(b)}.`, hint);
}

export function temperatureFault(at: Span, message: string, hint?: string): Refusal {
  const usual = "Write a change of temperature in `K`, as in `20 degC + 5 K`, or as a difference: `T0 + (T1 - T0)/2`.";
  return new Refusal("ambiguous-temperature", at, message, hint ?? usual);
}

/** Puts quantities on one scale. `at` gives the place of the sign before each but the first. */
export function unify(items: readonly Quantity[], at: (index: number) => Span, verb: string): Quantity[] {
  const fixed = items.filter(({ fitsAny }) => !fitsAny);
  const [first = items[0]] = fixed;
  for (const item of fixed) {
    if (!isSame(item.dimension, first.dimension)) throw mismatch(first, item, at(items.indexOf(item)), verb);
    if (isRpmAgainstBare(item.turns, first.turns) && !isNone(item.dimension)) throw bareRate(at(items.indexOf(item)));
  }
  const isMixed = isNone(first.dimension) && fixed.some(({ unit }) => !unit);
  const leader = fixed.find(({ offset }) => offset !== 0) ?? (isMixed ? plain(first.node) : first);
  const shared = fixed.every(({ temperature }) => temperature === first.temperature) ? first.temperature : undefined;
  return items.map((item, index) => {
    if (leader.offset !== 0 && item.temperature === "difference") {
      throw temperatureFault(at(index || 1), `Cannot ${verb} a temperature and a difference of temperatures.`);
    }
    if (item.value === 0 && item.fitsAny && leader.temperature === "lowered") {
      throw temperatureFault(item.node.span, "This 0 could be in `K` or in degrees.", "Write `0 K` or `0 degC`.");
    }
    const { node, value } = item.fitsAny ? item : rescale(item, leader);
    return { ...leader, node, value, temperature: shared, fitsAny: fixed.length === 0 };
  });
}
