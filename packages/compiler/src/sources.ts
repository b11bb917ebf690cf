import { readTable, type Table } from "@plotwright/data";
import { type Diagnostic, likelyName, type Site } from "@plotwright/diagnostics";
import type { DataSourceSpec } from "@plotwright/schema";
import type { Host } from "./host.ts";
import { inlineTable } from "./inline-table.ts";

export interface SourcesOptions {
  readonly named: Readonly<Record<string, DataSourceSpec>>;
  readonly overrides: Readonly<Record<string, string>>;
  /** The place of the figure's `data`. */
  readonly site: Site;
  readonly specFile: string;
  readonly host: Host;
  readonly diagnostics: Diagnostic[];
}

/** A figure's data sources. Each is read on first use, and once. */
export class Sources {
  /** Every file that was read. */
  readonly files = new Set<string>();
  readonly #options: SourcesOptions;
  readonly #tables = new Map<string | DataSourceSpec, Table | undefined>();
  readonly #usedOverrides = new Set<string>();

  constructor(options: SourcesOptions) {
    this.#options = options;
    for (const [name, source] of Object.entries(options.named)) this.#overrideFor(name, source);
  }

  get unusedOverrides(): string[] {
    return Object.keys(this.#options.overrides).filter((name) => !this.#usedOverrides.has(name));
  }

  /** The table for a layer's `data`: null when it has none, undefined after an error. */
  table(data: string | DataSourceSpec | undefined, site: Site): Table | null | undefined {
    const { named } = this.#options;
    const names = Object.keys(named);
    if (data === undefined) return names.length === 1 ? this.table(names[0], site) : null;
    if (typeof data === "object") return this.#load(data, undefined, site);
    if (Object.hasOwn(named, data)) return this.#load(named[data], data, this.#options.site.at(data));
    if (/[./\\]/.test(data) || !names.some((name) => name !== "")) return this.#load({ file: data }, undefined, site);

    const likely = likelyName(data, names);
    site.report({
      severity: "error",
      code: "unknown-data",
      message: `The figure has no data called \`${data}\`.`,
      hint: likely
        ? `Did you mean \`${likely}\`?`
        : `Use ${names.map((name) => `\`${name}\``).join(", ")}, or write a file's path as \`./${data}\`.`,
    });
    return undefined;
  }

  /** An override names a source, or its path as the spec has it; `data` is the figure's one unnamed source. */
  #overrideFor(name: string | undefined, { file }: DataSourceSpec): string | undefined {
    const { overrides } = this.#options;
    const key = [name === "" ? "data" : name, file].find((one) => one !== undefined && Object.hasOwn(overrides, one));
    if (key === undefined) return undefined;
    this.#usedOverrides.add(key);
    return overrides[key];
  }

  #load(source: DataSourceSpec, name: string | undefined, site: Site): Table | undefined {
    const override = this.#overrideFor(name, source);
    const path = override ?? source.file;
    const key = path === undefined ? source : JSON.stringify([source, override]);
    if (!this.#tables.has(key)) {
      const from = override === undefined ? this.#options.specFile : "";
      this.#tables.set(key, path === undefined ? inlineTable(source, site) : this.#read(path, from, source, site));
    }
    return this.#tables.get(key);
  }

  /** Any other file that the spec names. Undefined after an error. */
  readFile(path: string, site: Site): Uint8Array | undefined {
    return this.#open(path, this.#options.specFile, site)?.bytes;
  }

  #open(path: string, from: string, site: Site): { file: string; bytes: Uint8Array } | undefined {
    const read = this.#options.host.readFile(path, from);
    if ("problem" in read) site.report(read.problem);
    else this.files.add(read.file);
    return "problem" in read ? undefined : read;
  }

  #read(path: string, from: string, source: DataSourceSpec, site: Site): Table | undefined {
    const read = this.#open(path, from, site.at("file"));
    if (!read) return undefined;
    const { table, diagnostics } = readTable(read.file, read.bytes, source);
    this.#options.diagnostics.push(...diagnostics);
    return table;
  }
}
