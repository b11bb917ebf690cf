import type { Diagnostic } from "@plotwright/diagnostics";
import { Refusal } from "../refusal.ts";
import type { Column, ReadOptions, ReadResult, Table } from "../table.ts";
import { binaryTable, type Unread } from "./binary-table.ts";
import { placeInBinary } from "./faults.ts";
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

/** As `binaryTable`. With `defersColumns`, each column is decoded and typed when it is first used. */
export function deferredTable(
  file: string,
  found: readonly (Undecoded | Unread)[],
  length: number,
  options: ReadOptions,
): ReadResult {
  const whole = () =>
    binaryTable(
      file,
      found.map((one) => ("decode" in one ? one.decode() : one)),
      options,
    );
  if (!options.defersColumns) return whole();
  // With no rows, it tells what is wrong with the options.
  const outline = binaryTable(
    file,
    found.map((one) => ("decode" in one ? { name: one.name, values: [] } : one)),
    options,
  );
  if (!outline.table) return outline;
  const rowCount = Math.min(length, options.maxRows ?? Infinity);
  const stored = found.filter((one) => "decode" in one);
  const failed = (name: string, faults: readonly Diagnostic[]): Converted => ({
    column: { name, type: "number", values: new Float64Array(rowCount).fill(Number.NaN) },
    faults,
  });

  function convert({ name, decode }: Undecoded, index: number): Converted {
    try {
      const { table, diagnostics } = binaryTable(file, [decode()], { ...options, isOneOfSeveral: true }, index);
      if (table) return { column: table.columns[0], faults: diagnostics };
      // The other columns may settle how its dates or numbers are written.
      const settled = diagnostics.some(({ code }) => code.startsWith("ambiguous-")) ? whole() : undefined;
      if (!settled?.table) return failed(name, diagnostics);
      const faults = settled.diagnostics.filter(({ column }) => column === index + 1);
      return { column: settled.table.columns[index], faults };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return failed(name, [placeInBinary(error.problem, file, 1, index + 1)]);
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
