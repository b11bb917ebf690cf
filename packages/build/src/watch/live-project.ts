import { resolve } from "node:path";
import type { Diagnostic } from "@plotwright/diagnostics";
import { compilerOptions } from "../compile-spec.ts";
import { type Config, loadConfig } from "../config.ts";
import { aboutFile, UsageError } from "../errors.ts";
import { type FileSearch, searchAgain } from "../file-search.ts";
import { findSpecs } from "../find-specs.ts";
import { readOutputFlags } from "../output-flags.ts";
import { statOf } from "../paths.ts";
import { checkRoot, Roots } from "../root.ts";
import type { SpecFile } from "../spec-file.ts";
import { PathWatcher, type Search } from "./path-watcher.ts";
import { type Snapshot, takeSnapshot } from "./snapshot.ts";
import { configPlaces, specSearch, withPatterns } from "./survey.ts";

interface ProjectOptions {
  readonly root?: string;
  readonly theme?: string;
  readonly config?: string | false;
}

interface Entry {
  readonly spec: SpecFile;
  readonly revision: number;
  snapshot?: Promise<Snapshot>;
  /** Absolute. Known once the snapshot is done. */
  inputs?: readonly string[];
  searches?: readonly FileSearch[];
}

/** The specs in a file or a folder as they change. Each is compiled when it is first asked for after a change. */
export class LiveProject {
  readonly #input: string | undefined;
  readonly #options: ProjectOptions;
  readonly #configs: string[];
  readonly #watcher = new PathWatcher();
  #entries = new Map<string, Entry>();
  #config?: Config;
  #search: Search = { folders: [], list: async () => [] };
  #problem?: UsageError;
  #revision = 0;
  #wait?: AbortController;

  /** With no `input`, the specs are the config's, or else those of the working folder. */
  static async open(input: string | undefined, options: ProjectOptions): Promise<LiveProject> {
    if (input === "-") {
      const message = "A preview works on files, not on standard input.";
      throw new UsageError("invalid-option", message, "Name a file or a folder in place of `-`.");
    }
    readOutputFlags(options);
    checkRoot(options.root);
    const project = new LiveProject(input, options);
    await project.#survey([]);
    const problem = project.#problem;
    // An empty folder or a faulty config is worth waiting on. A mistyped path is not.
    if (problem && (problem.code === "file-not-found" || (input !== undefined && !statOf(input)))) throw problem;
    return project;
  }

  private constructor(input: string | undefined, options: ProjectOptions) {
    this.#input = input;
    this.#options = options;
    this.#configs = configPlaces(options.config);
  }

  /** In order of name. A revision changes whenever the figure may have. */
  get specs(): { name: string; revision: number }[] {
    return [...this.#entries].map(([name, { revision }]) => ({ name, revision }));
  }

  /** What is wrong with the config or the search. */
  get diagnostics(): readonly Diagnostic[] {
    if (!this.#problem) return [];
    const { code, message, hint, diagnostics } = this.#problem;
    return diagnostics ?? [aboutFile({ severity: "error", code, message, hint }, "")];
  }

  /** Gives nothing for a name that is not among `specs`. */
  snapshot(name: string): Promise<Snapshot> | undefined {
    const entry = this.#entries.get(name);
    if (entry) entry.snapshot ??= this.#compile(entry);
    return entry?.snapshot;
  }

  /** Calls back after each change, until `signal` ends it. */
  async follow(onChange: () => void, signal: AbortSignal): Promise<void> {
    signal.addEventListener("abort", () => this.#wait?.abort());
    try {
      while (!signal.aborted) {
        this.#wait = new AbortController();
        const patterns = [...this.#entries.values()].flatMap(({ searches = [] }) => searches);
        const changed = await this.#watcher.changes(withPatterns(this.#search, patterns), this.#wait.signal);
        if (changed.length === 0) continue;
        await this.#survey(changed);
        onChange();
      }
    } finally {
      await this.#watcher.close();
    }
  }

  async #compile(entry: Entry): Promise<Snapshot> {
    const start = Date.now();
    const { root, theme } = this.#options;
    const options = compilerOptions({ theme }, this.#config?.defaults);
    const snapshot = await takeSnapshot(entry.spec, options, new Roots(root));
    entry.inputs = snapshot.inputs.map((input) => resolve(input));
    entry.searches = snapshot.searches;
    for (const path of entry.inputs) this.#watcher.noteLate(path, start, !snapshot.figure);
    // The wait starts again, to listen in the folders of these files too.
    if (entry.inputs.length > 1 || entry.searches) this.#wait?.abort();
    return snapshot;
  }

  async #survey(changed: readonly string[]): Promise<void> {
    const choice = this.#options.config;
    this.#watcher.note([...changed, ...this.#configs.filter(() => this.#revision === 0)]);
    this.#revision++;
    this.#problem = undefined;
    const bear = (error: unknown): undefined => {
      if (!(error instanceof UsageError)) throw error;
      this.#problem ??= error;
    };
    // While the config is faulty, the last good one holds.
    const config = await loadConfig(choice).catch((error) => bear(error) ?? this.#config);
    const inputs = this.#input !== undefined ? [this.#input] : config ? [] : ["."];
    const search = await specSearch(inputs, choice);
    const listed = await search.list();
    const specs = (await findSpecs(inputs, config).catch(bear)) ?? [];

    const touched = new Set(changed);
    const newDefaults = JSON.stringify(config?.defaults) !== JSON.stringify(this.#config?.defaults);
    // A config also marks the root, so one that comes or goes matters even with no defaults.
    const all = newDefaults || config?.file !== this.#config?.file;
    const holds = ({ snapshot, inputs, searches = [] }: Entry) =>
      !all && (inputs ? ![...inputs, ...searches.flatMap(searchAgain)].some((path) => touched.has(path)) : !snapshot);
    const known = new Set([...this.#entries.values()].map(({ spec }) => spec.path));
    const paths = [...listed, ...specs.flatMap(({ path }) => path ?? [])];
    this.#watcher.note(paths.filter((path) => !known.has(path)));
    this.#entries = new Map(
      specs.map((spec) => {
        const old = this.#entries.get(spec.name);
        return [spec.name, old && holds(old) ? old : { spec, revision: this.#revision }];
      }),
    );
    const read = [...this.#entries.values()].flatMap((entry) => entry.inputs ?? []);
    this.#watcher.keepOnly(new Set([...this.#configs, ...paths, ...read]));
    this.#config = config;
    this.#search = search;
  }
}
