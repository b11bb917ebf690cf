// What a spec reads is known only after compiling it. So its newest entry is filed under the spec and the options
// alone, and lists the reads to repeat; an entry that it displaces is filed under what those reads gave as well.

import { existsSync, renameSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Diagnostic } from "@plotwright/diagnostics";
import { inputsOf, type Read } from "../host.ts";
import type { CachePlace, Job, Rendering } from "../job.ts";
import { routeTo } from "../paths.ts";
import type { Roots } from "../root.ts";
import { writeFiles } from "../write-files.ts";
import { buildId, encodersOf } from "./build-id.ts";
import { type Entry, encodeEntry, LARGEST_ENTRY, readEntry } from "./entry.ts";
import { defaultFolder, makeFolder, noteGrowth } from "./folder.ts";
import { checksum, digest } from "./hash.ts";
import { digestsOf, repeat, requestsFor } from "./requests.ts";

/** Gives the cache's folder for a spec's absolute path: `chosen`, else the default folder of its project. */
export function cacheFolders(chosen: string | undefined, roots: Roots): (spec: string) => string | undefined {
  const folders = new Map<string | undefined, string | undefined>();
  return (spec) => {
    const project = roots.project(dirname(spec));
    if (!folders.has(project)) folders.set(project, chosen ?? defaultFolder(project));
    return folders.get(project);
  };
}

/** Says where jobs are kept. */
export function cachePlaces(chosen: string | undefined, roots: Roots): (job: Job) => CachePlace | undefined {
  const folderOf = cacheFolders(chosen, roots);
  return ({ source, options, formats, many, creationDate }) => {
    const path = resolve(source.file);
    const project = roots.project(dirname(path));
    const folder = folderOf(path);
    if (folder === undefined) return undefined;
    const base = project ?? (chosen && process.cwd());
    const portable = (file: string) => (base ? routeTo(base, file) : file);
    const data = Object.entries(options.data ?? {}).map(([name, file]) => [name, portable(resolve(file))]);
    const parts = [buildId(), portable(path), digest(source.text), { ...options, data }, formats, many, creationDate];
    return { folder, key: JSON.stringify(parts) };
  };
}

export function lookUp(job: Job, roots: Roots): Rendering | undefined {
  const { cache, source } = job;
  if (!cache) return undefined;
  try {
    const newest = readEntry(entryPath(cache), cache.key);
    if (!newest) return undefined;
    const reads = repeat(newest.requests, job, roots);
    const now = { requests: newest.requests, digests: digestsOf(reads) };
    const entry = sameReads(newest, now) ? newest : readEntry(entryPath(cache, now), cache.key);
    if (!entry || !sameReads(entry, now) || entry.encoders !== encodersOf(entry.files)) return undefined;
    const { inputs, searches } = inputsOf(source.file, reads);
    const diagnostics = renamed(entry, inputs);
    const { files, figure, parts, unused } = entry;
    return diagnostics && { diagnostics, inputs, searches, files, figure, parts, unused, cached: true };
  } catch {
    return undefined;
  }
}

export function store(job: Job, { searches, ...rendering }: Rendering, reads: readonly Read[]): void {
  const { cache } = job;
  if (!cache) return;
  const requests = requestsFor(reads, job);
  try {
    const encoders = encodersOf(rendering.files);
    const bytes = encodeEntry({ ...rendering, key: cache.key, requests, digests: digestsOf(reads), encoders });
    if (bytes.length > LARGEST_ENTRY) return;
    makeFolder(cache.folder);
    const path = entryPath(cache);
    const displaced = existsSync(path) && readEntry(path, cache.key);
    if (displaced) renameSync(path, entryPath(cache, displaced));
    writeFiles([{ path, bytes }]);
    noteGrowth(cache.folder, bytes.length);
  } catch {
    // Without a cache the next run is only slower.
  }
}

type Reads = Pick<Entry, "requests" | "digests">;

function entryPath({ folder, key }: CachePlace, reads?: Reads): string {
  const name = reads ? key + JSON.stringify([reads.requests, reads.digests]) : key;
  return join(folder, `${checksum(Buffer.from(name))}.figure`);
}

function sameReads(a: Reads, b: Reads): boolean {
  return (
    a.digests.length === b.digests.length &&
    a.digests.every((one, index) => one === b.digests[index]) &&
    (a.requests === b.requests || JSON.stringify(a.requests) === JSON.stringify(b.requests))
  );
}

/** Files are named from the working folder, which may have changed. Absent if an old name is within a sentence. */
function renamed(entry: Entry, inputs: readonly string[]): Diagnostic[] | undefined {
  if (entry.diagnostics.length === 0) return [];
  const moved = entry.inputs.filter((name, index) => name !== inputs[index]);
  if (entry.diagnostics.some(({ message, hint }) => moved.some((name) => (message + hint).includes(name)))) {
    return undefined;
  }
  return entry.diagnostics.map((one) => ({ ...one, file: inputs[entry.inputs.indexOf(one.file)] ?? one.file }));
}
