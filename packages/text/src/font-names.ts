import { likelyName, type Problem } from "@plotwright/diagnostics";
import type { TextStyle } from "./types.ts";

export type Generic = "sans" | "serif" | "mono";

interface NamedFont {
  /** The name without its style. */
  readonly family: string;
  readonly generic: Generic;
  /** Given when the name is that of one face, such as `Times-Roman`. */
  readonly face?: Pick<TextStyle, "weight" | "style">;
}

/** It asks for Japanese forms of ideographs. */
export const JAPANESE = "Noto Sans JP";

const FAMILIES: Record<Generic, string[]> = {
  sans: ["sans", "sans-serif", "Helvetica", "Arial", "Arimo", "Liberation Sans", JAPANESE],
  serif: ["serif", "Times", "Times New Roman", "Tinos", "Liberation Serif"],
  mono: ["mono", "monospace", "Courier", "Courier New", "Cousine", "Liberation Mono"],
};
const GENERICS = ["sans", "serif", "mono"] as const;

export function foldName(name: string): string {
  return name.toLowerCase().replace(/[\s_,-]/g, "");
}

/** Reads names such as `serif`, `Helvetica-BoldOblique`, `Arial Bold` and `TimesNewRomanPS-ItalicMT`. */
export function bundledFont(name: string): NamedFont | undefined {
  if (name === "sans") return { family: name, generic: name };
  const folded = foldName(name);
  for (const generic of GENERICS) {
    for (const family of FAMILIES[generic]) {
      const stem = foldName(family);
      if (!folded.startsWith(stem)) continue;
      const suffix = /^(?:ps)?(roman|regular)?(bold)?(italic|oblique)?(?:mt)?$/.exec(folded.slice(stem.length));
      if (!suffix) continue;
      const [, regular, bold, italic] = suffix;
      if (!regular && !bold && !italic) return { family, generic };
      return { family, generic, face: { weight: bold ? "bold" : "normal", style: italic ? "italic" : "normal" } };
    }
  }
  return undefined;
}

/** The weight and style that a name such as `Times-Italic` states, to put over a default. A family's name states none. */
export function styleOfFont(name: string | undefined): Partial<Pick<TextStyle, "weight" | "style">> {
  return (name === undefined ? undefined : bundledFont(name)?.face) ?? {};
}

/** Undefined for a name that is bundled or among `ownFamilies`. */
export function fontProblem(name: string, ownFamilies: readonly string[]): Problem | undefined {
  const isKnown = bundledFont(name) || ownFamilies.some((family) => foldName(family) === foldName(name));
  return isKnown ? undefined : unknownFont(name, ownFamilies);
}

export function unknownFont(name: string, ownFamilies: readonly string[]): Problem {
  const faces = [
    ...["Helvetica", "Courier"].flatMap((family) =>
      ["Bold", "Oblique", "BoldOblique"].map((face) => `${family}-${face}`),
    ),
    ...["Times", "Arial"].flatMap((family) => ["Bold", "Italic", "BoldItalic"].map((face) => `${family}-${face}`)),
  ];
  const likely = likelyName(name, [...ownFamilies, ...Object.values(FAMILIES).flat(), "Times-Roman", ...faces]);
  const known = [...new Set([...GENERICS, ...ownFamilies])].map((family) => `\`${family}\``).join(", ");
  return {
    severity: "error",
    code: "unknown-font",
    message: `There is no font named \`${name}\`.`,
    hint: likely
      ? `Did you mean \`${likely}\`?`
      : `Use one of ${known}, or give this font's file in \`fonts\`. The machine's own fonts are never used.`,
  };
}
