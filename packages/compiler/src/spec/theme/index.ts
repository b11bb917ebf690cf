import { likelyName, type Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { builtInThemes, type Theme } from "@plotwright/layout/internal";
import type { Spec } from "@plotwright/schema";
import { applyOverrides, soundNames } from "./overrides.ts";
import { sizeOf } from "./size.ts";

export interface ResolvedTheme {
  readonly theme: Theme;
  /** The built-in theme that it rests on. */
  readonly name: string;
  /** The height is a journal theme's choice, so a facet may raise it. */
  readonly mayGrow: boolean;
  readonly size: { readonly width: number; readonly height: number };
  /** What the theme's publisher asks for, where the spec is silent. */
  readonly output: NonNullable<Spec["output"]>;
}

type Name = keyof typeof builtInThemes;

export const THEME_NAMES: readonly string[] = Object.keys(builtInThemes);

/** Resolutions are those for line art, where a publisher tells it from photographs. */
const JOURNAL_OUTPUT: Partial<Record<Name, ResolvedTheme["output"]>> = {
  nature: { dpi: 450 },
  science: { dpi: 300 },
  ieee: { dpi: 600 },
  elsevier: { dpi: 1000 },
  aps: { dpi: 600 },
  acs: { dpi: 1200 },
  plos: { dpi: 600, text: "outlines" },
};

/** `forced` replaces the spec's base and keeps its overrides; `fallback` is the base of a spec that names none. */
export function resolveTheme(
  spec: Spec | undefined,
  names: { forced?: string; fallback?: string },
  site: Site,
): ResolvedTheme {
  const at = site.at("theme");
  const name = knownName(names.forced ?? spec?.theme?.extends ?? names.fallback ?? "default", at);
  const base = builtInThemes[name]();
  const theme = spec?.theme ? applyOverrides(base, soundNames(spec.theme, Object.keys(spec.fonts ?? {}), at)) : base;
  const output = JOURNAL_OUTPUT[name];
  return {
    theme,
    name,
    size: sizeOf(spec, theme, output !== undefined),
    mayGrow: output !== undefined && spec?.height === undefined,
    output: output ?? {},
  };
}

function knownName(name: string, site: Site): Name {
  if (THEME_NAMES.includes(name)) return name as Name;
  const likely = likelyName(name, THEME_NAMES);
  const hint = likely ? `Did you mean \`${likely}\`?` : `Use one of \`${THEME_NAMES.join("`, `")}\`.`;
  return fail(site, "unknown-theme", `There is no theme named \`${name}\`.`, hint) ?? "default";
}
