// VitePress hears only that a file has changed, never that one has come. So a file lists what a page's patterns match.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type FileSearch, searchAgain } from "@plotwright/build/internal/plugins";

const SEARCH_EVERY_MS = 1000;

const listings = new Map<string, { readonly path: string; readonly search: FileSearch; found: string }>();
let folder: string | undefined;

/** The path of a file that changes when the matches do, for as long as this process runs. */
export function listingOf(search: FileSearch): string {
  folder ??= start();
  const key = JSON.stringify([search.base, search.pattern]);
  const known = listings.get(key);
  if (known) return known.path;
  const listing = { path: join(folder, `${listings.size}.txt`), search, found: searchAgain(search).join("\n") };
  writeFileSync(listing.path, listing.found);
  listings.set(key, listing);
  return listing.path;
}

function start(): string {
  const made = realpathSync(mkdtempSync(join(tmpdir(), "plotwright-matches-")));
  process.once("exit", () => rmSync(made, { recursive: true, force: true }));
  setInterval(refresh, SEARCH_EVERY_MS).unref();
  return made;
}

function refresh(): void {
  for (const listing of listings.values()) {
    const found = searchAgain(listing.search).join("\n");
    if (found === listing.found) continue;
    listing.found = found;
    try {
      writeFileSync(listing.path, found);
    } catch {
      // The system has cleared its temporary files. That must not end the server.
    }
  }
}
