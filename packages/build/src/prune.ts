import { lstatSync, readFileSync, unlinkSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import { fingerprintOf, Ledger, type Made } from "./cache/ledger.ts";
import { identityOf, type Target } from "./destinations.ts";
import { reasonOf, UsageError } from "./errors.ts";
import { formatNamed } from "./formats.ts";
import type { BuildOptions, FigureResult } from "./model.ts";
import { displayName, isInside, realPath } from "./paths.ts";
import { holdsOtherData } from "./source-data/own-files.ts";

export function checkPrune({ prune, check, write, shard }: BuildOptions, hasCache: boolean): void {
  if (!prune) return;
  const refuse = (other: string, hint: string) => {
    throw new UsageError("option-conflict", `\`--prune\` cannot be used ${other}.`, hint);
  };
  if (check || write === false) refuse("in a run that writes nothing", "Leave out `--check`.");
  if (shard) refuse("with `--shard`", "Prune in a run of all the specs.");
  if (!hasCache) refuse("without the cache", "The cache records which files builds made. Leave it on.");
}

/** Records what a run makes and, if asked, removes what earlier runs made for specs that are gone. */
export class Pruner {
  private readonly folderOf: (spec: string) => string | undefined;
  private readonly prunes: boolean;
  private readonly outputFolder: string | undefined;
  private readonly ledgers = new Map<string, Ledger>();
  /** The rest is gathered only when pruning. */
  private readonly scopes = new Set<string>();
  private readonly needed = new Set<string>();
  private readonly values = new Map<string, Set<string | undefined>>();
  private hasFailed = false;

  constructor(folderOf: Pruner["folderOf"], prunes: boolean, outputFolder: string | undefined) {
    this.folderOf = folderOf;
    this.prunes = prunes;
    this.outputFolder = outputFolder;
  }

  /** `bytes` are those of the result's outputs. */
  note({ spec, destination }: Target, result: FigureResult, bytes: readonly Uint8Array[]): void {
    const { outputs, inputs, cached, each, failed } = result;
    const paths = outputs.map(({ path }) => resolve(path));
    this.hasFailed ||= failed;
    if (this.prunes) for (const path of [...paths, ...inputs]) this.needed.add(identityOf(realPath(resolve(path))));
    const folder = spec.path && this.folderOf(spec.path);
    if (!spec.path || !folder || destination.kind === "stream" || destination.kind === "page") return;
    const ledger = this.ledgers.get(folder) ?? new Ledger(folder);
    this.ledgers.set(folder, ledger);
    for (const [index, { state }] of outputs.entries()) {
      // A cached figure that is already in place was recorded when it was put there.
      if (state !== "written" && cached && !this.prunes) continue;
      ledger.add({ path: paths[index], spec: spec.path, fingerprint: fingerprintOf(bytes[index]), value: each?.value });
    }
    if (!this.prunes) return;
    // One file may hold all the values as pages, and says nothing of which there are.
    if (each || destination.kind === "stem")
      this.values.set(spec.path, (this.values.get(spec.path) ?? new Set()).add(each?.value));
    if (destination.kind === "file") this.scopes.add(dirname(destination.path));
    else this.scopes.add(destination.besideSpec ? spec.base : resolve(this.outputFolder ?? spec.base));
  }

  save(): void {
    for (const ledger of this.ledgers.values()) ledger.save();
  }

  /** After a failure it removes nothing: a spec that was renamed and broken would lose its only figure. */
  prune(report: BuildOptions["onPrune"]): void {
    if (!this.prunes || this.hasFailed) return;
    this.save();
    const scopes = [...this.scopes].map(realPath);
    for (const ledger of this.ledgers.values()) {
      for (const made of ledger.read().sort((a, b) => (a.path < b.path ? -1 : 1))) {
        const { path } = made;
        // A ledger could come with a checkout, so it has no say in where files are removed, or of what kind.
        const isOurs =
          formatNamed(extname(path).slice(1)) &&
          !holdsOtherData(path) &&
          scopes.some((scope) => isInside(scope, realPath(dirname(path))));
        if (!isOurs || !this.isOrphan(made) || this.needed.has(identityOf(path))) continue;
        const stats = lstatSync(path, { throwIfNoEntry: false });
        if (!stats) continue;
        try {
          const isUnchanged = stats.isFile() && fingerprintOf(readFileSync(path)) === made.fingerprint;
          if (isUnchanged) unlinkSync(path);
          report?.(displayName(path), isUnchanged ? "removed" : "edited");
        } catch (error) {
          const message = `\`${displayName(path)}\` cannot be removed: ${reasonOf(error)}.`;
          throw new UsageError("write-failed", message, "Put that right, or remove it by hand.");
        }
      }
    }
  }

  private isOrphan({ spec, value }: Made): boolean {
    const current = this.values.get(spec);
    if (current) return value !== undefined && !current.has(value);
    try {
      return lstatSync(spec, { throwIfNoEntry: false }) === undefined;
    } catch {
      return false;
    }
  }
}
