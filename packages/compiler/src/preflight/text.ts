import type { Site } from "@plotwright/diagnostics";
import { warn } from "@plotwright/diagnostics/internal";
import type { PlacedText } from "@plotwright/layout/internal";
import type { GlyphRun } from "@plotwright/scene";
import type { Journal } from "./journals.ts";
import { isNear, isOfTheme, type Setting } from "./settings.ts";
import { leavesOf, oneOf, quoted, rounded, type Submission } from "./submission.ts";

/** The keys that style each role's text. */
const STYLED_BY: Readonly<Record<PlacedText["role"], string>> = {
  title: "^title",
  subtitle: "^subtitle",
  caption: "^caption",
  "axis-label": "[a-zA-Z]\\d?\\.label",
  "tick-label": "ticks",
  "legend-title": "(legend\\.title|Scale\\.label)",
  "legend-label": "(legend\\.text|layers\\.\\d+\\.label)",
  "panel-title": "\\.title",
  "panel-letter": "letter",
  "panel-caption": "[cC]aptions?(\\.\\d+)?",
  annotation: "layers\\.\\d+(\\.(text|labels?))?",
  "point-label": "layers\\.\\d+(\\.(text|labels?))?",
};

/** The sizes of a formula's levels. A lone fraction has no glyph at its text's own size. */
const LEVELS = [1, 0.72, 0.58];

interface Fault {
  readonly code: string;
  /** Of the texts with one cause, the worst is named. */
  readonly excess: number;
  /** It follows the text's name. */
  readonly trouble: string;
  readonly cure: string;
}

export function checkText(
  { spec, site, layout, theme }: Submission,
  journal: Journal,
  settings: readonly Setting[],
): void {
  const worst = new Map<string, Fault & { site: Site; text: PlacedText }>();
  const blame = (text: PlacedText, fault: Fault, causes: readonly Setting[], isThemes = false) => {
    const places: [string, Site][] = causes.map(({ name, path }) => [name, site.at(...path)]);
    if (places.length === 0) places.push(isThemes ? ["theme", site.at("theme")] : [text.role, text.site ?? site]);
    for (const [name, at] of places) {
      const key = `${fault.code} ${name}`;
      // These two size all text in proportion, so their value is not the text's size.
      const isBroad = name === "theme.fontSize" || name === "theme.scale";
      const cure = isBroad
        ? `${fault.code === "journal-text-large" ? "Lower" : "Raise"} or remove \`${name.slice(6)}\`: all text keeps in proportion to it.`
        : fault.cure;
      if (fault.excess > (worst.get(key)?.excess ?? 0)) worst.set(key, { ...fault, cure, site: at, text });
    }
  };

  const styling = new Map<string, Setting[]>();
  const ownSettings = ({ role, text }: PlacedText, key: "size" | "font") => {
    const pattern = `${STYLED_BY[role]}\\.${key}$`;
    const all = styling.get(pattern) ?? settings.filter((one) => !isOfTheme(one) && new RegExp(pattern).test(one.name));
    styling.set(pattern, all);
    const exact = all.filter((one) => one.text === text);
    // Markup is drawn otherwise than it is written, and an axis adds its unit.
    const maybe = ({ text: written }: Setting) =>
      written === undefined || /[$<{]/.test(written) || text.startsWith(written);
    return exact.length > 0 ? exact : all.filter(maybe);
  };

  for (const text of layout.texts) {
    const runs = leavesOf([text.node]).flatMap((node) => (node.kind === "text" ? node.runs.filter(isInk) : []));
    if (runs.length === 0) continue;
    const style = theme.theme.text[text.role];

    const ownSizes = ownSettings(text, "size");
    const size = sizeOf(runs, [...ownSizes.map(({ value }) => Number(value)), style.size], style.leastScriptSize);
    const fault = sizeFault(text, size, Math.min(...runs.map((run) => run.size)), journal);
    if (fault) {
      const own = ownSizes.filter(({ value }) => isNear(value, size));
      const cure = "Give it more room or shorten it, and remove any TeX command that sizes it.";
      if (own.length > 0) blame(text, fault, own);
      else if (isNear(style.size, size)) blame(text, fault, overrideOf(settings, text.role, "size"), true);
      else blame(text, { ...fault, cure }, []);
    }

    for (const family of journal.fonts ? new Set(runs.map(({ face }) => familyOf(face.name))) : []) {
      if (!journal.fonts || journal.fonts.includes(family)) continue;
      const isBundled = ["Arial", "Times", "Courier"].includes(family);
      const names = ({ value }: Setting) =>
        familyOf(String(value)) === family || (!isBundled && Object.hasOwn(spec.fonts ?? {}, value));
      const own = ownSettings(text, "font").filter(names);
      const causes = own.length > 0 ? own : overrideOf(settings, text.role, "font").filter(names);
      if (causes.length === 0 && isFallback(family)) continue;
      const trouble = `is set in ${family}, and ${journal.name} asks for ${oneOf(journal.fonts)}`;
      const cure = "Use `font: sans`, which has Arial's metrics.";
      blame(text, { code: "journal-font", excess: 1, trouble, cure }, causes);
    }
  }
  for (const { site: at, code, text, trouble, cure } of worst.values()) {
    warn(at, code, `The ${text.role.replace("-", " ")} ${quoted(text.text)} ${trouble}.`, cure);
  }
}

const isInk = ({ glyphs, color }: GlyphRun) => color.a > 0 && glyphs.some(({ text }) => text.trim() !== "");

/** The size of a text's ordinary letters: one that was asked for, if its glyphs bear that out. */
function sizeOf(runs: readonly GlyphRun[], asked: readonly number[], leastScript = 0): number {
  // Brackets and operators may be enlarged.
  const lettered = runs.filter(({ glyphs }) => glyphs.some(({ text }) => /[0-9A-Za-z\u0370-\u03ff]/.test(text)));
  const largest = Math.max(...(lettered.length > 0 ? lettered : runs).map(({ size }) => size));
  return (
    LEVELS.flatMap((level) =>
      asked.filter((size) => isNear(Math.max(size * level, Math.min(size, leastScript)), largest)),
    )[0] ?? largest
  );
}

function sizeFault({ role }: PlacedText, size: number, smallest: number, { name, text }: Journal): Fault | undefined {
  const { min, max = Infinity, slack = 0, script = 0 } = text;
  const rule = max === Infinity ? `at least ${min} pt` : `${slack ? "about " : ""}${min} to ${max} pt`;
  const trouble = `is ${rounded(size)} pt, and ${name} asks for ${rule}`;
  if (rounded(size) < min - slack)
    return { code: "journal-text-small", excess: min - size, trouble, cure: `Raise the size to ${min} pt.` };
  // Journals set panel letters larger than the rest.
  if (rounded(size) > max + slack && role !== "panel-letter") {
    return { code: "journal-text-large", excess: size - max, trouble, cure: `Lower the size to ${max} pt.` };
  }
  if (rounded(smallest) >= script) return undefined;
  return {
    code: "journal-script-small",
    excess: script - smallest,
    trouble: `has a subscript, superscript or fraction of ${rounded(smallest)} pt, and ${name} asks for at least ${script} pt`,
    cure: `Raise the text's size to ${Math.ceil((10 * size * script) / smallest) / 10} pt, or write it on one level.`,
  };
}

/** The narrowest of the theme's overrides that reaches a role. */
function overrideOf(settings: readonly Setting[], role: string, key: "size" | "font"): Setting[] {
  const narrow = `theme.text.${role.replace(/-(.)/, (_, first) => first.toUpperCase())}.${key}`;
  const names = key === "size" ? [narrow, "theme.fontSize", "theme.scale"] : [narrow, "theme.font"];
  return names.flatMap((name) => settings.filter((one) => one.name === name)).slice(0, 1);
}

/** Of a font's name in a spec or in its file. The bundled fonts stand for those whose metrics they have. */
function familyOf(name: string): string {
  if (/^(sans(-serif)?$|arimo|arial|helvetica|liberation ?sans)/i.test(name)) return "Arial";
  if (/^(serif$|tinos|times|liberation ?serif)/i.test(name)) return "Times";
  if (/^(mono(space)?$|cousine|courier|liberation ?mono)/i.test(name)) return "Courier";
  return name.split("-")[0];
}

/** These supply the characters that a journal's fonts lack, so there is no cure for them. */
const isFallback = (family: string) => /^(NotoSans(Arabic|JP|KR|SC|Math)|DejaVuSans|STIXTwoMath)$/.test(family);
