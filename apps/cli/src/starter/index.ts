// A first spec for a data file. Sketches are built in turn, and the first that draws no warning is taken.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { renderFigure, UsageError } from "@plotwright/build";
import { readDataFile, readSourceAt } from "@plotwright/build/internal";
import type { ReadOptions, Table } from "@plotwright/data";
import { parsePattern } from "@plotwright/data/internal";
import type { Diagnostic } from "@plotwright/diagnostics";
import { posixRoute } from "../listings/listing.ts";
import { type Sketch, sketchesFor } from "./sketches.ts";

const MOST_TRIES = 6;
const MOST_COLUMNS_LISTED = 20;

interface Starter {
  /** Absent if the file can't be read, or nothing builds. */
  readonly text?: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** `head` is the spec's first line, and `config` the one that it will be built under. */
export async function starterFor(
  data: string,
  options: ReadOptions,
  { spec, head, config }: { spec: string; head: string; config?: string },
): Promise<Starter> {
  const file = posixRoute(dirname(spec), data);
  const source = Object.keys(options).length > 0 ? { file, ...options } : file;
  const isPattern = parsePattern(data) !== undefined && !existsSync(data);
  const { table, diagnostics } = await (isPattern ? readPattern(data, spec, source) : readDataFile(data, options));
  if (!table) return { diagnostics };
  let best: Starter | undefined;
  let tries = 0;
  for (const sketch of sketchesFor(table)) {
    const text = head + specText(source, sketch, table);
    const trial = await renderFigure({ file: spec, text }, { format: "svg", config });
    const result = { text: trial.bytes && text, diagnostics: trial.diagnostics };
    if (!best || (result.text && (!best.text || result.diagnostics.length < best.diagnostics.length))) best = result;
    // What is said of the file itself, no sketch can cure.
    if ((result.text && result.diagnostics.length <= diagnostics.length) || ++tries === MOST_TRIES) break;
  }
  if (best) return best;
  const hint = `\`plotwright data ${data}\` shows how it is read. A cell that is no number makes its whole column text.`;
  throw new UsageError("no-data", `\`${data}\` has no column that a first figure could show.`, hint);
}

/** As with one file, a pattern that finds nothing is wrong usage. */
async function readPattern(pattern: string, spec: string, source: unknown) {
  const read = await readSourceAt(spec, source);
  const fault = read.diagnostics.find(({ code }) => code === "file-not-found");
  if (fault) throw new UsageError(fault.code, `No file matches \`${pattern}\`.`, fault.hint ?? "");
  return read;
}

function specText(data: unknown, { layer, ...keys }: Sketch, { columns, isMatrix }: Table): string {
  const lines = (entries: object) => given(entries).map(([key, value]) => `${key}: ${flow(value)}`);
  const names = columns.slice(0, MOST_COLUMNS_LISTED).map(({ name }) => flow(name));
  return [
    ...(isMatrix ? [] : [`# The columns: ${names.join(", ")}${columns.length > names.length ? ", ..." : ""}`]),
    ...lines({ data, ...keys }),
    `layers:\n  - ${lines(layer).join("\n    ")}\n`,
  ].join("\n");
}

const given = (entries: object) => Object.entries(entries).filter(([, value]) => value !== undefined);

/** YAML on one line. Text is quoted unless it can mean nothing else. */
function flow(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
  if (typeof value === "object" && value) {
    return `{${given(value)
      .map(([key, inner]) => `${flow(key)}: ${flow(inner)}`)
      .join(", ")}}`;
  }
  const isPlain =
    /^(?:[\p{L}_]|\.\.\/)[\p{L}\p{N}_ ./()%°-]*(?<! )$/u.test(String(value)) &&
    !/^(true|false|null|yes|no|on|off)$/i.test(String(value));
  return isPlain ? String(value) : JSON.stringify(value);
}
