// For Plotwright's own packages. Nothing here is promised to other programs.

export { withBreaks } from "./blocks.ts";
export { Categories, type ValueRuler } from "./categories.ts";
export type { RowContext } from "./context.ts";
export { derivedColumn } from "./derived.ts";
export { compileOverRows, givesWords, variesWith } from "./expression/compile.ts";
export { evaluateOverRows, evaluateSummary } from "./expression/evaluate.ts";
export { type Uses, usesOf } from "./expression/uses.ts";
export { filterTable, testRows } from "./filter.ts";
export { FIT_DAY, type Model, readModel } from "./fit/model.ts";
export { asOutcomes } from "./fit/outcomes.ts";
export { smallValuesCheck } from "./fit/small-values.ts";
export { type Fit, type Sample, solveFit } from "./fit/solve.ts";
export { asRead, listedColumn, spellingOf } from "./from-read.ts";
export { firstRows, groupBy, groupRows, hasMoreDistinct } from "./group.ts";
export { type Cells, type Column, columnsNamed, type Names, type RowList, type Table } from "./model.ts";
export { areAnswers, encodeWords, nameDates, nameNumbers, numbersIn, versionIn, writeNumber } from "./names.ts";
export { once } from "./once.ts";
export { comparisonOf, sortedRows } from "./order.ts";
export { partitionBy, type RowFilter } from "./partition.ts";
export {
  failBadCells,
  failCell,
  failNoData,
  failUnknownColumn,
  failWhichSource,
  inBackticks,
  inYaml,
  pickColumn,
  shown,
} from "./problems.ts";
export { allRows, rowsWhere, selectRows, take } from "./select.ts";
export { asksForData } from "./sources/layers.ts";
export { Sources } from "./sources/sources.ts";
export { asSeconds, asTimes, kindOfTimes, writtenTimes } from "./times.ts";
export { withOnlyItsNames } from "./typed.ts";
