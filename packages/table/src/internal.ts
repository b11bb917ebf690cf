// For Plotwright's own packages. Nothing here is promised to other programs.
export type { RowContext } from "./context.ts";
export { compileOverRows } from "./expression/compile.ts";
export { filterTable, testRows } from "./filter.ts";
export { listedColumn, spellingOf, tableFrom } from "./from-read.ts";
export { groupRows, hasMoreDistinct } from "./group.ts";
export { type Cells, type Column, columnsNamed, type Names, type RowList, type Table } from "./model.ts";
export { encodeWords, nameDates, nameNumbers, numbersIn, versionIn, writeNumber } from "./names.ts";
export { once } from "./once.ts";
export { comparisonOf, sortedRows } from "./order.ts";
export { failBadCells, failCell, failNoData, failUnknownColumn, pickColumn } from "./problems.ts";
export { allRows, rowsWhere, selectRows, take } from "./select.ts";
export { runSteps } from "./steps/run.ts";
export { withUnits } from "./units.ts";
