/** TeX's classes of atom, numbered as in MathJax. */
export const Atom = { none: -1, ord: 0, op: 1, bin: 2, rel: 3, open: 4, close: 5, punct: 6, inner: 7 } as const;

/** A MathML element. */
export interface MathNode {
  readonly kind: string;
  readonly text: string;
  readonly children: readonly MathNode[];
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly atom: number;
  /** 1 in a script, 2 in a script's script. */
  readonly level: number;
  readonly display: boolean;
  /** Under a bar, where superscripts are set lower. */
  readonly cramped: boolean;
  /** A row between `\left` and `\right`. */
  readonly fenced: boolean;
}

/** The one element inside any plain groups. */
export function unwrap(node: MathNode): MathNode {
  const isGroup = node.kind === "mrow" || node.kind === "TeXAtom";
  return isGroup && node.children.length === 1 ? unwrap(node.children[0]) : node;
}

export function hasScripts({ kind }: MathNode): boolean {
  return /^m(su[bp]|under|over)/.test(kind);
}

/** The base, and what is set below and above it. */
export function scriptsOf({ kind, children }: MathNode): [MathNode, MathNode | undefined, MathNode | undefined] {
  const [base, first, second] = children;
  return kind === "msup" || kind === "mover" ? [base, undefined, first] : [base, first, second];
}

/** `^\circ` is how TeX writes a degree sign. */
export function isDegree(script: MathNode | undefined): boolean {
  return script !== undefined && unwrap(script).text === "∘";
}

const ACCENTS = "^~¯˙¨˘ˇ´`˚→\u20db\u20dc";
const COMBINING = "\u0302\u0303\u0304\u0307\u0308\u0306\u030c\u0301\u0300\u030a\u20d7\u20db\u20dc";

/** The combining mark that an accent stands for. */
export function accentMark(node: MathNode | undefined): string | undefined {
  if (node?.kind !== "mo" || node.attributes.accent !== "true" || node.text.length !== 1) return undefined;
  return node.text === "→" && node.attributes.stretchy === "true" ? undefined : COMBINING[ACCENTS.indexOf(node.text)];
}
