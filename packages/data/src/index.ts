export { columnOf } from "./column.ts";
export { parseDate } from "./date.ts";
export { readTable } from "./read-table.ts";
export { type Cell, type Column, findColumn, type ReadOptions, type ReadResult, type Table } from "./table.ts";
