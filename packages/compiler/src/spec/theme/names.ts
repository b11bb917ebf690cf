import type { Site } from "@plotwright/diagnostics";
import { schemeNamed } from "@plotwright/layout/internal";
import { fontProblem } from "@plotwright/text/internal";
import { unknownScheme } from "../../keys/color.ts";
import type { ThemeSpec } from "./overrides.ts";

/** Reports unknown fonts and schemes where the theme names them, and drops them, so that no use is blamed. */
export function soundNames(spec: ThemeSpec, ownFamilies: readonly string[], site: Site): ThemeSpec {
  const font = (name: string | undefined, at: Site) => {
    const problem = name === undefined ? undefined : fontProblem(name, ownFamilies);
    if (problem) at.at("font").report(problem);
    return problem ? undefined : name;
  };
  const scheme = (key: "colorScheme" | "divergingScheme") => {
    const given = spec[key];
    return typeof given === "string" && !schemeNamed(given) ? unknownScheme(given, site.at(key)) : given;
  };
  const roles = Object.entries(spec.text ?? {}).map(([role, style]) => [
    role,
    { ...style, font: font(style?.font, site.at("text", role)) },
  ]);
  return {
    ...spec,
    font: font(spec.font, site),
    text: Object.fromEntries(roles),
    colorScheme: scheme("colorScheme"),
    divergingScheme: scheme("divergingScheme"),
  };
}
