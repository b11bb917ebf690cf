import { type ReadOptions, type ReadResult, readTable } from "@plotwright/data";
import { findZone, indexesOfName, pathColumn, placeInBinary } from "@plotwright/data/internal";
import type { Diagnostic, Limits, Problem, Site } from "@plotwright/diagnostics";
import { countText, pastLimit } from "@plotwright/diagnostics/internal";
import { KEY } from "@plotwright/schema";
import { tableFrom } from "../from-read.ts";
import type { Column, Table } from "../model.ts";
import { failUnknownColumn } from "../problems.ts";
import { columnAt } from "../select.ts";
import { stackTables } from "../steps/append.ts";
import { type Entry, type FileSet, findFiles } from "./find-files.ts";
import type { FileHost } from "./host.ts";

export interface Request {
  readonly entries: readonly Entry[];
  readonly isList: boolean;
  readonly options: ReadOptions;
}

/** Nothing is reported until the table is used. */
export interface Reading {
  /** Absent after an error. */
  table?: Table;
  /** Those that were read, by their names in diagnostics. */
  readonly files: string[];
  /** At keys of the source. */
  readonly inSpec: { readonly path: readonly (string | number)[]; readonly problem: Problem }[];
  readonly inData: Diagnostic[];
}

/** Files of one kind tend to share a fault, and a few reports are enough. */
const MOST_FILES_WITH_A_FAULT = 5;
const FEWER = "Match fewer files, or cut them down to what the figure needs";

/** The rows of a source's files, one file after another, with the columns that their paths give. `report` hears of the faults of each column that is used. */
export async function readFiles(
  request: Request,
  host: FileHost,
  limits: Limits,
  report: (fault: Diagnostic) => void,
): Promise<Reading> {
  const reading: Reading = { files: [], inSpec: [], inData: [] };
  const refuse = (problem: Problem, ...within: number[]) => {
    reading.inSpec.push({ path: ["file", ...within], problem });
    return reading;
  };
  const set = findFiles(request.entries, request.isList, host, limits.files);
  if ("problem" in set) return refuse(set.problem, set.entry);

  const options = set.names ? { ...request.options, isOneOfSeveral: true } : request.options;
  const optionsKey = `${JSON.stringify(options)} ${limits.dataSize} ${limits.cells}`;
  const note = faultNotes(reading, set.names !== undefined);
  const reportFew = ofFewFiles(report);
  const parts: Part[] = [];
  const [seen, columns] = [new Set<string>(), new Set(set.names)];
  let [size, rows, failures] = [0, 0, 0];
  for (const [index, { path, from, entry, read = host.readFile(path, from) }] of set.files.entries()) {
    if ("problem" in read) return refuse(read.problem, entry);
    const { file, bytes } = read;
    if (seen.has(file)) continue;
    seen.add(file);
    reading.files.push(file);
    size += bytes.length;
    if (set.names && size > limits.dataSize * 1e6) {
      return refuse(pastLimit("dataSize", limits.dataSize, `The files come to more than ${limits.dataSize} MB`, FEWER));
    }
    const parse = () => readTable(file, bytes, { ...options, limits, defersColumns: true });
    const { table, diagnostics } = await (host.cachedTable?.({ file, bytes, options: optionsKey }, parse) ?? parse());
    note(diagnostics);
    if (!table) {
      if (++failures === MOST_FILES_WITH_A_FAULT) break;
      continue;
    }
    const own = tableFrom(table, findZone(options.timeZone), reportFew);
    parts.push({ index, file, table: own });
    rows += table.rowCount;
    // A column that only some files have takes a cell in the rows of all.
    for (const { name } of own.columns) columns.add(name);
    if (set.names && rows * Math.max(columns.size, own.columns.length) > limits.cells) {
      const fact = `The first ${countText(seen.size)} files make ${countText(rows)} rows of ${countText(columns.size)} columns`;
      return refuse(pastLimit("cells", limits.cells, fact, FEWER));
    }
  }
  if (failures === 0) reading.table = set.names ? joined(parts, set, options, reading) : parts[0].table;
  return reading;
}

interface Part {
  /** Its place among the files that were found. */
  readonly index: number;
  readonly file: string;
  readonly table: Table;
}

function ofFewFiles(report: (fault: Diagnostic) => void) {
  const filesWith = new Map<string, Set<string>>();
  return (fault: Diagnostic) => {
    const files = filesWith.get(fault.code) ?? new Set();
    if (files.size < MOST_FILES_WITH_A_FAULT) filesWith.set(fault.code, files.add(fault.file));
    if (files.has(fault.file)) report(fault);
  };
}

function faultNotes({ inSpec, inData }: Reading, isSeveral: boolean) {
  const counts = new Map<string, number>();
  return (diagnostics: ReadResult["diagnostics"]) => {
    for (const code of new Set(diagnostics.map((one) => one.code))) counts.set(code, (counts.get(code) ?? 0) + 1);
    for (const { option, ...diagnostic } of diagnostics) {
      const { severity, code, message, hint, file } = diagnostic;
      if ((counts.get(code) ?? 0) > MOST_FILES_WITH_A_FAULT && severity !== "error") continue;
      const problem = { severity, code, message: isSeveral ? `\`${file}\`: ${message}` : message, hint };
      if (option) inSpec.push({ path: [option], problem });
      else inData.push(diagnostic);
    }
  };
}

function joined(parts: readonly Part[], set: FileSet, options: ReadOptions, reading: Reading): Table | undefined {
  const stacked = stackTables(parts.map(({ table }) => table));
  const has = ({ columns }: Table, name: string) => columns.some((column) => column.name === name);
  const cells = new Map(
    set.names?.map((name) => [name, parts.map(({ index }) => set.files[index].values.get(name) ?? "")]),
  );
  for (const name of cells.keys()) {
    const holder = parts.find(({ table }) => has(table, name));
    if (!holder) continue;
    const message = `\`{${name}}\` would make a column, but \`${holder.file}\` has one of that name.`;
    const hint = "Give it another name, or write `*` in its place.";
    reading.inSpec.push({ path: ["file"], problem: { severity: "error", code: "ambiguous-column", message, hint } });
    return undefined;
  }
  const { labels } = set;
  if (labels && !cells.has("file") && !has(stacked, "file"))
    cells.set(
      "file",
      parts.map(({ index }) => labels[index]),
    );

  const fileOfRow = new Uint32Array(stacked.rowCount);
  let row = 0;
  for (const [index, { table }] of parts.entries()) {
    fileOfRow.fill(index, row, row + table.rowCount);
    row += table.rowCount;
  }
  const locate = (problem: Problem, part: number) =>
    placeInBinary({ ...problem, message: `In the file's path: ${problem.message}` }, parts[part].file);
  const columns: Column[] = [...stacked.columns];
  for (const [name, texts] of cells) {
    const column = pathColumn(name, texts, options, (problem, part) => reading.inData.push(locate(problem, part)));
    if (!column) return undefined;
    const ofFiles = tableFrom({ columns: [column], rowCount: parts.length, locate }, stacked.zone);
    columns.push(columnAt(ofFiles.columns[0], fileOfRow));
  }
  const table = { ...stacked, columns, isMatrix: false };
  const unknown = Object.keys(options.types ?? {}).filter((name) => indexesOfName(columns, name).length === 0);
  for (const name of unknown) {
    const site: Site = {
      at: () => site,
      report: (problem: Problem) => void reading.inSpec.push({ path: ["types", name, KEY], problem }),
    };
    failUnknownColumn(site, name, table);
  }
  return unknown.length > 0 ? undefined : table;
}
