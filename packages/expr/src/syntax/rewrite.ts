import type { Problem, Span } from "@plotwright/diagnostics";
import { cover, Refusal, textAt, warning } from "../problems.ts";
import * as refuse from "./refusals.ts";
import { isSign, startsOperand, type Token } from "./tokens.ts";

/** A token in the grammar of mathjs. One that was added takes the span of what it stands for. */
export interface Piece extends Omit<Token, "kind"> {
  /** A `builtin` is a function written as a sign, which no definition can replace. */
  readonly kind: Token["kind"] | "function" | "builtin";
}

interface Reading {
  readonly source: string;
  readonly problems: Problem[];
  /** Whether the name at `index` is a function, and not a value that may multiply a bracket. */
  isFunction(tokens: readonly Token[], index: number): boolean;
  inverseOf(name: string): string | undefined;
}

/** Something opened and not yet closed. `not` and `√` have no closing sign of their own. */
interface Frame {
  readonly opener: "(" | "call" | "|" | "?" | "not" | "√";
  readonly span: Span;
  /** What follows the closing bracket: the power in `sin^2(x)`. */
  readonly tail?: readonly Piece[];
}

const MAX_NESTING = 64;
const INFIX = ["+", "-", "*", "/", "^", "mod", "<", "<=", ">", ">=", "==", "!=", "and", "or", "?"];
const CLOSER = { "(": ")", call: ")", "|": "|" };

/**
 * Checks the order of the tokens, and turns notation that mathjs lacks into notation that it has.
 * What comes out always parses, so every fault is worded here, in terms of what the user wrote.
 */
export function rewrite(tokens: readonly Token[], reading: Reading): Piece[] {
  return new Rewriter(tokens, reading).run();
}

class Rewriter {
  private readonly tokens: readonly Token[];
  private readonly reading: Reading;
  private readonly source: string;
  private readonly pieces: Piece[] = [];
  private readonly frames: Frame[] = [];
  private index = 0;
  private wantsOperand = true;
  /** A closing bar that could also have been an opening one. */
  private doubtfulBar?: Span;

  constructor(tokens: readonly Token[], reading: Reading) {
    this.tokens = tokens;
    this.reading = reading;
    this.source = reading.source;
  }

  run(): Piece[] {
    for (; this.index < this.tokens.length; this.index++) {
      if (this.wantsOperand) this.readOperand(this.tokens[this.index]);
      else this.readOperator(this.tokens[this.index]);
    }
    const open = this.frames.at(-1);
    const last = this.tokens[this.index - 1];
    if (this.wantsOperand && !isSign(last, "(")) throw refuse.missingOperand(this.source, last, "after");
    if (open && this.enclosing()) throw this.unclosed();
    this.closeImplied();
    return this.pieces;
  }

  private readOperand(token: Token): void {
    const { kind, text, span } = token;
    const next = this.tokens[this.index + 1];
    if (kind === "foreign" || (kind === "name" && this.reading.isFunction(this.tokens, this.index)))
      this.readCall(token);
    else if (kind !== "sign") {
      this.pieces.push(token);
      this.wantsOperand = false;
    } else if (text === "-" || text === "+") this.pieces.push(token);
    else if (text === "(") this.open("(", span);
    else if (text === "|") this.openBuiltin("abs", "|", span);
    else if (text === "√" && isSign(next, "(")) this.openBuiltin("sqrt", "(", span, this.tokens[++this.index].span);
    else if (text === "√") this.openBuiltin("sqrt", "√", span);
    // In mathjs, `not x > 1` would negate only x.
    else if (text === "not" || text === "!") this.openBuiltin("not", "not", span);
    else if (text === "mod" && textAt(this.source, span) === text && isSign(next, "(")) this.readCall(token);
    else if (text === ")" && isSign(this.tokens[this.index - 1], "(") && this.frames.at(-1)?.opener === "call") {
      this.close(span);
    } else if (isSign(token, ...INFIX, ")", ",") || (text === ":" && this.enclosing()?.opener === "?")) {
      throw refuse.missingOperand(this.source, token, "before");
    } else throw refuse.misplaced(this.source, this.tokens, this.index);
  }

  private readOperator(token: Token): void {
    const { text, span } = token;
    const next = this.tokens[this.index + 1];
    if (!isSign(token, "^", "!")) this.closeRoots(token);
    const opener = this.enclosing()?.opener;
    if (token.kind === "number") throw refuse.missingOperator(this.source, span);
    if (startsOperand(token)) {
      this.wantsOperand = true;
      this.readOperand(token);
    } else if (text === "|") this.readBar(token, next);
    else if (text === "!") {
      if (isSign(next, "!")) throw refuse.misplaced(this.source, this.tokens, this.index + 1);
      this.pieces.push(token);
    } else if (text === ")") {
      if (!opener)
        throw new Refusal("unbalanced-bracket", span, "This `)` closes nothing.", "Remove it, or add its `(`.");
      if (opener !== "(" && opener !== "call") throw this.unclosed();
      this.closeImplied();
      this.close(span);
    } else if (text === ":" && opener === "?") {
      this.closeImplied();
      this.close(this.tokens[this.index - 1].span);
      this.infix(token);
    } else if (INFIX.includes(text) || (text === "," && opener === "call")) {
      // `5% + 1` would otherwise pass as a remainder.
      if (/^\S%\s+[-+−]/.test(this.source.slice(span.start - 1)))
        throw refuse.missingOperand(this.source, token, "after");
      if (isSign(token, "and", "or", "?", ",")) this.closeImplied();
      this.infix(token);
      // Without brackets, mathjs reads the end of `a ? b ? c : d : e` as a range.
      if (text === "?") this.open("?", span, next?.span);
    } else throw refuse.misplaced(this.source, this.tokens, this.index);
  }

  /** A bar after a value closes an open bar; else two are `or`, and one opens a factor, as in `2|x|`. */
  private readBar(token: Token, next: Token | undefined): void {
    if (this.enclosing()?.opener === "|") {
      if (startsOperand(next)) this.doubtfulBar ??= token.span;
      this.closeImplied();
      this.close(token.span);
    } else if (next && isSign(next, "|") && next.span.start === token.span.end) {
      this.index++;
      this.readOperator({ kind: "sign", text: "or", span: cover(token.span, next.span) });
    } else {
      if (this.doubtfulBar) {
        const message = "These bars are read as side by side, `abs(a) b abs(c)`, not as nested.";
        const span = cover(this.doubtfulBar, token.span);
        this.reading.problems.push(
          warning("ambiguous-bars", span, message, "Write `abs(...)`, or `*` between the factors."),
        );
        this.doubtfulBar = undefined;
      }
      this.openBuiltin("abs", "|", token.span);
    }
  }

  private readCall(name: Token): void {
    const power = this.powerAfterName();
    const head = cover(name.span, (power.at(-1) ?? name).span);
    if (power.some((token) => isSign(token, "-"))) {
      throw refuse.negativeFunctionPower(this.source, head, name.text, this.reading.inverseOf(name.text));
    }
    this.index += power.length + 1;
    const bracket = this.tokens[this.index];
    if (isSign(bracket, "=")) throw refuse.misplaced(this.source, this.tokens, this.index);
    if (!isSign(bracket, "(")) throw refuse.missingBrackets(this.source, head, name, this.tokens.slice(this.index));
    if (power.length > 0) this.sign("(", name.span);
    this.pieces.push(name.kind === "foreign" ? name : { ...name, kind: "function" });
    const tail: Piece[] = power.length > 0 ? [...power, { kind: "sign", text: ")", span: head }] : [];
    this.open("call", bracket.span, bracket.span, tail);
  }

  /** The tokens of `^2`, `^n`, `^-1` or `^(2)`, if the name has such a power. */
  private powerAfterName(): Token[] {
    const ahead = this.tokens.slice(this.index + 1, this.index + 6);
    const shape = ahead.map((token) => (token.kind === "sign" ? token.text : "v")).join("");
    return ahead.slice(0, /^\^(-?v|\(-?v\))/.exec(shape)?.[0].length ?? 0);
  }

  private sign(text: string, span: Span): void {
    this.pieces.push({ kind: "sign", text, span });
  }

  private infix(token: Token): void {
    this.pieces.push(token);
    this.wantsOperand = true;
  }

  private open(opener: Frame["opener"], span: Span, bracket = span, tail?: Piece[]): void {
    if (this.frames.push({ opener, span, tail }) > MAX_NESTING) {
      throw refuse.tooComplex(span, `is nested more than ${MAX_NESTING} deep`);
    }
    this.sign("(", bracket);
    this.wantsOperand = true;
  }

  private openBuiltin(name: string, opener: Frame["opener"], span: Span, bracket = span): void {
    this.pieces.push({ kind: "builtin", text: name, span });
    this.open(opener, bracket);
  }

  private close(span: Span): void {
    this.sign(")", span);
    this.pieces.push(...(this.frames.pop()?.tail ?? []));
    this.wantsOperand = false;
  }

  /** The innermost frame that waits for a closing sign. */
  private enclosing(): Frame | undefined {
    return this.frames.findLast(({ opener }) => opener !== "not" && opener !== "√");
  }

  private closeImplied(): void {
    while (this.frames.at(-1) !== this.enclosing()) this.close(this.pieces[this.pieces.length - 1].span);
  }

  /** A bare `√` covers one value and its power. */
  private closeRoots(next: Token): void {
    for (let root = this.frames.at(-1); root?.opener === "√"; root = this.frames.at(-1)) {
      const last = this.tokens[this.index - 1].span;
      this.close(last);
      if (!startsOperand(next) || isSign(next, "√") || next.kind === "unit") continue;
      const covered = this.source.slice(root.span.end, last.end).trim();
      const message = `This root is read as \`sqrt(${covered})\`, times what follows.`;
      const hint = "Put brackets around all that is under the root.";
      this.reading.problems.push(warning("ambiguous-root", cover(root.span, next.span), message, hint));
    }
  }

  private unclosed(): Refusal {
    const { opener, span } = this.enclosing() as Frame;
    if (opener === "?") {
      const hint = "Give both values, as in `x < 0 ? 0 : x`. `NaN` leaves a gap.";
      return new Refusal("incomplete-conditional", span, "This `?` has no `:`.", hint);
    }
    const hint = `Add the closing \`${CLOSER[opener as keyof typeof CLOSER]}\`.${opener === "|" ? " For “either”, write `or`." : ""}`;
    return new Refusal("unbalanced-bracket", span, `This \`${textAt(this.source, span)}\` is never closed.`, hint);
  }
}
