import type { Problem, Site } from "@plotwright/diagnostics";
import type { Node } from "@plotwright/expr/internal";
import type { RowContext } from "../context.ts";
import { bareColumnNames } from "./bare-names.ts";
import { bind } from "./bind.ts";
import { dialectOf } from "./dialect.ts";
import { unknownWord, withDataHint } from "./faults.ts";
import type { Frame, Reading, Term } from "./model.ts";
import { Fault, textAt } from "./model.ts";

/** An expression whose names are all known. */
export interface Parsed extends Pick<Reading, "source" | "variables" | "site" | "context"> {
  readonly root: Node;
  readonly frame: Frame;
  /** Every node of the tree. */
  readonly nodes: readonly Node[];
}

const nodesOf = (node: Node): Node[] => [node, ...node.args.flatMap(nodesOf)];

export function parse(source: string, frame: Frame, site: Site, context: RowContext, isStep: boolean) {
  const { table, results = [] } = frame;
  const variables = [...table.columns, ...results].map(({ name }) => name);
  const doubts: Problem[] = [];
  const { root, problems } = context.scope.read(source, variables, dialectOf(table, isStep, doubts));
  if (!root) return { problems: problems.map((problem) => withDataHint(problem, source, table)) };
  const parsed: Parsed = { source, variables, site, context, root, frame, nodes: nodesOf(root) };
  return { parsed, problems: [...problems, ...doubts, ...bareColumnNames(parsed, isStep)] };
}

/** Binds a tree, and has `finish` make something of it. Nothing is reported yet, so a tree may be read in two ways. */
export function read<Result>(
  { root, frame, source, variables, site, context }: Parsed,
  rules: Pick<Reading, "datesAreNumbers" | "warnsOfLoss">,
  finish: (term: Term, reading: Reading) => Result,
): { result: Result; reading: Reading } | Fault {
  const reading: Reading = {
    source,
    variables,
    site,
    context,
    ...rules,
    problems: [],
    sought: [],
    known: [],
    inUtc: [],
  };
  return caught(() => {
    const term = bind(root, frame, reading);
    const unknown = reading.sought.filter(({ word }) => !reading.known.some((words) => words.includes(word)));
    if (unknown.length === 0) return { result: finish(term, reading), reading };
    const words = [...new Set(reading.known.flat())];
    throw new Fault(unknown.map(({ word, span }) => unknownWord(word, span, words)));
  });
}

export function caught<Result>(attempt: () => Result): Result | Fault {
  try {
    return attempt();
  } catch (thrown) {
    if (thrown instanceof Fault) return thrown;
    throw thrown;
  }
}

/** The result, or undefined once the fault is reported. */
export function orReported<Result>(result: Result | Fault, site: Site): Result | undefined {
  if (!(result instanceof Fault)) return result;
  for (const problem of result.problems) site.report(problem);
  result.inData?.();
  return undefined;
}

/** The columns that a tree names. */
export const columnsIn = ({ nodes, frame }: Parsed) =>
  nodes.flatMap((node) => (node.kind === "variable" && frame.table.columns[node.index]) || []);

/** Data with offsets need no zone to be placed, so the lack of one shows only where an expression reads the clock. */
export function warnOfUtc(parsed: Parsed, reading: Reading): void {
  const hasOffsets = columnsIn(parsed).some((column) => column.hasOffsets);
  for (const { span, isLiteral, times } of reading.inUtc) {
    if (isLiteral && !hasOffsets) continue;
    const what = `\`${textAt(reading, span).replaceAll("`", "")}\` is taken`;
    if (parsed.context.assumesUtc?.({ site: parsed.site, what, times: times() })) return;
  }
}
