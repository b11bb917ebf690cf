import { readFileSync, statSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { buildFigures, type FigureResult, UsageError } from "@plotwright/build";
import { loadConfig } from "@plotwright/build/internal";
import type { CommandLine } from "../model.ts";
import { RunError } from "../reporters/faults.ts";
import type { OnPlan } from "../reporters/index.ts";
import { STANDARD_INPUT } from "../reporters/workspace.ts";
import { depfileListing } from "./depfile.ts";
import { Draft } from "./draft.ts";
import type { Listing } from "./listing.ts";
import { manifestListing } from "./manifest.ts";

const SOURCE_NAME = /\.plot\.(ya?ml|json)$|^plotwright\.config\.yaml$/i;
const ELSEWHERE = "Give it another name.";

interface Wanted {
  readonly flag: string;
  readonly name: string;
  readonly listing: Listing;
  draft?: Draft;
}

/** Builds, and replaces the manifest and the depfile if every figure succeeds: a part of either would mislead. */
export async function* buildWithListings(line: CommandLine, onPlan: OnPlan): AsyncGenerator<FigureResult> {
  const { inputs, options, given } = line;
  const wanted = wantedBy(given);
  const config = await loadConfig(options.config);
  const shared = config ? [config.file] : [];
  const plan: OnPlan = (specs) => {
    refuseOverwriting(wanted, [...specs, ...shared, ...Object.values(options.data ?? {})], "input", UsageError);
    for (const file of wanted) {
      file.draft = new Draft(file.name);
      file.draft.append(file.listing.head);
    }
    onPlan(specs);
  };

  let failed = false;
  // The pages of a shared file have no output until the last of them.
  const waiting: FigureResult[] = [];
  try {
    for await (const result of buildFigures(inputs, { ...options, onPlan: plan })) {
      yield result;
      const { outputs } = result;
      refuseOverwriting(wanted, result.inputs, "input", RunError);
      refuseOverwriting(
        wanted,
        outputs.map(({ path }) => path),
        "output",
        RunError,
      );
      failed ||= result.failed;
      if (failed) continue;
      waiting.push(result);
      if (outputs.length === 0) continue;
      for (const figure of waiting.splice(0)) {
        const files = [...figure.inputs.filter((input) => input !== STANDARD_INPUT), ...shared];
        for (const { draft, listing } of wanted) draft?.append(listing.entry({ ...figure, outputs }, files));
      }
    }
    if (failed) return;
    for (const { draft, listing } of wanted) draft?.append(listing.tail);
    for (const { draft } of wanted) draft?.commit();
    for (const { listing } of wanted) listing.finish?.();
  } finally {
    for (const { draft } of wanted) draft?.discard();
  }
}

function wantedBy(given: CommandLine["given"]): Wanted[] {
  const wanted: Wanted[] = [];
  for (const [flag, listingFor] of [
    ["manifest", manifestListing],
    ["depfile", depfileListing],
  ] as const) {
    const name = given[flag]?.at(-1);
    if (name === undefined) continue;
    if (name.endsWith("/") || name.endsWith(sep) || statOf(name)?.isFile() === false) {
      throw new UsageError("invalid-option", `\`--${flag}\` needs a regular file, and \`${name}\` is none.`, ELSEWHERE);
    }
    // Also a spec that this run leaves out.
    if (SOURCE_NAME.test(basename(name))) {
      throw new UsageError("output-overwrites-input", `\`${name}\` is the name of a spec or a config.`, ELSEWHERE);
    }
    refuseOverwriting(wanted, [name], "output", UsageError);
    const listing = listingFor(name);
    // It may be the data of a spec that this run leaves out.
    const present = statOf(name)?.size ? readFileSync(name, "utf8").replaceAll("\r", "") : listing.head;
    if (!present.startsWith(listing.head)) {
      throw new UsageError(
        "output-overwrites-input",
        `\`${name}\` exists, and is not a ${flag}.`,
        "Give it another name, or delete that file.",
      );
    }
    wanted.push({ flag, name, listing });
  }
  return wanted;
}

function refuseOverwriting(
  wanted: readonly Wanted[],
  paths: readonly string[],
  kind: "input" | "output",
  Refusal: typeof UsageError | typeof RunError,
): void {
  for (const { flag, name } of wanted) {
    const identity = identityOf(name);
    const path = paths.find((other) => identityOf(other) === identity);
    if (path === undefined) continue;
    const code = kind === "input" ? "output-overwrites-input" : "output-conflict";
    throw new Refusal(code, `The ${flag} would overwrite the ${kind} \`${path}\`.`, ELSEWHERE);
  }
}

/** Equal for two names of one file, through links and in any letter case that the disk allows. */
function identityOf(path: string): string {
  const stats = statOf(path);
  return stats?.ino ? `${stats.dev}:${stats.ino}` : resolve(path);
}

function statOf(path: string) {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
