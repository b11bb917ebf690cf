import { likelyName, type Problem, type Span } from "@plotwright/diagnostics";
import { CSS_COLORS } from "../generated/css-colors.ts";
import { colorOf } from "./colors.ts";
import { REFUSED } from "./commands.ts";
import { lengthOf } from "./setting.ts";
import type { MathNode } from "./tree.ts";

/** Why MathJax stopped. */
export interface Failure {
  readonly id: string;
  readonly message: string;
  /** The formula, then each argument within it that was being read. */
  readonly trail: readonly { source: string; unread: number }[];
  readonly macros: readonly string[];
  readonly environments: readonly string[];
}

const MAX_LENGTH = 4000;
const MAX_DEPTH = 30;
const MAX_EMS = 100;
const SYNTAX_HINTS: [RegExp, string][] = [
  [/Script|OpenFor/, "Put something after `^` or `_`, as in `x^{2}`. For an underscore itself, write `\\_`."],
  [/MissingArg/, "Give each argument in braces, as in `\\frac{a}{b}` or `\\sqrt{x}`."],
  [/Delim/, "Follow it with a bracket such as `(`, `[`, `\\{` or `|`, or with `.` for none."],
  [/Left|Right|Middle/, "Pair each `\\left` with a `\\right` in the same group. `\\right.` draws nothing."],
  [/Env|End|Begin/, "Close each `\\begin{name}` with `\\end{name}`."],
  [
    /Misplaced$|Hash/,
    "For the character itself write `\\&` or `\\#`. Columns belong in an environment such as `matrix`.",
  ],
  [/Dim/, "Give a length with its unit, as in `\\hspace{0.5em}`."],
  [/MathMacro|MathMode/, "Move it out of `\\text{...}`, or use `\\mathrm{...}` for upright maths."],
  [/Color|Model|Decimal/, "Write a colour as `\\color{red}`, `\\color{#0072b2}` or `\\color[RGB]{0,114,178}`."],
];

function error(code: string, message: string, hint: string, span: Span): Problem {
  return { severity: "error", code, message, hint, span };
}

function tooComplex(tex: string): Problem {
  const hint = `These limits are fixed. Keep it within ${MAX_LENGTH} characters, ${MAX_DEPTH} levels and ${MAX_EMS} em, and check that no macro is defined in terms of itself.`;
  return error("tex-too-complex", "This maths is too large, or nested too deeply, for a label.", hint, {
    start: 0,
    end: tex.length,
  });
}

/** Faults that MathJax would place badly or not see. */
export function checkSource(tex: string): Problem | undefined {
  if (tex.length > MAX_LENGTH || /\*\s*\{\s*\d{3,}\s*\}\s*[{lcr]/.test(tex)) return tooComplex(tex);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what YAML and JSON make of \beta or \theta
  const control = /[\0\x07\b\v\f\x1b]|[\t\r](?=[a-z])|\n(?=(?:u|abla|eq|ot)\b)/.exec(tex);
  if (control) {
    const hint = "In YAML use single quotes or none. In double quotes, as in JSON, double each backslash: `\\\\theta`.";
    return error("tex-escape", "A backslash in this maths was read as a string escape.", hint, {
      start: control.index,
      end: control.index + 1,
    });
  }
  const open: number[] = [];
  const unbalanced = (at: number, missing: string) =>
    error(
      "tex-unbalanced-braces",
      `This \`${tex[at]}\` has no \`${missing}\` to match it.`,
      `Add the \`${missing}\`, or write \`\\${tex[at]}\` to show a brace.`,
      { start: at, end: at + 1 },
    );
  for (let at = 0; at < tex.length; at++) {
    if (tex[at] === "\\") at++;
    else if (tex[at] === "{" && open.push(at) > MAX_DEPTH) return tooComplex(tex);
    else if (tex[at] === "}" && open.pop() === undefined) return unbalanced(at, "{");
  }
  return open.length > 0 ? unbalanced(open[open.length - 1], "}") : undefined;
}

/** Faults that MathJax leaves to a browser. */
export function checkTree(node: MathNode, tex: string): Problem | undefined {
  const { mathcolor, mathbackground, linebreak, width, height, depth, voffset } = node.attributes;
  for (const color of [mathcolor, mathbackground]) {
    if (color === undefined || colorOf(color)) continue;
    const likely = likelyName(color, Object.keys(CSS_COLORS));
    const hint = likely ? `Did you mean \`${likely}\`?` : "Use a CSS name such as `red`, or hex such as `#0072b2`.";
    return error("tex-unknown-color", `\`${color}\` is not a colour.`, hint, find(tex, color, tex.length));
  }
  if (linebreak === "newline") {
    const hint =
      "Close the maths and break the line outside it, or use `\\begin{aligned}`. If a command was meant, write one backslash.";
    return error("tex-syntax", "A line cannot break inside maths.", hint, find(tex, "\\\\", 0));
  }
  if ([width, height, depth, voffset].some((length) => Math.abs(lengthOf(length, 1) ?? 0) > MAX_EMS))
    return tooComplex(tex);
  for (const child of node.children) {
    const problem = checkTree(child, tex);
    if (problem) return problem;
  }
  return undefined;
}

export function explain({ id, message, trail, macros, environments }: Failure, tex: string): Problem {
  const end = placeOf(trail, tex);
  const command = /\\(?:[a-zA-Z]+|.)/u.exec(message)?.[0];
  const allowed = (names: readonly string[]) => names.filter((name) => !REFUSED.includes(name));
  if (id.startsWith("Max")) return tooComplex(tex);
  if (id === "UndefinedControlSequence" && command) {
    const hint = macroHint(command.slice(1), allowed(macros));
    return error("tex-unknown-command", `\`${command}\` is not a known TeX command.`, hint, find(tex, command, end));
  }
  if (id === "UnknownEnv") {
    const name = /'(.*)'/.exec(message)?.[1] ?? "";
    const likely = likelyName(name, allowed(environments));
    const hint = likely
      ? `Did you mean \`${likely}\`?`
      : "Use `matrix`, `pmatrix`, `bmatrix`, `cases`, `aligned` or `array`.";
    return error("tex-unknown-command", `\`${name}\` is not a known TeX environment.`, hint, find(tex, name, end));
  }
  if (id === "Refused") {
    const name = environments.includes(message) ? message : `\\${message}`;
    const hint =
      "Remove it. AMS maths, `\\color` and `\\ce` need no loading, and labels have no links, styles or numbers.";
    return error("tex-unsupported", `\`${name}\` cannot be used in a label.`, hint, find(tex, name, end));
  }
  if (/^Double(Exp|Sub)/.test(id)) {
    const [sign, name] = id.startsWith("DoubleSub") ? ["_", "subscript"] : ["^", "superscript"];
    // MathJax slips a space in after a script's digit, which makes the unread part one longer.
    const span = id.endsWith("Prime") ? find(tex, "'", end) : find(tex, sign, end + 1);
    const hint = `Group them with braces: \`x${sign}{a${sign}b}\` or \`{x${sign}a}${sign}b\`.`;
    return error("tex-double-script", `This is a second ${name} on one symbol.`, hint, span);
  }
  const hint = SYNTAX_HINTS.find(([pattern]) => pattern.test(id))?.[1] ?? "Check the command's arguments and braces.";
  const reason = message
    .replace("'macro parameter character #'", "#")
    .replace(/'?(\\[a-zA-Z]+(?:\{\w+\*?\})?|[&#^_])'?/g, "`$1`")
    .replace(/^[A-Z]/, (letter) => letter.toLowerCase());
  const culprit = message.match(/\\[a-zA-Z]+/g)?.find((name) => tex.includes(name));
  const span = culprit ? find(tex, culprit, end) : { start: Math.max(0, end - 1), end };
  return error(
    "tex-syntax",
    `This maths cannot be read${id === "Unreadable" ? "" : `: ${reason.replace(/\.$/, "")}`}.`,
    hint,
    span,
  );
}

function macroHint(name: string, macros: readonly string[]): string {
  // `\mum` and `\Deltat` are commands that ran into the next letter.
  const [prefix] = macros
    .filter((known) => known.length > 1 && name.startsWith(known) && name.length - known.length < 3)
    .sort((a, b) => b.length - a.length);
  if (/^(SI|si|qty|unit|num)$/.test(name)) return "Write a quantity as `\\pu{3 m/s}` or `3\\,\\mathrm{m/s}`.";
  const sameInitial = macros.filter((known) => known[0] === name[0]);
  const likely = likelyName(name, [...sameInitial, ...macros]);
  const cures = [likely, prefix && `${prefix} ${name.slice(prefix.length)}`]
    .filter(Boolean)
    .map((cure) => `\`\\${cure}\``);
  return cures.length > 0 ? `Did you mean ${cures.join(" or ")}?` : `For an upright word write \`\\mathrm{${name}}\`.`;
}

/** How far into the formula the parser had read. */
function placeOf(trail: Failure["trail"], tex: string): number {
  let end = tex.length;
  const whole = trail[0]?.source ?? tex;
  for (const { source, unread } of trail) {
    const start = whole.lastIndexOf(source, end - source.length);
    if (start < 0) break;
    end = start + Math.max(0, source.length - Math.max(0, unread));
  }
  return end;
}

/** The last `text` that ends by `end`, or else the first, or else everything. */
function find(tex: string, text: string, end: number): Span {
  const before = tex.lastIndexOf(text, end - text.length);
  const start = before >= 0 ? before : tex.indexOf(text);
  return start >= 0 ? { start, end: start + text.length } : { start: 0, end: tex.length };
}
