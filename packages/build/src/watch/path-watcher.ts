import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { realPath, statOf } from "../paths.ts";
import { FolderEvents } from "./folder-events.ts";

const QUIET_MS = 50;
/** A file that is written without pause must not hold a build back for ever. */
const MOST_SETTLING_MS = 1000;
const LOOK_EVERY_MS = 2000;
/** File times come from a coarser clock than ours. */
const CLOCK_SLACK_MS = 20;
const MISSING = "missing";
const UNSURE = "unsure";

/** A search for files, which is repeated to find those that are new. */
export interface Search {
  readonly folders: readonly string[];
  /** More folders, without those below them. */
  readonly near?: readonly string[];
  list(): Promise<readonly string[]>;
}

/**
 * Says which paths have changed; it knows nothing of figures. Paths are absolute, and need not exist.
 *
 * The system's events can be lost, merged or about other files, so they only prompt a look, as does a slow timer.
 * What counts is that a file's stamp differs from the one that was noted.
 */
export class PathWatcher {
  readonly #stamps = new Map<string, string>();
  readonly #near = new FolderEvents(() => this.#stir(), { deep: false });
  readonly #below = new FolderEvents(() => this.#stir(), { deep: true });
  #stirred = false;
  #wake?: () => void;

  /** Notes files as they are now. Call it before reading them. */
  note(paths: Iterable<string>): void {
    for (const path of paths) this.#stamps.set(path, stampOf(path));
  }

  /** Notes a file that was read at some moment after `since`. If it may have changed meanwhile, it counts as changed. */
  noteLate(path: string, since: number, mayBeMissing: boolean): void {
    if (this.#stamps.has(path)) return;
    const stamp = stampOf(path);
    const stats = statOf(path);
    const unsure = stats ? stats.isFile() && stats.ctimeMs >= since - CLOCK_SLACK_MS : !mayBeMissing;
    this.#stamps.set(path, unsure ? UNSURE : stamp);
  }

  /** Takes a change of the caller's own making as seen. */
  excuse(path: string): void {
    if (this.#stamps.has(path)) this.note([path]);
  }

  /** Notes afresh every file that is followed. */
  renew(): void {
    this.note(this.#stamps.keys());
  }

  keepOnly(paths: ReadonlySet<string>): void {
    for (const path of this.#stamps.keys()) if (!paths.has(path)) this.#stamps.delete(path);
  }

  /** Waits for files to change or be found, and then to lie still. Gives none if `signal` ends the wait. */
  async changes(search: Search, signal?: AbortSignal): Promise<string[]> {
    const files = [...this.#stamps.keys()];
    const parents = new Set(files.flatMap((path) => [dirname(path), dirname(realPath(path))]));
    await this.#near.follow(new Set([...parents, ...search.folders, ...(search.near ?? [])].map(nearestFolder)));
    await this.#below.follow(new Set(search.folders.filter(isFolder).map(realPath)));

    let previous = "";
    let firstSeen = 0;
    while (!signal?.aborted) {
      this.#stirred = false;
      const start = performance.now();
      const changed = await this.#look(search);
      const cost = performance.now() - start;
      const state = changed.size > 0 ? JSON.stringify([...changed]) : "";
      if (!previous) firstSeen = start;
      if (state && (state === previous || start - firstSeen > MOST_SETTLING_MS)) return [...changed.keys()];
      previous = state;
      // The pauses grow with the project, so that looking never takes much of a core.
      if (!state) await this.#rest(Math.max(LOOK_EVERY_MS, 50 * cost), signal);
      await sleep(Math.max(QUIET_MS, 2 * cost), undefined, { signal }).catch(() => {});
    }
    return [];
  }

  async close(): Promise<void> {
    await Promise.all([this.#near.close(), this.#below.close()]);
  }

  async #look(search: Search): Promise<Map<string, string>> {
    const changed = new Map<string, string>();
    for (const path of new Set([...this.#stamps.keys(), ...(await search.list())])) {
      const stamp = stampOf(path);
      if (stamp !== this.#stamps.get(path)) changed.set(path, stamp);
    }
    return changed;
  }

  #stir(): void {
    this.#stirred = true;
    this.#wake?.();
  }

  async #rest(milliseconds: number, signal?: AbortSignal): Promise<void> {
    if (this.#stirred || signal?.aborted) return;
    await new Promise<void>((resolve) => {
      const wake = () => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", wake);
        this.#wake = undefined;
        resolve();
      };
      const timer = setTimeout(wake, milliseconds);
      signal?.addEventListener("abort", wake);
      this.#wake = wake;
    });
  }
}

function stampOf(path: string): string {
  const stats = statOf(path);
  if (!stats) return MISSING;
  // A folder's times move with every output that is written into it.
  return stats.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "not a file";
}

const isFolder = (path: string) => statOf(path)?.isDirectory() === true;

function nearestFolder(path: string): string {
  return isFolder(path) || path === dirname(path) ? realPath(path) : nearestFolder(dirname(path));
}
