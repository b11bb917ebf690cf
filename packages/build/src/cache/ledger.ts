// The outputs that builds have made, so that they can be told from the user's own files. A line is added for each,
// which two builds can do at once, and the last line about a path holds.
import { appendFileSync, lstatSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { routeTo, statOf } from "../paths.ts";
import { writeFiles } from "../write-files.ts";
import { makeFolder } from "./folder.ts";
import { checksum } from "./hash.ts";

/** Paths are absolute, and in the file are relative to its folder. */
export interface Made {
  readonly path: string;
  readonly spec: string;
  readonly fingerprint: string;
  /** For one of the figures of `output.each`. */
  readonly value?: string;
}

const NAME = "outputs.jsonl";
const BATCH = 200;
const TIDY_AT_BYTES = 8 * 2 ** 20;

export const fingerprintOf = (bytes: Uint8Array) => `${bytes.length}-${checksum(bytes)}`;

export class Ledger {
  private readonly folder: string;
  private readonly file: string;
  private waiting: Made[] = [];

  constructor(folder: string) {
    this.folder = folder;
    this.file = join(folder, NAME);
  }

  add(made: Made): void {
    if (this.waiting.push(made) >= BATCH) this.save();
  }

  save(): void {
    if (this.waiting.length === 0) return;
    const text = this.textOf(this.waiting.splice(0));
    try {
      makeFolder(this.folder);
      const stats = lstatSync(this.file, { throwIfNoEntry: false });
      // A link that came with a checkout is replaced, not written through.
      if (stats && !stats.isFile()) writeFiles([{ path: this.file, bytes: Buffer.from(text) }]);
      else appendFileSync(this.file, text);
      if (stats && stats.size > TIDY_AT_BYTES) this.tidy();
    } catch {
      // What is not recorded is never pruned.
    }
  }

  /** Damaged lines are passed over. */
  read(): Made[] {
    const latest = new Map<string, Made>();
    const text = statOf(this.file)?.isFile() ? readFileSync(this.file, "utf8") : "";
    for (const line of text.split("\n")) {
      try {
        const [route, spec, fingerprint, value] = JSON.parse(line);
        const path = resolve(this.folder, route);
        latest.set(path, { path, spec: resolve(this.folder, spec), fingerprint, value: value ?? undefined });
      } catch {}
    }
    return [...latest.values()];
  }

  /** Forgets what has been replaced or removed. */
  tidy(): void {
    const text = this.textOf(this.read().filter(({ path }) => statOf(path)));
    if (statOf(this.file)) writeFiles([{ path: this.file, bytes: Buffer.from(text) }]);
  }

  private textOf(all: readonly Made[]): string {
    const route = (path: string) => routeTo(this.folder, path);
    return all
      .map((one) => `${JSON.stringify([route(one.path), route(one.spec), one.fingerprint, one.value])}\n`)
      .join("");
  }
}
