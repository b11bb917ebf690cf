// The files of a spec with `output.each`. Values come from data, so they are trusted with nothing but letters.
import { basename, dirname, join } from "node:path";
import type { Each } from "@plotwright/compiler/internal";
import type { Problem } from "@plotwright/diagnostics";
import { countText } from "@plotwright/diagnostics/internal";
import type { eachValuesOf } from "./compile-spec.ts";
import { type Destination, identityOf, type Plan, pathOf, type Target } from "./destinations.ts";
import { FigureError } from "./errors.ts";
import { endingOf, type Format } from "./formats.ts";
import { displayName } from "./paths.ts";

/** With four bytes to a character at most, this leaves room in a name of 255. */
const MOST_CHARACTERS = 50;
const MOST_PLAIN_CHARACTERS = 150;
/** Windows takes these for devices, whatever ending follows. */
const DEVICE = /^(con|prn|aux|nul|(com|lpt)[\d¹²³])(?= *(\.|$))/i;

/** What stands for a value in a file's name. */
function wordFor(value: string): string {
  const safe = value.normalize().replace(/[^\p{L}\p{M}\p{N}_.+=,@-]/gu, "_");
  const kept = [...safe].slice(0, /^[ -~]*$/.test(safe) ? MOST_PLAIN_CHARACTERS : MOST_CHARACTERS).join("");
  return kept.replace(/^\.|\.$|^$/g, "_");
}

/** Equal for names that some disk takes for one. */
const folded = (name: string) => name.normalize("NFKD").toUpperCase().toLowerCase();

const conflict = (message: string, hint: string): Problem => ({
  severity: "error",
  code: "output-conflict",
  message,
  hint,
});

export function sharedNameProblem(values: readonly string[]): Problem | undefined {
  const firsts = new Map<string, string>();
  for (const value of values) {
    const word = wordFor(value);
    const first = firsts.get(folded(word));
    firsts.set(folded(word), value);
    if (first === undefined) continue;
    const where = wordFor(first) === word ? "" : ", on a disk that ignores letter case";
    const hint = "Make the values differ in letters or digits, or put all in one PDF with `-o figures.pdf`.";
    return conflict(`The figures for \`${first}\` and \`${value}\` would be written to one file${where}.`, hint);
  }
  return undefined;
}

export function oneFileProblem(column: string, count: number, format: Format): Problem {
  const hint = `Give \`-o\` a folder, a name such as \`"figure-{${column}}.${endingOf(format)}"\`, or a PDF, which takes a page for each.`;
  return conflict(
    `This spec makes ${countText(count)} figures, and one ${format.toUpperCase()} output can't hold them.`,
    hint,
  );
}

type OnDisk = Exclude<Destination, { kind: "stream" }>;

/** Whether each figure of a spec would get files of its own there. */
export const takesMany = (destination: Destination) =>
  destination.kind === "stem" || (destination.kind === "file" && /\{.+\}/.test(basename(destination.path)));

/** Gives out the places of figures, and refuses one that another spec has. */
export class EachPlaces {
  private readonly plan: Plan;
  private owners: Map<string, Target> | undefined;
  private readonly elsewhere: Set<Target>;

  /** `elsewhere` are the targets of other shards. */
  constructor(plan: Plan, elsewhere: readonly Target[]) {
    this.plan = plan;
    this.elsewhere = new Set(elsewhere);
  }

  /** Gives other shards the places that they would have taken by now in one run. Only those in the same folder can clash. */
  async reserveBefore(target: Target, valuesOf: (other: Target) => ReturnType<typeof eachValuesOf>): Promise<void> {
    if (this.elsewhere.size === 0) return;
    const folderOf = ({ destination }: Target) =>
      "path" in destination && folded(dirname(identityOf(destination.path)));
    const folder = folderOf(target);
    for (const other of this.plan.targets.slice(0, this.plan.targets.indexOf(target))) {
      if (!this.elsewhere.has(other) || folderOf(other) !== folder) continue;
      this.elsewhere.delete(other);
      const each = await valuesOf(other);
      if (!each) continue;
      try {
        for (const value of each.values) this.claim(other, other.destination as OnDisk, { ...each, value });
      } catch (error) {
        // Its own shard reports it.
        if (!(error instanceof FigureError)) throw error;
      }
    }
  }

  claim(target: Target, destination: OnDisk, { column, value, name }: Each): OnDisk {
    const placeholder = `{${column}}`;
    const own = basename(destination.path);
    if (destination.kind === "file" && !own.includes(placeholder)) {
      throw new FigureError(
        "output-conflict",
        `The name \`${own}\` has no \`${placeholder}\`.`,
        "Write the column as `each` does.",
      );
    }
    // A name may have come from the cache, which must not choose a folder.
    const chosen = destination.kind === "stem" ? name : undefined;
    const pieces = chosen?.split(placeholder).map((piece) => piece.replace(/[\\/:*?"<>|\p{Cc}]/gu, "_"));
    const file = (pieces ?? (own.includes(placeholder) ? own.split(placeholder) : [`${own}-`, ""])).join(
      wordFor(value),
    );
    const place = {
      ...destination,
      path: join(dirname(destination.path), file.replace(DEVICE, "$&_").replace(/^\.*$/, "_")),
    };

    this.owners ??= new Map([...this.plan.byPlace].map(([identity, [first]]) => [folded(identity), first]));
    const key = folded(identityOf(place.path));
    const owner = this.owners.get(key) ?? target;
    this.owners.set(key, owner);
    if (owner === target) return place;
    const shown = displayName(pathOf(place, "svg")).replace(/\.svg$/, "");
    const message = `The figure for \`${value}\` would be named \`${shown}\`, as one of \`${owner.spec.name}\` is.`;
    throw new FigureError("output-conflict", message, `Set \`output.name\`, as in \`name: "other-${placeholder}"\`.`);
  }
}
