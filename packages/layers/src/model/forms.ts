import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";

/** The one of several sets of keys that a layer is given by. Undefined after an error. */
export function chooseForm<Key extends string>(
  spec: Partial<Record<Key, unknown>>,
  forms: readonly (readonly Key[])[],
  site: Site,
): readonly Key[] | undefined {
  const given = [...new Set(forms.flat())].filter((key) => spec[key] !== undefined);
  const fitting = forms.filter((form) => given.every((key) => form.includes(key)));
  const complete = fitting.find((form) => form.length === given.length);
  if (complete) return complete;

  const listed = (keys: readonly string[]) => keys.map((key) => `\`${key}\``).join(" and ");
  const hint = `Give ${forms.map(listed).join(", or ")}.`;
  if (fitting.length === 0) {
    const message = `${listed(given)} can't be used together.`;
    fail(site.at(given[given.length - 1]), "conflicting-keys", message, hint);
  } else {
    const message = `This layer needs ${listed(fitting[0].filter((key) => !given.includes(key)))}.`;
    fail(site, "missing-key", message, hint);
  }
  return undefined;
}
