import type { Cell, Column, ReadOptions, ReadResult } from "./table.ts";

export { type Cell, type Column, findColumn, type ReadOptions, type ReadResult, type Table } from "./table.ts";
export declare function readTable(file: string, bytes: Uint8Array, options?: ReadOptions): ReadResult;
export declare function columnOf(name: string, cells: readonly Cell[]): Column;
export declare function parseDate(text: string): number | undefined;
