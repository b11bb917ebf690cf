interface TextPart {
  readonly math: boolean;
  /** Maths comes without its dollars; in plain text `\$` has become `$`. */
  readonly text: string;
  /** The index of its first character in the whole. */
  readonly start: number;
}

/**
 * Pandoc's rule: an opening `$` has no space after it, and the next `$` closes it
 * only with no space before it and no digit after it. So `$5 and $10` is plain.
 */
export function splitMath(text: string): TextPart[] {
  if (!text.includes("$")) return [{ math: false, text, start: 0 }];
  const parts: TextPart[] = [];
  let start = 0;
  const addPlain = (end: number) => {
    if (end > start) parts.push({ math: false, text: text.slice(start, end).replaceAll("\\$", "$"), start });
  };
  for (let at = 0; at < text.length; at++) {
    if (text.startsWith("\\$", at)) at++;
    else if (text[at] === "$") {
      const dollars = text[at + 1] === "$" ? 2 : 1;
      const end = closingDollar(text, at + dollars);
      if (end < 0 || (dollars === 2 && text[end + 1] !== "$")) continue;
      addPlain(at);
      parts.push({ math: true, text: text.slice(at + dollars, end), start: at + dollars });
      start = end + dollars;
      at = start - 1;
    }
  }
  addPlain(text.length);
  return parts;
}

function closingDollar(text: string, from: number): number {
  if (/[\s$]/.test(text[from] ?? " ")) return -1;
  let afterSpace = false;
  for (let at = from; at < text.length; at++) {
    if (text[at] === "$") return afterSpace || /\d/.test(text[at + 1] ?? "") ? -1 : at;
    afterSpace = /\s/.test(text[at]);
    if (text[at] !== "\\") continue;
    // `\text{...}` may hold maths of its own.
    const inner = /^\\(?:text[a-z]*|mbox)\{(?:[^{}]|\{[^{}]*\})*\}/.exec(text.slice(at));
    at += inner ? inner[0].length - 1 : 1;
  }
  return -1;
}
