import { likelyName, type Site } from "@plotwright/diagnostics";
import { warn } from "@plotwright/diagnostics/internal";
import { isInMaths } from "../../labels/naming.ts";

/** A name, perhaps with a part after a dot, and perhaps a format as Python or d3 write it. */
const PLACEHOLDER = /\{\s*([A-Za-zα-ωΑ-Ω][\wα-ωΑ-Ω²^]*)(?:\.(\w+))?\s*([:!][^{}\s]+)?\s*\}/g;
const R_SQUARED = /^r_?(\^?2|²|sq|squared?)$/i;
const ERROR_OF = /^(.+)_(err|error|se|sd|std|stderr)$/i;

/** Warns of braces in a fit's label that look meant for a number, but stand for none. */
export function checkPlaceholders(label: string, parameters: readonly string[], hasGroups: boolean, site: Site): void {
  const names = [...parameters, "r2", ...(hasGroups ? ["by"] : [])];
  const known = [...names, ...parameters.map((name) => `${name}.error`)];
  const nearest = (name: string, among: readonly string[]) => (among.includes(name) ? name : likelyName(name, among));
  for (const { 0: whole, 1: name, 2: part, 3: format, index } of label.matchAll(PLACEHOLDER)) {
    if (known.includes(whole.slice(1, -1))) continue;
    const before = label.slice(0, index);
    const inMaths = isInMaths(label, index);
    // An argument or a script in TeX is a group, unless it has what only a placeholder would.
    const isGroup = inMaths
      ? /(\\[a-z]+\s*|[_^}\]])$/i.test(before) && !/\\(pm|approx|times|sim)\s*$/.test(before)
      : /(\\[a-z]+|[_^\\])$/i.test(before);
    const owner = part ? name : ERROR_OF.exec(name)?.[1];
    const erring = owner && nearest(owner, parameters);
    const likely = erring ? `${erring}.error` : R_SQUARED.test(name) ? "r2" : nearest(name, names);
    const isMarked = /\d[a-z%]?$/.test(format ?? "") || !!(part && erring);
    const followsEquals = /[=≈±]\s*$/.test(before);
    const isMeant =
      isGroup || inMaths ? isMarked || (!isGroup && !!likely) : isMarked || !!likely || followsEquals || name === "by";
    if (!isMeant) continue;
    const all = `This fit has ${known.map((one) => `\`{${one}}\``).join(", ")}.`;
    const rounding = format
      ? " It takes no format: parameters are rounded by their errors, and R² to three places."
      : "";
    const hint =
      name === "by" && !hasGroups
        ? "Give the fit a `by`, or remove it."
        : likely
          ? `Did you mean \`{${likely}}\`?${rounding}`
          : all;
    warn(site, "unknown-placeholder", `\`${whole}\` stands for nothing in this fit, so it is not filled in.`, hint);
  }
}
