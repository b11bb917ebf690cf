import { likelyName, type Problem } from "@plotwright/diagnostics";
import { cover, error, textAt } from "../problems.ts";
import { isSign, type Token, tokenize, touches } from "../syntax/tokens.ts";
import type { Unit } from "../types.ts";
import { findUnit, unitNames } from "./table.ts";
import { product, type Term } from "./unit.ts";

export interface Run {
  readonly terms: Term[];
  /** The name of each term. */
  readonly names: Token[];
  /** The index of the first token past it. */
  readonly end: number;
}

/** Makes one name of `°` and of `°C`. */
export function joinDegrees(tokens: readonly Token[]): Token[] {
  const isScale = (index: number) =>
    isSign(tokens[index - 1], "°") && /^[CFR]$/.test(tokens[index]?.text ?? "") && touches(tokens, index);
  return tokens.flatMap((token, index): Token[] => {
    if (isScale(index)) return [];
    if (!isSign(token, "°")) return [token];
    const scale = isScale(index + 1) ? tokens[index + 1] : undefined;
    return [{ kind: "name", text: `°${scale?.text ?? ""}`, span: cover(token.span, (scale ?? token).span) }];
  });
}

/**
 * The longest unit that starts at a token, such as `W/(m^2 K)`. A space binds tighter than `/`.
 * `accepts` may refuse the name or the `*` at an index.
 */
export function readRun(
  tokens: readonly Token[],
  start: number,
  accepts: (index: number) => boolean,
  inBrackets = false,
): Run | undefined {
  const terms: Term[] = [];
  const names: Token[] = [];
  let end = start;
  for (let sign = 1; ; ) {
    let at = end;
    if (end > start && isSign(tokens[at], "/")) [sign, at] = [-1, at + 1];
    else if (end > start && isSign(tokens[at], "*") && accepts(at)) [sign, at] = [1, at + 1];
    let factor: Run | undefined;
    if (isSign(tokens[at], "(") && at > end && !inBrackets) {
      const inner = readRun(tokens, at + 1, accepts, true);
      if (inner && isSign(tokens[inner.end], ")")) factor = { ...inner, end: inner.end + 1 };
    } else if (tokens[at]?.kind === "name" && accepts(at)) {
      const unit = findUnit(tokens[at].text);
      if (unit) factor = { terms: [[unit, 1]], names: [tokens[at]], end: at + 1 };
    }
    if (!factor) return end > start ? { terms, names, end } : undefined;
    const { power, length } = powerAt(tokens, factor.end);
    for (const [unit, inner] of factor.terms) terms.push([unit, inner * power * sign]);
    names.push(...factor.names);
    end = factor.end + length;
  }
}

/** Reads `^2`, `^-1` or `^(1/2)`. */
export function powerAt(tokens: readonly Token[], index: number): { power: number; length: number } {
  const ahead = tokens.slice(index, index + 7);
  const shape = ahead
    .map(({ kind, text }) => (kind === "number" ? "n" : kind === "sign" && text.length === 1 ? text : "v"))
    .join("");
  const match = /^\^(-?n|\(-?n(\/n)?\))/.exec(shape)?.[0] ?? "";
  const numbers = ahead.slice(0, match.length).filter(({ kind }) => kind === "number");
  const [above = 1, below = 1] = numbers.map(({ text }) => Number(text));
  const power = ((match.includes("-") ? -1 : 1) * above) / below;
  return Number.isFinite(power) ? { power, length: match.length } : { power: 1, length: 0 };
}

/** Reads a unit that stands alone, such as `uT`, `m/s^2`, `1/s`, `degC` or `%`. */
export function readUnit(text: string): { unit?: Unit; problems: Problem[] } {
  const tokens = joinDegrees(tokenize(text)).map(
    (token): Token => (textAt(text, token.span) === "%" ? { ...token, kind: "name", text: "%" } : token),
  );
  const isReciprocal = tokens[0]?.text === "1" && isSign(tokens[1], "/");
  // Any unit can hold the place of the 1, since its term is dropped.
  if (isReciprocal) tokens[0] = { ...tokens[0], kind: "name", text: "m" };
  const run = readRun(tokens, 0, () => true);
  if (run?.end === tokens.length) {
    const unit = product(run.terms.slice(isReciprocal ? 1 : 0));
    if (unit.scale > 0 && unit.scale < Infinity) return { unit, problems: [] };
  }
  const unknown = tokens.find((token) => token.kind === "name" && !findUnit(token.text));
  const examples = "Write a unit such as `cm`, `uT`, `m/s^2`, `J/(kg K)`, `degC` or `%`.";
  if (!unknown) {
    return {
      problems: [error("invalid-unit", { start: 0, end: text.length }, `\`${text}\` is not a unit.`, examples)],
    };
  }
  const guess = likelyUnit(unknown.text);
  const hint = guess ? `Did you mean \`${guess}\`?` : examples;
  return { problems: [error("unknown-unit", unknown.span, `The unit \`${unknown.text}\` is not known.`, hint)] };
}

export function likelyUnit(name: string): string | undefined {
  // `Nm` is a product before it is a slip for `nm`.
  for (let cut = 1; cut < name.length && name.length <= 4; cut++) {
    const [left, right] = [name.slice(0, cut), name.slice(cut)];
    if (/^[kmM]?(N|J|V|A|Pa)$/.test(left) && /^[cm]?m$|^s$/.test(right)) return `${left} ${right}`;
  }
  return likelyName(name, unitNames());
}
