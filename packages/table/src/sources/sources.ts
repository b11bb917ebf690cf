import { parsePattern } from "@plotwright/data/internal";
import { type Diagnostic, type Limits, likelyName, type Site } from "@plotwright/diagnostics";
import { fail, pastFixedLimit } from "@plotwright/diagnostics/internal";
import { KEY } from "@plotwright/schema";
import { type DataSourceSpec, type StepSpec, TOP } from "@plotwright/schema/internal";
import type { RowContext } from "../context.ts";
import { columnsNamed, type Table } from "../model.ts";
import type { RowFilter } from "../partition.ts";
import { failNoData } from "../problems.ts";
import { runSteps } from "../steps/run.ts";
import { withUnits } from "../units.ts";
import type { FileHost } from "./host.ts";
import { inlineTable, refuseFileOptions } from "./inline.ts";
import { dataOf, type Holder, knowsOnlySource, type LayerData, layersIn, stepsOf } from "./layers.ts";
import { type Reading, type Request, readFiles } from "./read-files.ts";

interface SourcesOptions {
  readonly named: Readonly<Record<string, DataSourceSpec>>;
  readonly overrides: Readonly<Record<string, string>>;
  /** The place of the figure's `data`. */
  readonly site: Site;
  readonly specFile: string;
  readonly host: FileHost;
  readonly limits: Limits;
  readonly definitions: Pick<RowContext, "scope" | "defined"> & { readonly fromData?: { readonly uses: number } };
  readonly diagnostics: Diagnostic[];
}

interface Found {
  readonly source: DataSourceSpec;
  /** Its name in the figure's `data`. */
  readonly name?: string;
  readonly site: Site;
}

/** One of the figures of a spec with `each`. */
interface Part extends Pick<SourcesOptions, "definitions"> {
  readonly column: string;
  readonly filter: RowFilter;
}

/** Each link takes a part of the call stack. */
const LONGEST_CHAIN = 100;

/** A figure's data sources. Readers load asynchronously and layers resolve synchronously, so `preload` comes first. */
export class Sources {
  /** Every file that was read. */
  readonly files = new Set<string>();
  readonly #options: SourcesOptions;
  readonly #preloaded = new Set<DataSourceSpec>();
  readonly #readings = new Map<string, Reading>();
  /** Before their steps. Sources that read the same files in the same way share one. */
  readonly #starts = new Map<string | DataSourceSpec, Table | undefined>();
  /** After their steps, which so run once for all layers and facets. */
  readonly #stepped = new Map<DataSourceSpec, Table | undefined>();
  /** By their steps, which the copies of a layer in `pairs` and `marginals` have in common. */
  readonly #ofLayers = new Map<object, Table | undefined>();
  #part?: Part;
  /** The steps of a source use a constant from data, so each figure of the spec must run them anew. */
  #stepsUseConstants = false;
  /** The sources that are being made, each from the next. */
  readonly #chain: Found[] = [];
  readonly #usedOverrides = new Set<string>();

  constructor(options: SourcesOptions) {
    this.#options = options;
    for (const [name, source] of Object.entries(options.named)) this.#requestFor({ source, name, site: options.site });
  }

  get unusedOverrides(): string[] {
    return Object.keys(this.#options.overrides).filter((name) => !this.#usedOverrides.has(name));
  }

  /** Parses the files of a panel's layers, and of the panels within it. Nothing is reported until a table is used. */
  async preload(panel: Holder): Promise<void> {
    for (const [layer, site] of layersIn(panel, this.#options.site.at(TOP))) {
      await this.#preload(this.#find(this.#dataOf(layer), site.at("data")));
      await this.#preloadSteps(stepsOf(layer), site.at("steps"));
    }
  }

  /** For each layer, the table in which `keepOnly` would look for a column. */
  tablesWith(column: string, panel: Holder): (Table | null | undefined)[] {
    return Array.from(layersIn(panel, this.#options.site.at(TOP)), ([layer, site]) => {
      const table = this.#sourceOf(layer, site);
      return table && columnsNamed(table, column).length === 0 ? this.tableOf(layer, site) : table;
    });
  }

  /** From now on, layers get the rows of one of a spec's figures, and their steps see no others. */
  keepOnly(part: Part): void {
    this.#part = part;
    if (this.#stepsUseConstants) {
      this.#stepped.clear();
      for (const key of this.#starts.keys())
        if (typeof key === "object" && key.from !== undefined) this.#starts.delete(key);
    }
    this.#ofLayers.clear();
  }

  async #preload(found: Found | undefined): Promise<void> {
    if (!found || this.#preloaded.has(found.source)) return;
    const { source, site } = found;
    this.#preloaded.add(source);
    const request = this.#requestFor(found);
    const { host, limits, diagnostics } = this.#options;
    const key = JSON.stringify(request);
    if (request && !this.#readings.has(key))
      this.#readings.set(key, await readFiles(request, host, limits, (fault) => diagnostics.push(fault)));
    await this.#preloadSteps(source.steps, site.at("steps"));
    if (!request && source.from !== undefined) await this.#preload(this.#findOther(source.from, site.at("from")));
  }

  async #preloadSteps(steps: readonly StepSpec[] | undefined, site: Site): Promise<void> {
    for (const [index, step] of (steps ?? []).entries()) {
      for (const [key, name] of Object.entries(step)) {
        if (key !== "join" && key !== "append") continue;
        await this.#preload(this.#findOther(String(name), site.at(index, key)));
      }
    }
  }

  /** The table of the layer at `site`, after its steps: null when it has none, undefined after an error. */
  tableOf(layer: object, site: Site): Table | null | undefined {
    const [whole, steps, part] = [this.#sourceOf(layer, site), stepsOf(layer), this.#part];
    const table = whole && part ? part.filter(whole) : whole;
    if (!steps || table === undefined) return table;
    if (!table) return failNoData(site.at("steps"), "A step");
    if (!this.#ofLayers.has(steps)) {
      // Where it is the steps that make the column, they need all the rows.
      const isLate = part && columnsNamed(table, part.column).length === 0;
      const made = this.#run(table, steps, site.at("steps"), isLate ? undefined : part);
      this.#ofLayers.set(steps, made && isLate ? part.filter(made) : made);
    }
    return this.#ofLayers.get(steps);
  }

  /** The table of the source that goes without saying, if there is one and a layer has had it preloaded. */
  usualTable(): Table | undefined {
    const found = this.#find(undefined, this.#options.site);
    return found && this.#preloaded.has(found.source) ? this.#load(found) : undefined;
  }

  #dataOf(layer: object): LayerData {
    const [data, names] = [dataOf(layer), Object.keys(this.#options.named)];
    const hasOnly = names.length === 1 || (names.includes("") && !names.includes("data"));
    return data === "data" && hasOnly && knowsOnlySource(layer) ? undefined : data;
  }

  #sourceOf(layer: object, site: Site): Table | null | undefined {
    const data = this.#dataOf(layer);
    const found = this.#find(data, site.at("data"));
    if (found) return this.#load(found);
    return typeof data === "string" ? this.#failUnknown(data, site.at("data")) : null;
  }

  /** One of the figure's sources after the first so many of its steps. It needs no `preload`. */
  async tableAfter(name: string, stepCount?: number): Promise<Table | undefined> {
    const { named, site } = this.#options;
    const found = {
      source: { ...named[name], steps: named[name].steps?.slice(0, stepCount) },
      name,
      site: site.at(name),
    };
    await this.#preload(found);
    return this.#load(found);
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
    if (typeof data === "object") return { source: data, site };
    if (data !== undefined && Object.hasOwn(named, data)) {
      return { source: named[data], name: data, site: this.#options.site.at(data) };
    }
    const names = Object.keys(named);
    // Through `extends`, an unnamed source can stand beside named ones.
    const usual = names.length === 1 ? names[0] : names.find((name) => name === "");
    if (data === undefined) return usual === undefined ? undefined : this.#find(usual, site);
    return isPath(data) || !names.some((name) => name !== "") ? { source: { file: data }, site } : undefined;
  }

  /** What `from` or a step names: a source, where `data` is the unnamed one, or else a path. */
  #findOther(name: string, site: Site): Found | undefined {
    const { named } = this.#options;
    const key = name === "data" && !Object.hasOwn(named, name) ? "" : name;
    return Object.hasOwn(named, key) || isPath(name) ? this.#find(key, site) : undefined;
  }

  #other(name: string, site: Site): Table | undefined {
    const found = this.#findOther(name, site);
    if (!found) return this.#failUnknown(name, site);
    const start = this.#chain.findIndex(({ source }) => source === found.source);
    if (start >= 0) {
      const circle = [...this.#chain.slice(start), found].map((one) => `\`${one.name || "data"}\``);
      const message = `A source is made from itself: ${circle.join(" needs ")}.`;
      return fail(site, "recursive-source", message, "Start one of them from a file, or from another source.");
    }
    if (this.#chain.length < LONGEST_CHAIN) return this.#load(found);
    const fact = `More than ${LONGEST_CHAIN} sources are made one from another`;
    site.report(pastFixedLimit("too-complex", fact, "Give one source several `steps`"));
    return undefined;
  }

  #failUnknown(name: string, site: Site): undefined {
    const names = Object.keys(this.#options.named).map((one) => one || "data");
    const likely = likelyName(name, names);
    const cure = names.length > 0 ? `Use ${names.map((one) => `\`${one}\``).join(", ")}` : "Name it under `data`";
    const hint = likely ? `Did you mean \`${likely}\`?` : `${cure}, or write a file's path as \`./${name}\`.`;
    return fail(site, "unknown-data", `The figure has no data called \`${name}\`.`, hint);
  }

  /** An override names a source, or a path as the spec has it; `data` is the figure's one unnamed source. */
  #overrideFor(key: string | undefined) {
    const { overrides } = this.#options;
    if (key === undefined || !Object.hasOwn(overrides, key)) return undefined;
    this.#usedOverrides.add(key);
    return { path: overrides[key], from: "" };
  }

  /** Undefined for data that come from no file. */
  #requestFor({ source, name, site }: Found): Request | undefined {
    const { file, rows, columns, matrix, from, steps, units, ...given } = source;
    const whole = this.#overrideFor(name === "" ? "data" : name);
    const entryOf = (path: string, index: number) => {
      const other = this.#overrideFor(path);
      if (!other) return { path, from: this.#fileOf(site.at("file", index)) };
      return Array.isArray(file) ? { ...other, replaces: path } : other;
    };
    const entries = whole ? [whole] : [file ?? []].flat().map(entryOf);
    if (entries.length === 0) return undefined;
    const options = Object.fromEntries(Object.entries(given).sort(([a], [b]) => (a < b ? -1 : 1)));
    // A file that stands in for several keeps their column `file`.
    const standsIn = entries[0].from === "" && typeof file === "string" && parsePattern(file)?.names.length === 0;
    return { entries, isList: Array.isArray(file) || standsIn, options };
  }

  #load(found: Found): Table | undefined {
    const { source, site } = found;
    if (this.#stepped.has(source)) return this.#stepped.get(source);
    this.#chain.push(found);
    const start = this.#start(found);
    const table = start && source.steps ? this.#run(start, source.steps, site.at("steps")) : start;
    this.#chain.pop();
    this.#stepped.set(source, table);
    return table;
  }

  #start(found: Found): Table | undefined {
    const { source, site } = found;
    const request = this.#requestFor(found);
    const key = request ? JSON.stringify([request, source.units]) : source;
    if (!this.#starts.has(key)) {
      const { from, steps, units, ...options } = source;
      let table: Table | undefined;
      if (request) table = this.#use(request, site);
      else if (from === undefined) table = inlineTable(source, site);
      else {
        refuseFileOptions(options, site, `come from \`${from}\``, "Move it to the source that has the file.");
        table = this.#other(from, site.at("from"));
      }
      const unitSite = (name: string, isKey?: true) => site.at("units", name, ...(isKey ? [KEY] : []));
      this.#starts.set(key, table && units ? withUnits(table, units, unitSite) : table);
    }
    return this.#starts.get(key);
  }

  #use(request: Request, site: Site): Table | undefined {
    const reading = this.#readings.get(JSON.stringify(request));
    if (!reading) throw new Error(`${request.entries[0].path} was not preloaded.`);
    for (const file of reading.files) this.files.add(file);
    for (const { path, problem } of reading.inSpec) site.at(...path).report(problem);
    this.#options.diagnostics.push(...reading.inData);
    return reading.table;
  }

  #run(table: Table, steps: readonly StepSpec[], site: Site, part?: Part): Table | undefined {
    const { definitions, limits, diagnostics } = this.#options;
    const own = this.#part?.definitions ?? definitions;
    const before = own.fromData?.uses;
    const made = runSteps(table, steps, site, {
      ...own,
      mostCells: limits.cells,
      reportInData: (one) => diagnostics.push(one),
      source: (name, at) => {
        const other = this.#other(name, at);
        return other && part ? part.filter(other) : other;
      },
    });
    this.#stepsUseConstants ||= this.#chain.length > 0 && own.fromData?.uses !== before;
    return made;
  }
}

const isPath = (text: string) => /[./\\*{]/.test(text);
