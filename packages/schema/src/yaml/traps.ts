// Text that YAML reads as something else than its writer meant.
import type { Problem } from "@plotwright/diagnostics";
import { error, type ScalarNode, type Source } from "../tree.ts";
import { quoted, quoteHint, restOfLine, shown } from "./quoting.ts";

const MEANINGS: Record<string, string> = {
  "|": "the start of a block of text",
  ">": "the start of a block of text",
  "*": "a reference to an anchor",
  "&": "the name of an anchor",
  "!": "a type tag",
  "[": "the start of a list",
  "{": "the start of a mapping",
  "-": "an item of a list",
  "?": "the mark of a key",
};

export function specialStart(start: number, value: string): Problem {
  const meaning = MEANINGS[value[0]] ?? "a reserved sign";
  const message = `YAML reads ${shown(value[0])} at the start of a value as ${meaning}.`;
  return error("yaml-needs-quotes", { start, end: start + value.length }, message, quoteHint(value));
}

/** What `yaml.dump` writes for anything but Python's plain types. `tag` is what follows `!!python/`. */
export function pythonObject(start: number, tag: string): Problem {
  const [what, cure] = tag.includes("numpy")
    ? ["a NumPy value", "Convert arrays and NumPy numbers with `.tolist()`"]
    : tag === "tuple"
      ? ["a Python tuple", "Convert tuples with `list()`"]
      : ["a Python object", "Convert it to a plain `dict`, `list`, `float` or `str`"];
  const span = { start, end: start + `!!python/${tag}`.length };
  const hint = `${cure}. Write the file with \`yaml.safe_dump\`, which makes no such tags.`;
  return error("yaml-needs-quotes", span, `This tag marks ${what}, which only Python can read.`, hint);
}

/** For `*name` with no anchor before it. `value` is all that a reader would take for the value. */
export function missingAnchorHint(name: string, value: string, after: string): string {
  if (value !== `*${name}` || !/^[\w-]+$/.test(name)) return quoteHint(value);
  if (new RegExp(`&${name}\\s`).test(after)) return `Move the value marked \`&${name}\` above its first use.`;
  return `Define the anchor first: put \`&${name}\` before an earlier value. If this is text, write ${shown(quoted(value))}.`;
}

export function commentedOut(start: number, value: string): Problem {
  const message = `YAML reads ${shown(value)} as a comment, which leaves no value.`;
  return error("yaml-comment", { start, end: start + value.length }, message, quoteHint(value));
}

export function missingSpace(start: number, key: string): Problem {
  const message = `With no space after the colon, YAML does not read ${shown(key)} as a key.`;
  const span = { start, end: start + key.length + 1 };
  return error("yaml-missing-space", span, message, `Put a space after ${shown(`${key}:`)}.`);
}

export function splitAtComma(start: number, value: string): Problem {
  const message = `Inside \`{...}\` or \`[...]\`, YAML splits ${shown(value)} at the comma.`;
  return error("yaml-comma", { start, end: start + value.length }, message, quoteHint(value));
}

/** `[1,000, 2,000]` is four numbers. Commas both with and without a space give the slip away. */
export function thousandsInList(start: number, list: string): Problem | undefined {
  if (!/^\[[\d\s,.+-]*\]$/.test(list) || !/,\s+[\d+-]/.test(list) || /,(?!\s|\d{3}(?!\d))/.test(list)) return undefined;
  const grouped = /(?<![\d.])\d{1,3}(,\d{3})+/.exec(list);
  if (!grouped) return undefined;
  const span = { start: start + grouped.index, end: start + grouped.index + grouped[0].length };
  const hint = `Write ${shown(grouped[0].replaceAll(",", ""))}. If they are separate numbers, put a space after the comma.`;
  return error("yaml-comma", span, `YAML splits ${shown(grouped[0])} at the comma.`, hint);
}

/** `title: Run #3` is valid, and loses the number. A space after the `#` shows that a comment was meant. */
export function lostToComment(node: ScalarNode, text: string): Problem | undefined {
  const lost = node.style === "plain" && /^([ \t]+)(#[^\s#].*)/.exec(restOfLine(text, node.end));
  if (!lost) return undefined;
  const start = node.end + lost[1].length;
  return {
    severity: "warning",
    code: "yaml-comment",
    message: `YAML reads ${shown(lost[2].trimEnd())} as a comment, so the text is only ${shown(node.written)}.`,
    hint: `${quoteHint(node.written + lost[0].trimEnd())} If it is a comment, put a space after the \`#\`.`,
    span: { start, end: node.end + lost[0].length },
  };
}

const VALID_ESCAPE = /^(?:[0abtnvfre"/\\N_LP \t\r\n]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})/;
const TEX_WORD = /^(?:nu|nabla|neq?|theta|tau|times|tanh?|text[a-z]*|tilde|rho|right(?:arrow)?|rangle)$/;
const TEX_ONLY_WORD = /^(?:nabla|neq|theta|rho)$/;
const MATHS = /\$(?=\S)[^$]*[^\s$]\$(?!\d)/g;

/** In double quotes `\theta` is a tab and "heta". Tells such slips from the `\n` and `\t` that people mean. */
export function swallowedBackslash(node: ScalarNode, source: Source): Problem | undefined {
  const raw = source.text.slice(node.start + 1, node.end - 1);
  if (!raw.includes("\\")) return undefined;
  const maths = [...raw.matchAll(MATHS)];
  for (const { 0: sequence, index } of raw.matchAll(/\\(?:[a-zA-Z]+|[\s\S])/g)) {
    const word = sequence.slice(1);
    const valid = VALID_ESCAPE.test(raw.slice(index + 1, index + 10));
    const inMaths = maths.some((match) => match.index < index && index < match.index + match[0].length);
    const startsWord = index === 0 || /[\s(]/.test(raw[index - 1]);
    const isTex =
      /^[abefvLPN][a-zA-Z]/.test(word) ||
      (inMaths && /^[ntr][a-zA-Z]/.test(word)) ||
      (startsWord && TEX_WORD.test(word)) ||
      TEX_ONLY_WORD.test(word);
    if (valid && !isTex) continue;

    const start = node.start + 1 + index;
    const language = source.isJson ? "JSON" : "YAML";
    const message = valid
      ? `In double quotes, ${language} reads the ${shown(sequence.slice(0, 2))} of ${shown(sequence)} as a control character.`
      : `In double quotes, ${language} reads ${shown(sequence)} as an escape, and knows no such one.`;
    const doubled = shown(`\\${sequence}`);
    const hint = source.isJson
      ? `Double the backslash: ${doubled}.`
      : `Use single quotes, ${shown(quoted(raw))}, or double the backslash: ${doubled}.`;
    return error("yaml-escape", { start, end: start + sequence.length }, message, hint);
  }
  return undefined;
}
