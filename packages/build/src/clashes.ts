// Checks on the whole batch, made before anything is written.

import { basename, dirname, extname, resolve } from "node:path";
import { parseSpec } from "@plotwright/schema";
import { isLink } from "./cache/folder.ts";
import { conflict, identityOf, type Plan, pathOf, type Target } from "./destinations.ts";
import { UsageError } from "./errors.ts";
import { type Format, formatNamed } from "./formats.ts";
import { createHost } from "./host.ts";
import { displayName, realPath } from "./paths.ts";
import { decode } from "./read-spec.ts";
import type { Renderer } from "./renderer.ts";
import type { Roots } from "./root.ts";
import { hasDataEnding } from "./source-data/own-files.ts";

const WORD_BREAK = /[\s"',:[\]{}]+/;
const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4}))/gi;

/** Specs with one stem clash only if they share a format. */
export async function refuseSharedOutputs({ byPlace }: Plan, renderer: Renderer): Promise<void> {
  for (const rivals of byPlace.values()) {
    if (rivals.length < 2 || rivals[0].destination.kind !== "stem") continue;
    const writers = new Map<Format, Target>();
    for (const target of rivals) {
      const { files, parts } = await renderer.ahead(target);
      for (const { format } of parts ? [] : files) {
        const first = writers.get(format);
        if (first) throw conflict(first, target, format);
        writers.set(format, target);
      }
    }
  }
}

/** Compiles only the specs whose text seems to name an output, and the specs that would write it. */
export async function refuseOverwrittenInputs(plan: Plan, renderer: Renderer, roots: Roots, others: string[]) {
  const stems = new Set<string>();
  for (const { destination } of plan.targets) {
    if (destination.kind === "stem") stems.add(lastWord(destination.path));
    else if (destination.kind !== "stream") stems.add(lastWord(withoutEnding(destination.path)));
  }
  // Source data replace only source data, so the usual inputs need no check.
  const seemsOutput = (name: string) =>
    formatNamed(extname(name).slice(1)) && !hasDataEnding(name) && stems.has(lastWord(withoutEnding(name)));
  const seemsToRead = ({ file, text }: { file: string; text: string }) =>
    text
      .replace(ESCAPE, (_, short, long) => String.fromCharCode(Number.parseInt(short ?? long, 16)))
      .split(WORD_BREAK)
      .some((word) => /\.[a-z]\w*$/i.test(word) && (seemsOutput(word) || isLink(resolve(dirname(file), word))));

  for (const target of plan.targets) {
    const inputs = [...others, target.spec.name].filter((name) => seemsOutput(name) || isLink(name));
    const source = await renderer.source(target.spec).catch(() => undefined);
    const known = source?.text.includes("extends") ? await renderer.prepare(target) : undefined;
    if (known && "inputs" in known) inputs.push(...known.inputs);
    else if (source && [source, ...(known ? extended(source, roots) : [])].some(seemsToRead)) {
      inputs.push(...(await renderer.ahead(target)).inputs);
    }
    for (const input of inputs) {
      for (const path of new Set([resolve(input), realPath(resolve(input))])) {
        const writer = seemsOutput(path) && (await writerOf(path, plan, renderer));
        if (!writer) continue;
        throw new UsageError(
          "output-overwrites-input",
          `\`${writer.spec.name}\` would overwrite \`${displayName(path)}\`, an input of \`${target.spec.name}\`.`,
          "Rename the input, or write elsewhere with `-o`.",
        );
      }
    }
  }
}

async function writerOf(path: string, { byPlace }: Plan, renderer: Renderer): Promise<Target | undefined> {
  const identity = identityOf(path);
  const [direct] = byPlace.get(identity) ?? [];
  if (direct && direct.destination.kind !== "stem") return direct;
  for (const target of byPlace.get(withoutEnding(identity)) ?? []) {
    const { destination } = target;
    if (destination.kind !== "stem") continue;
    const { files, parts } = await renderer.ahead(target);
    if (!parts && files.some(({ format }) => identityOf(pathOf(destination, format)) === identity)) return target;
  }
  return undefined;
}

/** The files that a spec extends. */
function extended(source: { file: string; text: string }, roots: Roots) {
  const host = createHost(dirname(resolve(source.file)), roots);
  const sources: (typeof source)[] = [];
  try {
    parseSpec(source, (path, from) => {
      const read = host.readFile(path, from);
      if ("problem" in read) return read;
      sources.push({ file: read.file, text: decode(Buffer.from(read.bytes)) });
      return sources[sources.length - 1];
    });
  } catch {
    // The spec will fail in its turn, and say why.
  }
  return sources;
}

const withoutEnding = (path: string) => path.slice(0, path.length - extname(path).length);

/** As much of a file's name as is sure to stay together when a spec's text is split into words. */
function lastWord(path: string): string {
  return (basename(path).split(WORD_BREAK).at(-1) ?? "").normalize().toLowerCase();
}
