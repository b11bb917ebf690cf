import { dirname, resolve } from "node:path";
import type { Compilation, CompileOptions as CompilerOptions, Output } from "@plotwright/compiler";
import { compileEach } from "@plotwright/compiler/internal";
import type { Diagnostic } from "@plotwright/diagnostics";
import { store } from "./cache/index.ts";
import { oneFileProblem, sharedNameProblem } from "./each-names.ts";
import { aboutFile, diagnose } from "./errors.ts";
import { emit, type Format, hasPages, type Sheet, sizeProblem } from "./formats.ts";
import { createHost, inputsOf, type Read } from "./host.ts";
import type { FigureFacts, Job, Rendering } from "./job.ts";
import type { Roots } from "./root.ts";

/** Never throws: a fault becomes a diagnostic. */
export async function render(job: Job, roots: Roots): Promise<Rendering> {
  const { source, options, many } = job;
  const formatsOf = ({ formats }: Output) => ({ all: formats, first: formats.slice(0, 1), none: [] })[job.formats];
  const checkSize: CompilerOptions["checkSize"] = (size, output) =>
    sizeProblem(size, formatsOf(output), output.dpi, options.limits?.pixels);
  const checkEach: Parameters<typeof compileEach>[3] = ({ column }, values, output) => {
    if (many === "apart") return sharedNameProblem(values);
    const format = formatsOf(output).find((one) => !hasPages(one));
    return format && values.length > 1 ? oneFileProblem(column, values.length, format) : undefined;
  };

  const [reads, diagnostics, sheets]: [Read[], Diagnostic[], Sheet[]] = [[], [], []];
  const files: { format: Format; bytes: Uint8Array }[] = [];
  const parts: NonNullable<Rendering["parts"]>[number][] = [];
  let [last, figure]: [Compilation?, FigureFacts?] = [];
  const emitSheets = async ({ output, weigh }: Compilation) => {
    for (const format of formatsOf(output)) {
      const { bytes, notes = [] } = await emit(sheets, format, job.creationDate);
      const news = notes.filter((note) => !diagnostics.some(({ message }) => message === note.message));
      diagnostics.push(...weigh(news.map((note) => aboutFile(note, source.file))));
      files.push({ format, bytes });
    }
  };
  try {
    const host = createHost(dirname(resolve(source.file)), roots, reads, options.limits);
    for await (last of compileEach(source, host, { ...options, checkSize }, many && checkEach)) {
      const { scene, output, each, sourceData } = last;
      diagnostics.push(...last.diagnostics);
      if (!scene) break;
      const { width, height, title = "", description = "" } = scene;
      figure ??= { width, height, title, description };
      sheets.push({ scene, output, sourceData, origin: { source, options: { ...options, each: each?.value }, reads } });
      if (!each || many !== "apart") continue;
      // Scenes are large, so each is let go as soon as it is written.
      await emitSheets(last);
      sheets.length = 0;
      parts.push({ each, figure: { width, height, title, description } });
    }
    if (last?.scene && sheets.length > 0) await emitSheets(last);
  } catch (error) {
    diagnostics.push(diagnose(error, source.file));
  }
  const failed = { diagnostics, ...inputsOf(source.file, reads), files: [], unused: last?.unusedOverrides };
  if (!last?.scene || diagnostics.some(isError)) return failed;
  if (job.formats === "none") return { ...failed, figure, page: { sheets, weigh: last.weigh } };
  const rendering = { ...failed, files, figure, ...(parts.length > 0 && { parts }) };
  store(job, rendering, reads);
  return rendering;
}

export function failure(thrown: unknown, spec: string): Rendering {
  return { diagnostics: [diagnose(thrown, spec)], inputs: [spec], files: [] };
}

export const isError = ({ severity }: Diagnostic) => severity === "error";
