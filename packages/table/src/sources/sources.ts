import { type ReadOptions, type ReadResult, readTable } from "@plotwright/data";
import { findZone } from "@plotwright/data/internal";
import { type Diagnostic, type Limits, likelyName, type Problem, type Site } from "@plotwright/diagnostics";
import { KEY } from "@plotwright/schema";
import type { LayerSpec } from "@plotwright/schema/internal";
import { type DataSourceSpec, TOP } from "@plotwright/schema/internal";
import type { RowContext } from "../context.ts";
import { tableFrom } from "../from-read.ts";
import type { Table } from "../model.ts";
import { failNoData } from "../problems.ts";
import { runSteps } from "../steps/run.ts";
import { withUnits } from "../units.ts";
import type { FileHost } from "./host.ts";
import { inlineTable } from "./inline.ts";

interface SourcesOptions {
  readonly named: Readonly<Record<string, DataSourceSpec>>;
  readonly overrides: Readonly<Record<string, string>>;
  /** The place of the figure's `data`. */
  readonly site: Site;
  readonly specFile: string;
  readonly host: FileHost;
  readonly limits: Limits;
  readonly definitions: Pick<RowContext, "scope" | "defined">;
  readonly diagnostics: Diagnostic[];
}

type LayerData = string | DataSourceSpec | undefined;
type Parsed = (ReadResult & { file: string }) | { problem: Problem };

/** A figure, a panel or an inset. */
interface Holder {
  readonly layers?: readonly (object | undefined)[];
  readonly panels?: readonly (Holder | null | undefined)[];
  readonly insets?: readonly (Holder | undefined)[];
}

interface Found {
  readonly source: DataSourceSpec;
  /** Its name in the figure's `data`. */
  readonly name?: string;
  readonly site: Site;
}

interface Request {
  readonly path: string;
  readonly from: string;
  readonly options: ReadOptions;
  readonly optionsKey: string;
  readonly key: string;
}

/** A figure's data sources. Readers load asynchronously and layers resolve synchronously, so `preload` comes first. */
export class Sources {
  /** Every file that was read. */
  readonly files = new Set<string>();
  readonly #options: SourcesOptions;
  readonly #parsed = new Map<string, Parsed>();
  readonly #tables = new Map<string | DataSourceSpec, Table | undefined>();
  readonly #stepped = new Map<LayerSpec, Table | undefined>();
  readonly #usedOverrides = new Set<string>();

  constructor(options: SourcesOptions) {
    this.#options = options;
    for (const [name, source] of Object.entries(options.named)) this.#overrideFor(name, source);
  }

  get unusedOverrides(): string[] {
    return Object.keys(this.#options.overrides).filter((name) => !this.#usedOverrides.has(name));
  }

  /** Parses the files of a panel's layers, and of the panels within it. Nothing is reported until a table is used. */
  async preload(panel: Holder | null | undefined, site = this.#options.site.at(TOP)): Promise<void> {
    for (const [index, layer] of (panel?.layers ?? []).entries()) {
      const data = layer && "data" in layer ? (layer.data as LayerData) : undefined;
      const found = layer && this.#find(data, site.at("layers", index, "data"));
      const request = found && this.#requestFor(found);
      if (request && !this.#parsed.has(request.key)) this.#parsed.set(request.key, await this.#parse(request));
    }
    for (const key of ["panels", "insets"] as const) {
      for (const [index, inner] of (panel?.[key] ?? []).entries()) await this.preload(inner, site.at(key, index));
    }
  }

  /** The table of the layer at `site`, after its steps: null when it has none, undefined after an error. */
  tableOf(layer: LayerSpec, site: Site): Table | null | undefined {
    const table = this.#table("data" in layer ? layer.data : undefined, site.at("data"));
    const steps = "steps" in layer ? layer.steps : undefined;
    if (!steps || table === undefined) return table;
    if (!table) return failNoData(site.at("steps"), "A step");
    const { definitions, limits, diagnostics } = this.#options;
    const context = {
      ...definitions,
      mostCells: limits.cells,
      source: (name: string, at: Site) => this.#table(name, at) ?? undefined,
      reportInData: (one: Diagnostic) => diagnostics.push(one),
    };
    // The facets of a layer share out one result.
    if (!this.#stepped.has(layer)) this.#stepped.set(layer, runSteps(table, steps, site.at("steps"), context));
    return this.#stepped.get(layer);
  }

  #table(data: LayerData, site: Site): Table | null | undefined {
    const found = this.#find(data, site);
    if (found) return this.#load(found);
    if (typeof data !== "string") return null;

    const names = Object.keys(this.#options.named);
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

  /** Any other file that the spec names. Undefined after an error. */
  readFile(path: string, site: Site): Uint8Array | undefined {
    const read = this.#options.host.readFile(path, this.#fileOf(site));
    if ("problem" in read) site.report(read.problem);
    else this.files.add(read.file);
    return "problem" in read ? undefined : read.bytes;
  }

  #fileOf(site: Site): string {
    return site.file?.() ?? this.#options.specFile;
  }

  #find(data: LayerData, site: Site): Found | undefined {
    const { named } = this.#options;
    const names = Object.keys(named);
    // Through `extends`, an unnamed source can stand beside named ones.
    const usual = names.length === 1 ? names[0] : names.find((name) => name === "");
    if (data === undefined) return usual === undefined ? undefined : this.#find(usual, site);
    if (typeof data === "object") return { source: data, site };
    if (Object.hasOwn(named, data)) return { source: named[data], name: data, site: this.#options.site.at(data) };
    return /[./\\]/.test(data) || !names.some((name) => name !== "") ? { source: { file: data }, site } : undefined;
  }

  /** An override names a source, or its path as the spec has it; `data` is the figure's one unnamed source. */
  #overrideFor(name: string | undefined, { file }: DataSourceSpec): string | undefined {
    const { overrides } = this.#options;
    const key = [name === "" ? "data" : name, file].find((one) => one !== undefined && Object.hasOwn(overrides, one));
    if (key === undefined) return undefined;
    this.#usedOverrides.add(key);
    return overrides[key];
  }

  /** Undefined for data that are in the spec. */
  #requestFor({ source, name, site }: Found): Request | undefined {
    const override = this.#overrideFor(name, source);
    const { file, rows, columns, matrix, units, ...options } = source;
    const path = override ?? file;
    if (path === undefined) return undefined;
    const from = override === undefined ? this.#fileOf(site.at("file")) : "";
    const optionsKey = JSON.stringify(Object.entries(options).sort(([a], [b]) => (a < b ? -1 : 1)));
    return { path, from, options, optionsKey, key: JSON.stringify([path, from, optionsKey]) };
  }

  async #parse({ path, from, options, optionsKey }: Request): Promise<Parsed> {
    const { host, limits } = this.#options;
    const read = host.readFile(path, from);
    if ("problem" in read) return read;
    const { file, bytes } = read;
    const parse = () => readTable(file, bytes, { ...options, limits });
    const key = { file, bytes, options: `${optionsKey} ${limits.dataSize} ${limits.cells}` };
    return { file, ...(await (host.cachedTable?.(key, parse) ?? parse())) };
  }

  #load(found: Found): Table | undefined {
    const { source, site } = found;
    const request = this.#requestFor(found);
    const key = request ? JSON.stringify([request.key, source.units]) : source;
    if (!this.#tables.has(key)) {
      const read = request && this.#use(request, site);
      const table = request ? read && tableFrom(read, findZone(source.timeZone)) : inlineTable(source, site);
      const unitSite = (name: string, isKey?: true) => site.at("units", name, ...(isKey ? [KEY] : []));
      this.#tables.set(key, table && source.units ? withUnits(table, source.units, unitSite) : table);
    }
    return this.#tables.get(key);
  }

  #use({ key, path }: Request, site: Site): ReadResult["table"] {
    const parsed = this.#parsed.get(key);
    if (!parsed) throw new Error(`${path} was not preloaded.`);
    if ("problem" in parsed) {
      site.at("file").report(parsed.problem);
      return undefined;
    }
    this.files.add(parsed.file);
    for (const { option, ...diagnostic } of parsed.diagnostics) {
      const { severity, code, message, hint } = diagnostic;
      if (option) site.at(option).report({ severity, code, message, hint });
      else this.#options.diagnostics.push(diagnostic);
    }
    return parsed.table;
  }
}
