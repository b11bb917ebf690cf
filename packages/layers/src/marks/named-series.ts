import type { Site } from "@plotwright/diagnostics";
import { likelyName } from "@plotwright/diagnostics";
import { warn } from "@plotwright/diagnostics/internal";
import type { Label } from "@plotwright/layout/internal";
import type { Color } from "@plotwright/scene";
import { difference, seenWith } from "@plotwright/scene/internal";
import { KEY } from "@plotwright/schema";
import type { SeriesLookSpec } from "@plotwright/schema/internal";

/** In CIEDE2000: a reader takes colours this close for the same. */
const ALIKE = 12;

interface NamedLook extends Omit<SeriesLookSpec, "label"> {
  readonly name: string;
  readonly label?: Label;
  readonly rank: number;
}

/** What a figure's `series` says of the series of each name. */
export class NamedSeries {
  readonly #looks = new Map<string, NamedLook>();
  readonly #asked = new Set<string>();

  constructor(spec: Readonly<Record<string, SeriesLookSpec>> = {}, site?: Site) {
    for (const [rank, name] of (site?.keys?.() ?? Object.keys(spec)).entries()) {
      if (!Object.hasOwn(spec, name)) continue;
      const { label } = spec[name];
      this.#looks.set(name, { ...spec[name], name, rank, label: label && { ...label, site: site?.at(name, "label") } });
    }
  }

  get count(): number {
    return this.#looks.size;
  }

  /** By its name, or by the label that has replaced that. */
  lookOf(name: string | symbol | undefined): NamedLook | undefined {
    if (typeof name !== "string" || this.#looks.size === 0) return undefined;
    this.#asked.add(name);
    return this.#looks.get(name) ?? [...this.#looks.values()].find(({ label }) => label?.text === name);
  }

  /** Those that are not named follow the others. */
  rankOf(name: string | undefined): number {
    return this.#looks.get(name ?? "")?.rank ?? Number.MAX_SAFE_INTEGER;
  }

  /** The colours that are left for other series, unless those are too few to be of use. */
  spare(palette: readonly Color[]): readonly Color[] {
    const taken = [...this.#looks.values()].flatMap(({ color }) => color ?? []);
    const spare = palette.filter((one) => taken.every((color) => difference(seenWith(one), seenWith(color)) > ALIKE));
    return spare.length > 1 ? spare : palette;
  }

  /** Once all the layers have had their styles. A house style may well name series that this figure lacks. */
  warnOfUnused(site: Site, authors: readonly (string | undefined)[]): void {
    const others = [...this.#asked].filter((name) => !this.#looks.has(name));
    for (const name of this.#looks.keys()) {
      const at = site.at(name, KEY);
      if (this.#asked.has(name) || !authors.includes(at.file?.())) continue;
      const likely = likelyName(name, others);
      const hint = likely
        ? `Did you mean \`${likely}\`?`
        : "Remove it. A series is named by its value of `by`, its column, or its layer's `label`.";
      warn(at, "unused-key", `No series is called \`${name}\`.`, hint);
    }
  }
}
