import type { Diagnostic } from "@plotwright/diagnostics";
import { Refusal } from "../refusal.ts";
import type { Column, ReadOptions, ReadResult, Table } from "../table.ts";
import type { RawColumn } from "./typing.ts";

/** A column that is still in its file. `decode` throws a `Refusal` if it is damaged. */
export interface Undecoded {
  readonly name: string;
  decode(): RawColumn;
}

interface Converted {
  readonly column: Column;
  readonly faults: readonly Diagnostic[];
}

/** Types some columns, of which the first has the place `first` in the table. */
type Typing = (columns: readonly RawColumn[], options: ReadOptions, first: number) => ReadResult;

/** With `defersColumns`, each column is decoded and typed when it is first used, and its faults wait till then. */
export function deferredTable(
  stored: readonly Undecoded[],
  length: number,
  options: ReadOptions,
  typed: Typing,
): ReadResult {
  const whole = () =>
    typed(
      stored.map(({ decode }) => decode()),
      options,
      0,
    );
  if (!options.defersColumns || options.columnNames) return whole();
  // With no rows, it tells what is wrong with the options.
  const outline = typed(
    stored.map(({ name }) => ({ name, values: [] })),
    options,
    0,
  );
  if (!outline.table) return outline;
  const rowCount = Math.min(length, options.maxRows ?? Infinity);
  const failed = (name: string, faults: readonly Diagnostic[]): Converted => ({
    column: { name, type: "number", values: new Float64Array(rowCount).fill(Number.NaN) },
    faults,
  });

  function convert({ name, decode }: Undecoded, index: number): Converted {
    try {
      const { table, diagnostics } = typed([decode()], { ...options, isOneOfSeveral: true }, index);
      if (table) return { column: table.columns[0], faults: diagnostics };
      // The other columns may settle how its dates or numbers are written.
      const settled = diagnostics.some(({ code }) => code.startsWith("ambiguous-")) ? whole() : undefined;
      if (!settled?.table) return failed(name, diagnostics);
      const faults = diagnostics.filter(({ severity }) => severity !== "error");
      return { column: settled.table.columns[index], faults };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return failed(name, [outline.table?.locate?.(error.problem, -1, index) as Diagnostic]);
    }
  }

  const deferred = stored.map((one, index) => {
    let converted: Converted | undefined;
    const made = () => {
      converted ??= convert(one, index);
      return converted;
    };
    return {
      name: outline.table?.columns[index].name ?? one.name,
      read: () => made().column,
      faults: () => made().faults,
    };
  });
  const table: Table = {
    ...outline.table,
    rowCount,
    deferred,
    get columns() {
      return deferred.map(({ read }) => read());
    },
  };
  return { table, diagnostics: outline.diagnostics };
}
