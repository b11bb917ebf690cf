// A figure's reads, in a form that can be repeated in another checkout.
import { dirname, resolve } from "node:path";
import { parsePattern } from "@plotwright/data/internal";
import { createHost, type Read } from "../host.ts";
import type { Job } from "../job.ts";
import type { Roots } from "../root.ts";
import type { Request } from "./entry.ts";
import { digest, sha256 } from "./hash.ts";

/** A small file stands for itself, so the digests of many would make a large entry. */
const MOST_DIGESTS = 32;

export function requestsFor(reads: readonly Read[], { source, options }: Job): Request[] {
  const overrides = Object.entries(options.data ?? {});
  const files = [source.file, ...reads.map(({ file }) => file)];
  const matches = new Map<string, Request>();
  return reads.map(({ written, from, search, found = [] }, index) => {
    for (const [match, path] of found.entries()) matches.set(`${from}\0${path}`, { search: index, match });
    const override = from === "" ? overrides.find(([, path]) => path === written)?.[0] : undefined;
    const match = search || override !== undefined ? undefined : matches.get(`${from}\0${written}`);
    const request = match ?? (from === "" ? { override: override ?? "" } : { written, from: files.indexOf(from) });
    return search ? { ...request, isSearch: true } : request;
  });
}

/** Reads through a host, as the compiler did, so that the root confines a hit too. Throws if a request is senseless. */
export function repeat(requests: readonly Request[], { source, options }: Job, roots: Roots): Read[] {
  const reads: Read[] = [];
  const host = createHost(dirname(resolve(source.file)), roots, reads, options.limits);
  for (const request of requests) {
    const [written, from] =
      "override" in request
        ? [options.data?.[request.override], ""]
        : "match" in request
          ? [reads[request.search].found?.[request.match], reads[request.search].from]
          : [request.written, (request.from === 0 ? source.file : reads[request.from - 1].file) || undefined];
    if (typeof written !== "string" || typeof from !== "string") throw new RangeError("No such input.");
    if (request.isSearch) host.findFiles(written, from);
    else host.readFile(written, from);
  }
  return reads;
}

export function digestsOf(reads: readonly Read[]): string[] {
  const digests = reads.map(({ written, file, bytes, found }) => {
    const start = found && parsePattern(written)?.fixed.length;
    if (found) return digest(JSON.stringify(found.map((path) => path.slice(start))));
    return bytes ? digest(bytes) : file ? "unreadable" : "refused";
  });
  return digests.length > MOST_DIGESTS ? [sha256(JSON.stringify(digests))] : digests;
}
