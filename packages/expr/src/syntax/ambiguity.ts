import type { Problem } from "@plotwright/diagnostics";
import { cover, textAt, warning } from "../problems.ts";
import type { Syntax } from "./parse.ts";

/** Warns where a product without `*` meets a division or a power, since people read those both ways. */
export function ambiguityOf(node: Syntax, source: string): Problem | undefined {
  const text = ({ span }: Syntax) => textAt(source, span);
  const report = (code: string, from: Syntax, taken: string, other: string) => {
    const span = cover(from.span, node.args[1].span);
    const message = `\`${textAt(source, span)}\` is read as \`${taken}\`.`;
    return warning(code, span, message, `Write \`${taken}\` if that is meant, or else \`${other}\`.`);
  };
  const [left, right] = node.args;

  if (isInfix(node, "/") && right.kind === "implicit-product") {
    let first = right;
    while (first.kind === "implicit-product") first = first.args[0];
    // `x / 2 s` is a quantity over a quantity, but `pi/2 s` may not be.
    if (right.args[0] === first && isUnit(right.args[1]) && !/^-?\d*\s*(pi|π)$/.test(text(left))) return undefined;
    const rest = source.slice(first.span.end, right.span.end).trim();
    return report(
      "ambiguous-division",
      left,
      `${text(left)}/(${text(right)})`,
      `(${text(left)}/${text(first)})${isUnit(right.args[1]) ? " " : "*"}${rest}`,
    );
  }
  if (node.kind !== "implicit-product") return undefined;
  if (isInfix(left, "/")) {
    const [top, bottom] = left.args.map(text);
    const factor = (isUnit(right) ? " " : "*") + text(right);
    return report("ambiguous-division", left, `(${text(left)})${factor}`, `${top}/(${bottom}${factor})`);
  }
  if (isUnit(right)) return undefined;

  const power = lastFactor(left);
  if (!isInfix(power, "^")) return undefined;
  const [base, exponent] = power.args;
  const last = lastFactor(exponent);
  // A space ends the exponent for any reader in `x^2 y`, but not in `e^2 x`.
  const isTouching = power.span.end === right.span.start;
  if (last.kind !== "leaf" || !(isTouching || (text(base) === "e" && last.pieces[0].kind === "number")))
    return undefined;
  return report(
    "ambiguous-power",
    power,
    `(${text(power)})*${text(right)}`,
    `${text(base)}^(${text(exponent)}*${text(right)})`,
  );
}

/** `pi/2 rad` is an angle, and not pi over one. */
export function isAngleFraction(node: Syntax, source: string): boolean {
  if (!isInfix(node, "/") || node.args[1].kind !== "implicit-product") return false;
  const [divisor, unit] = node.args[1].args;
  const isAngle = divisor.pieces[0]?.kind === "number" && unit.pieces[0]?.unit?.isAngle === true;
  return isAngle && /^[-−\d.\s*]*(pi|π)$/.test(textAt(source, node.args[0].span));
}

function isUnit({ pieces }: Syntax): boolean {
  return pieces[0]?.kind === "unit";
}

function isInfix(node: Syntax, sign: string): boolean {
  return node.kind === "operator" && node.args.length === 2 && node.pieces[0].text === sign;
}

function lastFactor(node: Syntax): Syntax {
  let last = node;
  while (
    last.kind === "implicit-product" ||
    (last.kind === "operator" && last.args.length === 1 && last.pieces[0].text !== "!")
  ) {
    last = last.args[last.args.length - 1];
  }
  return last;
}
