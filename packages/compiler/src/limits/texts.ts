import type { Site } from "@plotwright/diagnostics";
import { countText } from "@plotwright/diagnostics/internal";
import type { Spec } from "@plotwright/schema";
import type { Typesetter } from "@plotwright/text";
import { PastLimit, pathTo } from "./stop.ts";

/** Some pages' worth. Layout sets a label many times over. */
export const MOST_CHARACTERS = 10_000;

/** Every text passes through the typesetter, whether it comes from the spec or the data. */
export function limitTexts(typesetter: Typesetter, spec: Spec, site: Site): Typesetter {
  return {
    ...typesetter,
    set(text, style, options) {
      if (text.length > MOST_CHARACTERS) throw tooLong(text, site.at(...(pathTo(text, spec) ?? [])));
      return typesetter.set(text, style, options);
    },
  };
}

export function tooLong(text: string, site: Site): PastLimit {
  return new PastLimit(site, {
    severity: "error",
    code: "text-too-long",
    message: `The text \`${text.slice(0, 20)}…\` has ${countText(text.length)} characters; the limit is ${countText(MOST_CHARACTERS)}.`,
    hint: "That limit is fixed. Shorten it. If it comes from a data file, look for a stray quote that joins several rows.",
  });
}
