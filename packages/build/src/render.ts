import type { CompileOptions as CompilerOptions, Output } from "@plotwright/compiler";
import type { Diagnostic } from "@plotwright/diagnostics";
import { store } from "./cache/index.ts";
import { compileSource } from "./compile-spec.ts";
import { aboutFile, diagnose } from "./errors.ts";
import { emit, sizeProblem } from "./formats.ts";
import { inputsOf } from "./host.ts";
import type { Job, Rendering } from "./job.ts";
import type { Roots } from "./root.ts";

/** Never throws: a fault becomes a diagnostic. */
export async function render(job: Job, roots: Roots): Promise<Rendering> {
  const { file } = job.source;
  const formatsOf = ({ formats }: Output) => ({ all: formats, first: formats.slice(0, 1), none: [] })[job.formats];
  const checkSize: CompilerOptions["checkSize"] = (size, output) =>
    sizeProblem(size, formatsOf(output), output.dpi, job.options.limits?.pixels);
  const { compilation, reads, ...compiled } = await compileSource(job.source, { ...job.options, checkSize }, roots);
  const diagnostics = [...compiled.diagnostics];
  const failed = { diagnostics, ...inputsOf(file, reads), files: [], unused: compilation?.unusedOverrides };
  if (!compilation?.scene) return failed;

  const { scene, output, weigh } = compilation;
  const { width, height, title = "", description = "" } = scene;
  const figure = { width, height, title, description };
  const sheet = { scene, output, origin: { source: job.source, options: job.options, reads } };
  if (job.formats === "none") return { ...failed, figure, page: { ...sheet, weigh } };
  const files = [];
  try {
    for (const format of formatsOf(output)) {
      const { bytes, notes = [] } = await emit([sheet], format, job.creationDate);
      diagnostics.push(...weigh(notes.map((note) => aboutFile(note, file))));
      files.push({ format, bytes });
    }
  } catch (error) {
    diagnostics.push(diagnose(error, file));
  }
  if (diagnostics.some(isError)) return failed;
  const rendering = { ...failed, files, figure };
  store(job, rendering, reads);
  return rendering;
}

export function failure(thrown: unknown, spec: string): Rendering {
  return { diagnostics: [diagnose(thrown, spec)], inputs: [spec], files: [] };
}

export const isError = ({ severity }: Diagnostic) => severity === "error";
