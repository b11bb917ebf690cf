import { resolve } from "node:path";
import { buildFigures } from "../build-figures.ts";
import { identityOf } from "../destinations.ts";
import { FigureError, reasonOf, UsageError } from "../errors.ts";
import type { FigureResult } from "../model.ts";
import { displayName } from "../paths.ts";
import { writeFiles } from "../write-files.ts";
import { type Baseline, inGit, onDisk } from "./baseline.ts";
import { compareOutputs, isSame } from "./compare.ts";
import type { DiffOptions, DiffResult } from "./model.ts";
import { type Entry, reportPage } from "./report.ts";

export async function runDiff(
  inputs: readonly string[],
  { report = "plotwright-diff.html", base, ...options }: DiffOptions,
): Promise<DiffResult> {
  if (!/\.html?$/i.test(report)) {
    const message = `The report is a web page, and \`${report}\` does not end in \`.html\`.`;
    throw new UsageError("invalid-option", message, "Write it like `--report changes.html`.");
  }
  const path = resolve(report);
  const baseline = base === undefined ? onDisk : inGit(base);
  const entries: Entry[] = [];
  let count = 0;
  for await (const result of buildFigures(inputs, { ...options, write: false, keepBytes: true })) {
    refuseClashes(result, path, options.output);
    const entry = await entryFor(result, baseline);
    if (entry) entries.push(entry);
    count++;
  }
  const summary = summarize(entries, count);
  save(path, reportPage(entries, summary, base));
  const changes = entries.map(({ spec, status, summary, diagnostics }) => ({ spec, status, summary, diagnostics }));
  return { report: displayName(path), changes, summary };
}

function refuseClashes({ spec, inputs }: FigureResult, report: string, output: string | undefined): void {
  if (output === "-" || (spec === "<stdin>" && output === undefined)) {
    const message = "A figure meant for standard output has no file to be compared with.";
    throw new UsageError("invalid-option", message, "Give `-o` the file or folder that holds the outputs.");
  }
  if (inputs.some((input) => /\.html?$/i.test(input) && identityOf(resolve(input)) === identityOf(report))) {
    const message = `Writing \`${displayName(report)}\` would overwrite an input.`;
    throw new UsageError("output-overwrites-input", message, "Give `--report` another name.");
  }
}

async function entryFor(result: FigureResult, baseline: Baseline): Promise<Entry | undefined> {
  const { each, diagnostics, rendered = [] } = result;
  const spec = each ? `${result.spec} (${each.value})` : result.spec;
  const about = { spec, diagnostics, description: result.figure?.description };
  if (result.failed) return { ...about, status: "failed", summary: "does not build", files: [] };
  const outputs = result.outputs.map(({ path, format }, index) => {
    return { path, format, before: baseline(path, rendered[index]), after: rendered[index] };
  });
  if (outputs.every(isSame)) return undefined;
  const comparison = await compareOutputs(outputs);
  if (outputs.some(({ before }) => before)) return { ...about, ...comparison, status: "changed" };
  return { ...about, ...comparison, status: "new", summary: "no earlier output" };
}

function summarize(entries: readonly Entry[], count: number): string {
  if (entries.length === 0) return `No changes in ${count} figure${count === 1 ? "" : "s"}.`;
  const counts = ["changed", "new", "failed"].map((status) => {
    return `${entries.filter((entry) => entry.status === status).length} ${status}`;
  });
  return `${counts.join(", ")}, ${count - entries.length} unchanged.`;
}

function save(path: string, parts: readonly string[]): void {
  try {
    // In parts, since a thousand figures can be more than one string holds.
    writeFiles([{ path, bytes: Buffer.concat(parts.map((part) => Buffer.from(part))) }]);
  } catch (error) {
    const message = error instanceof FigureError ? error.message : `The report cannot be written: ${reasonOf(error)}.`;
    throw new UsageError("write-failed", message, "Put that right, or choose another place with `--report`.");
  }
}
