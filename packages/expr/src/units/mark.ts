import type { Problem } from "@plotwright/diagnostics";
import { cover, Refusal, textAt, warning } from "../problems.ts";
import { spellOut } from "../syntax/spelling.ts";
import { isSign, startsOperand, type Token, touches } from "../syntax/tokens.ts";
import type { Names } from "../tree/names.ts";
import { joinDegrees, powerAt, type Run, readRun } from "./notation.ts";
import { findUnit, USUAL_SYMBOLS } from "./table.ts";
import { product } from "./unit.ts";

/** Units that are also common names, each with a spelling that is not. */
const LONG_NAMES =
  "t:tonne g:gram h:hour l:litre L:litre b:bit B:byte m:meter s:second A:ampere K:kelvin N:newton \
V:volt T:tesla J:joule W:watt C:coulomb F:farad H:henry S:siemens";

export function longName(name: string): string | undefined {
  return name.length === 1 ? new RegExp(`\\b${name.replace(/\W/, "_")}:(\\w+)`).exec(LONG_NAMES)?.[1] : undefined;
}

/** Makes one token of each unit that follows a number, and warns where the other reading is likely too. */
export function markUnits(
  written: readonly Token[],
  source: string,
  namesAt: (token: Token) => Names,
  problems: Problem[],
): Token[] {
  if (written.length === 2 && written[0].kind === "number" && textAt(source, written[1].span) === "%") {
    return [written[0], { kind: "unit", text: "%", span: written[1].span, unit: findUnit("%") }];
  }
  const tokens = source.includes("°") ? joinDegrees(written) : written;
  const isTaken = (token: Token) => {
    const value = namesAt(token).value(token.text);
    // `h: 2 h` cannot mean itself.
    return value !== undefined && !(value.kind === "defined" && value.definition === namesAt(token).owner);
  };
  const couldBeUnit = (index: number) => {
    const token = tokens[index];
    // In `9.8 m/s^2 * h`, the spaces end the unit.
    if (token.kind === "sign") return touches(tokens, index) || source[token.span.start] > "~";
    if (!namesAt(token).callable(token.text)) return !(isSign(tokens[index + 1], "(") && touches(tokens, index + 1));
    return !startsOperand(tokens[index + 1 + powerAt(tokens, index + 1).length]);
  };
  const isFree = (index: number) => !(tokens[index].kind === "name" && isTaken(tokens[index])) && couldBeUnit(index);

  const marked: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const isDegree = token.kind === "name" && token.text[0] === "°";
    const before = tokens[index - 1];
    const mayStart =
      token.kind === "name" &&
      (followsNumber(tokens, index) ||
        (token.text === "°" && before && (before.kind !== "sign" || before.text === ")")));
    const run = mayStart ? readRun(tokens, index, isFree) : undefined;
    if (mayStart && (run || isSign(tokens[index + 1], "/"))) {
      const whole = readRun(tokens, index, couldBeUnit);
      const problem = whole && shadowed(tokens, index, whole, run, source, isTaken);
      if (problem) problems.push(problem);
    }
    if (!run) {
      if (isDegree) {
        const hint = `Write a number before it, as in \`20${token.text}\`.`;
        throw new Refusal("unsupported-syntax", token.span, `\`${token.text}\` must follow a number.`, hint);
      }
      marked.push(token);
      continue;
    }
    const span = cover(token.span, tokens[run.end - 1].span);
    const doubt = doubtful(tokens, index, run, source, isTaken);
    if (doubt) problems.push(doubt);
    marked.push({ kind: "unit", text: textAt(source, span), span, unit: product(run.terms) });
    index = run.end - 1;
  }
  return marked;
}

/** A number is also `10^-3`, `(1/2)` or `2 pi`, but not the exponent of `x^2`. */
function followsNumber(tokens: readonly Token[], index: number): boolean {
  let at = index - 1;
  if (tokens[at]?.kind === "name") return spellOut(tokens[at].text) === "pi" && /^(rad|deg)/.test(tokens[index].text);
  if (isSign(tokens[at], ")")) {
    do at--;
    while (tokens[at]?.kind === "number" || isSign(tokens[at], "+", "-", "*", "/", "^") || isPi(tokens[at]));
    if (!isSign(tokens[at], "(") || /name|foreign/.test(tokens[at - 1]?.kind)) return false;
  } else if (tokens[at]?.kind !== "number") return false;
  if (isSign(tokens[at - 1], "-", "+")) at--;
  return !isSign(tokens[at - 1], "^") || tokens[at - 2]?.kind === "number";
}

function isPi(token: Token | undefined): boolean {
  return token?.kind === "name" && spellOut(token.text) === "pi";
}

/** For `9.8 m/s^2` where `m` or `s` is defined. `2 h/g` and `5 cm/t` are formulas, and pass. */
function shadowed(
  tokens: readonly Token[],
  start: number,
  whole: Run,
  taken: Run | undefined,
  source: string,
  isTaken: (token: Token) => boolean,
): Problem | undefined {
  const name = whole.names.find(isTaken);
  if (!name || whole.names.length < 2) return undefined;
  const [first, second] = whole.names.map(({ text }) => text);
  const isLikely = taken
    ? /^([mshgKANVJW]|..+)$/.test(name.text)
    : (first === "m" && second === "s") || whole.names.some((other) => other.text.length > 1 && !isTaken(other));
  if (!isLikely) return undefined;
  const span = cover(tokens[start].span, tokens[whole.end - 1].span);
  const message = `In \`${textAt(source, span)}\`, \`${name.text}\` is read as your own \`${name.text}\`, not as a unit.`;
  const long = longName(name.text);
  const forUnit = long ? `write \`${long}\` or rename yours` : "rename yours";
  const forValue = taken ? "put the number and its unit in brackets" : "write `*` after the number";
  return warning("shadowed-unit", name.span, message, `For the unit, ${forUnit}. For your value, ${forValue}.`);
}

/** For `2 t`, `0.5 m v^2` and `2 mg`, where a forgotten definition or `*` would pass as a unit. */
function doubtful(
  tokens: readonly Token[],
  start: number,
  { names, terms, end }: Run,
  source: string,
  isTaken: (token: Token) => boolean,
): Problem | undefined {
  const isFactor = isSign(tokens[end], "*", "/") || isSign(tokens[start - 2], "*", "/");
  const name = names.find((token, place) => {
    const { text } = token;
    if (text.length === 2 && [...text].every((letter) => isTaken({ ...token, text: letter }))) return true;
    // Nobody weighs in attotonnes.
    if (/^[acdmnruyz]t$/.test(text)) return true;
    if (!longName(text)) return false;
    if (place > 0) return text === "t" || (terms[place][1] > 0 && /[gbl]/.test(text)) || isHeight(place);
    // Nobody writes a product with 0 or 1.
    if (names.length > 1 || /^[01]$/.test(tokens[start - 1].text)) return false;
    return (
      /[tgb]/.test(text) || startsOperand(tokens[end]) || (isFactor && (/[hlL]/.test(text) || touches(tokens, start)))
    );
  });
  function isHeight(place: number): boolean {
    return names[place].text === "h" && terms[place][1] > 0 && !/[WA]$/.test(names[place - 1].text);
  }
  if (!name) return undefined;
  const long = longName(name.text);
  const shown = textAt(source, cover(tokens[start - 1].span, tokens[end - 1].span));
  const message = `In \`${shown}\`, \`${name.text}\` is read as ${long ? `the unit ${long}` : "a unit, not as a product"}.`;
  const constant = USUAL_SYMBOLS.get(name.text);
  const offer = constant ? ` There is also the constant \`${constant}\`.` : "";
  const hint = long
    ? `Write \`${long}\` if that is meant, or else add \`${name.text}\` under \`define\`.${offer}`
    : `Write \`${[...name.text].join("*")}\` for the product, or the unit's full name, such as \`milligram\`.`;
  return warning("ambiguous-unit", name.span, message, hint);
}
