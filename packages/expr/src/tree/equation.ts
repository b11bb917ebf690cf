import type { Span } from "@plotwright/diagnostics";
import { cover, Refusal } from "../problems.ts";
import type { Syntax } from "../syntax/parse.ts";
import { missingOperand } from "../syntax/refusals.ts";
import { isSign, type Token } from "../syntax/tokens.ts";

/** Reads `a = b` as the comparison `(a) == (b)`. */
export function parseEquation(
  tokens: readonly Token[],
  source: string,
  parse: (side: readonly Token[]) => Syntax,
): Syntax {
  let depth = 0;
  const [sign, second] = tokens.filter((token) => {
    if (isSign(token, "(", ")")) depth += token.text === "(" ? 1 : -1;
    return depth === 0 && isSign(token, "=");
  });
  if (second) throw twoSigns(second.span);
  if (!sign) {
    const whole = parse(tokens);
    let inner = whole;
    while (inner.kind === "group") inner = inner.args[0];
    if (inner.args.length !== 2 || inner.pieces[0]?.text !== "==") refuseCondition(inner);
    return whole;
  }
  const cut = tokens.indexOf(sign);
  if (cut === 0 || cut === tokens.length - 1) throw missingOperand(source, sign, cut === 0 ? "before" : "after");
  if (isSign(tokens[cut + 1], "<", ">")) throw inequality(cover(sign.span, tokens[cut + 1].span));
  const args = [parse(tokens.slice(0, cut)), parse(tokens.slice(cut + 1))];
  args.forEach(refuseCondition);
  return { kind: "comparison", pieces: [{ ...sign, text: "==" }], args, span: cover(args[0].span, args[1].span) };
}

function refuseCondition({ kind, pieces }: Syntax): void {
  const own = pieces.filter((piece) => piece.kind === "sign" || piece.kind === "builtin");
  const sign = own.find(({ text }) => /^([<>]=?|!=|and|or|not)$/.test(text));
  if (sign) throw inequality(sign.span);
  if (kind === "comparison" || own[0]?.text === "==") throw twoSigns(own[own.length - 1].span);
}

function inequality(span: Span): Refusal {
  const hint = "Write `=` for the boundary curve, or shade the condition with a `region` layer and its `where`.";
  return new Refusal("not-an-equation", span, "This is a condition, not an equation.", hint);
}

function twoSigns(span: Span): Refusal {
  return new Refusal(
    "not-an-equation",
    span,
    "An equation has only one `=`.",
    "Give each equation a layer of its own.",
  );
}
