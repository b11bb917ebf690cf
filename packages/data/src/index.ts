export { columnOf } from "./column.ts";
export { parseDate } from "./date.ts";
export { readTable } from "./read-table.ts";
export { selectRows, textsOf } from "./select.ts";
export * from "./statistics.ts";
export { type Cell, type Column, findColumn, type ReadOptions, type ReadResult, type Table } from "./table.ts";
