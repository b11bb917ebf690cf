import { lettersOf } from "./alphabets.ts";
import { lengthOf } from "./setting.ts";
import { spacesIn } from "./spacing.ts";
import { accentMark, hasScripts, isDegree, type MathNode, scriptsOf, unwrap } from "./tree.ts";

const RAISED = ["0123456789+−=()abcdefghijklmnoprstuvwxyzT′″‴⁗∗†∘", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ′″‴⁗*†°"];
const LOWERED = ["0123456789+−=()aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"];

/** A formula as one line of plain Unicode, for alt text and search. */
export function readingOf(tree: MathNode): string {
  return read(tree).replace(/\s+/g, " ").trim();
}

function read(node: MathNode): string {
  const { kind, children, attributes } = node;
  if (node.text !== "") return lettersOf(node.text, attributes.mathvariant);
  if (hasScripts(node)) return readScripts(node);
  switch (kind) {
    case "mphantom":
      return "";
    case "mspace":
      return (lengthOf(attributes.width, 1) ?? 0) > 0.12 ? " " : "";
    case "mfrac":
      if (lengthOf(attributes.linethickness, 1) === 0) return children.map(read).join("; ");
      return `${grouped(read(children[0]), /[\s+−/±]/)}/${grouped(read(children[1]))}`;
    case "msqrt":
    case "mroot":
      return `${script(children[1], RAISED, "")}√${grouped(read(children[0]))}`;
    case "mtable":
      return children.map((row) => row.children.map(readingOf).join(" ")).join("; ");
    default:
      return readRow(children);
  }
}

function readRow(row: readonly MathNode[]): string {
  const spaces = spacesIn(row);
  const texts = row.map((node, index) => (spaces[index] > 0 ? " " : "") + read(node));
  const touches = (text = "") => /^[^\s()[\]{}⟨⟩|,;]/.test(text);
  return texts
    .map((text, index) => {
      const node = unwrap(row[index]);
      // Run together, `1/2x`, `31/2` and `k_BT` would say something else.
      const isTouched =
        touches(texts[index + 1]) || (touches(text) && /[\w\u0391-\u03f6]$/.test(texts[index - 1] ?? ""));
      if (node.kind === "mfrac" && isTouched) return text.replace(/\S.*/s, "($&)");
      const runsOn = hasScripts(node) && /[_^][^()]*$/.test(text) && /^[\w\u0391-\u03f6]/.test(texts[index + 1] ?? "");
      return runsOn ? `${text} ` : text;
    })
    .join("");
}

function readScripts(node: MathNode): string {
  const [baseNode, below, above] = scriptsOf(node);
  const base = read(baseNode);
  const marks = (part: MathNode | undefined, bar: string) => {
    const text = part && unwrap(part).text;
    return text === "―" ? bar : text === "→" && part?.attributes.accent === "true" ? "\u20d7" : accentMark(part);
  };
  const mark = node.kind === "mover" ? marks(above, "\u0305") : node.kind === "munder" && marks(below, "\u0332");
  if (mark) return mark === "\u0305" || mark === "\u0332" ? base.replace(/./gu, `$&${mark}`) : base + mark;
  if (/^[⏜-⏟]$/.test((above ?? below)?.text ?? "")) return `(${base})`;
  const whole = unwrap(baseNode).kind === "mfrac" ? `(${base})` : base;
  return whole + script(below, LOWERED, "_") + (isDegree(above) ? "°" : script(above, RAISED, "^"));
}

function script(node: MathNode | undefined, [plain, forms]: string[], sign: string): string {
  const text = node ? readingOf(node) : "";
  const characters = [...text].map((character) => forms[plain.indexOf(character)]);
  return characters.every(Boolean) ? characters.join("") : sign + grouped(text, /[\s+−/=,→]/);
}

/** Brackets all but a number, a differential or one symbol with its scripts, unless told what needs them. */
function grouped(text: string, needsBrackets = /^(?![\d.]+$|√|[d∂]?.[\u0300-\u036f²³¹\u2070-\u209cᵢ]*$)/u): string {
  return needsBrackets.test(text.trim()) && !/^\([^()]*\)$/.test(text) ? `(${text.trim()})` : text;
}
