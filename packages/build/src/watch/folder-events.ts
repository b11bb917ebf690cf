import { basename } from "node:path";
import { type ChokidarOptions, type FSWatcher, watch } from "chokidar";
import { statOf } from "../paths.ts";

/** Calls back when anything may have happened in some folders. It holds one handle a folder, and none for files. */
export class FolderEvents {
  readonly #onEvent: () => void;
  readonly #deep: boolean;
  #watcher?: FSWatcher;
  #key = "";

  /** `deep` takes in the folders below, as far as a search for specs would. */
  constructor(onEvent: () => void, { deep }: { deep: boolean }) {
    this.#onEvent = onEvent;
    this.#deep = deep;
  }

  /** Replaces the folders, which must exist. */
  async follow(folders: ReadonlySet<string>): Promise<void> {
    // A folder that was deleted and made again needs a new handle.
    const key = [...folders].map((folder) => `${folder}\0${statOf(folder)?.birthtimeMs}`).join("\0");
    if (key === this.#key) return;
    await this.close();
    this.#key = key;
    if (folders.size === 0) return;
    const ignored: ChokidarOptions["ignored"] = (path, stats) => {
      if (folders.has(path) || !stats) return false;
      return !this.#deep || !stats.isDirectory() || /^(\.|node_modules$)/.test(basename(path));
    };
    this.#watcher = watch([...folders], { ignored, ignoreInitial: true, followSymlinks: false })
      .on("raw", this.#onEvent)
      .on("all", this.#onEvent)
      .on("ready", this.#onEvent)
      // Where the system has no handles to spare, the owner's timed looks still find every change.
      .on("error", () => {});
  }

  async close(): Promise<void> {
    await this.#watcher?.close();
    this.#watcher = undefined;
    this.#key = "";
  }
}
