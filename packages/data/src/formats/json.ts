import { type Diagnostic, locate, type Problem, type Span } from "@plotwright/diagnostics";
import { decode } from "../decode.ts";
import { Refusal } from "../refusal.ts";
import type { ReadOptions, ReadResult } from "../table.ts";
import { deferredTable } from "./deferred-table.ts";
import { OptionRefusal, quoted } from "./faults.ts";
import { follow, likelyPaths, onlyTable } from "./json-path.ts";
import { isTabular, shapeOf } from "./json-shapes.ts";
import { isJson, parseJson, spanFinder, standardise } from "./json-syntax.ts";
import { numberTokens } from "./json-tokens.ts";
import type { Path } from "./records.ts";
import { tableOf } from "./typing.ts";

interface Document {
  readonly value: unknown;
  spanOf(path: Path): Span;
  /** The text of a column's numbers, by row. */
  tokensAt(pathOf: (row: number) => Path): (row: number) => string | undefined;
}

/** Reads JSON, or JSON Lines, which is taken as a list of its lines. */
export function readJson(file: string, bytes: Uint8Array, options: ReadOptions, byLines: boolean): ReadResult {
  const { text, refusal } = decode(bytes, options.encoding);
  const place = (problem: Problem) => locate(problem, { file, text });
  try {
    if (refusal) throw refusal;
    if (text.trim() === "") throw new Refusal("empty-data", "The file is empty.", "Save the data into it again.");
    const standard = standardise(text);
    const isLines = byLines || (options.format === undefined && looksLikeLines(standard));
    const document = isLines ? parseLines(standard) : parseWhole(standard);
    return tableIn(document, options, place);
  } catch (error) {
    if (error instanceof RangeError) {
      const { problem } = new Refusal("json-shape", "The file nests too deeply to be read.", "Save it as flat rows.");
      return { diagnostics: [place(problem)] };
    }
    if (!(error instanceof Refusal) || error instanceof OptionRefusal) throw error;
    return { diagnostics: [place(error.problem)] };
  }
}

function looksLikeLines(text: string): boolean {
  const trimmed = text.trim();
  const end = trimmed.indexOf("\n");
  return end > 0 && isJson(trimmed.slice(0, end));
}

function parseWhole(text: string): Document {
  return {
    value: parseJson(text),
    spanOf: spanFinder(text),
    tokensAt: (pathOf) => numberTokens(text, (row) => [0, ...pathOf(row)]),
  };
}

function parseLines(text: string): Document {
  const lines = [...text.matchAll(/\S[^\n]*/g)];
  return {
    value: lines.map((line) => parseJson(line[0], line.index)),
    spanOf([row = 0, ...path]) {
      const line = lines[Math.max(0, Number(row))];
      return spanFinder(line[0], line.index)(path);
    },
    tokensAt: (pathOf) => numberTokens(text, pathOf),
  };
}

function tableIn(document: Document, options: ReadOptions, place: (problem: Problem) => Diagnostic): ReadResult {
  const { path, header, columnNames } = options;
  const only = path === undefined ? onlyTable(document.value) : undefined;
  const { value, steps } = follow(document.value, path ?? only ?? "");
  const spanOf = (inner: Path) => document.spanOf([...steps, ...inner]);
  const refuse = (inner: Path, code: string, message: string, hint: string): never => {
    throw new Refusal(code, message, hint, spanOf(inner));
  };
  if (!isTabular(value)) {
    const [likely, ...others] = likelyPaths(value, steps);
    const what = path ? `\`${path}\`` : "The file";
    if (likely === undefined) {
      refuse(
        [],
        "json-shape",
        `${what} holds no table.`,
        "Give a list of rows, or an object with a list for each column.",
      );
    }
    const hint = `Write \`path: ${likely}\` in the data source.${others.length > 0 ? ` Other tables: ${quoted(others, 4)}.` : ""}`;
    throw new OptionRefusal("path", "missing-path", `${what} is not a table, but has one inside.`, hint);
  }
  const shape = shapeOf(value, {
    limits: options.limits,
    name: steps.findLast((step) => typeof step === "string") ?? "value",
    header,
    isNamed: columnNames !== undefined,
    refuse,
  });
  const rowCount = shape.columns[0]?.values.length ?? 0;
  if (rowCount === 0) refuse([], "empty-data", "The table has no rows.", "Check the program that wrote the file.");
  const locateCell = (problem: Problem, row: number, column: number) =>
    place({ ...problem, span: spanOf(shape.pathOf(row, column)) });
  const columns = shape.columns.map((column, index) => ({
    ...column,
    tokens: () => document.tokensAt((row) => [...steps, ...shape.pathOf(row, index)]),
  }));
  const { table, diagnostics } = deferredTable(
    columns.map((column) => ({ name: column.name, decode: () => column })),
    rowCount,
    // Whether it is a matrix depends on all its columns.
    shape.isBare ? { ...options, defersColumns: false } : options,
    (some, own, first) => tableOf(some, own, (problem, row, column) => locateCell(problem, row, first + column)),
  );
  if (only) table?.notes?.push(`The table is at \`${only}\`.`);
  if (shape.note) table?.notes?.push(shape.note);
  const isMatrix = shape.isBare && !columnNames && table?.columns.every(({ type }) => type === "number");
  return { table: table && isMatrix ? { ...table, isMatrix } : table, diagnostics };
}
