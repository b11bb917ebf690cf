import type { CompileOptions } from "@plotwright/compiler";
import type { SourceFile } from "@plotwright/diagnostics";
import type { Color } from "@plotwright/scene";
import { lumaOf } from "@plotwright/scene/internal";
import { lookUp, store } from "../cache/index.ts";
import { compileSource } from "../compile-spec.ts";
import { aboutFile, diagnose } from "../errors.ts";
import { emit } from "../formats.ts";
import { inputsOf } from "../host.ts";
import type { CachePlace, FigureFacts, Job, Rendering } from "../job.ts";
import { isError } from "../render.ts";
import type { Roots } from "../root.ts";

export type Scheme = "light" | "dark";

export interface Studio {
  readonly options: CompileOptions;
  readonly creationDate?: Date;
  readonly roots: Roots;
  readonly placeOf?: (job: Job) => CachePlace | undefined;
}

export interface Variant extends Rendering {
  readonly figure?: FigureFacts & { readonly dpi?: number };
}

/** The figure for one kind of page, from the cache if it is there. Never throws. */
export async function renderVariant(source: SourceFile, scheme: Scheme, studio: Studio): Promise<Variant> {
  const { creationDate, roots, placeOf } = studio;
  // The scheme is among the options so that it is part of the cache's key.
  const options = { ...studio.options, output: { ...studio.options.output, transparent: true }, scheme };
  const bare: Job = { source, options, creationDate, formats: "first" };
  const job = { ...bare, cache: placeOf?.(bare) };
  const known = lookUp(job, roots);
  if (known) return known;

  const { compilation, reads, diagnostics } = await compileSource(source, options, roots);
  const failed = { diagnostics, ...inputsOf(source.file, reads), files: [] };
  if (!compilation?.scene) return failed;
  const { output, weigh } = compilation;
  // Ink that was chosen for a dark ground would vanish on a light page, and the other way about.
  const needsGround = output.ground && output.ground.a > 0 && schemeOf(output.ground) !== scheme;
  const scene = needsGround ? { ...compilation.scene, background: output.ground } : compilation.scene;
  const [format] = output.formats;
  try {
    const { bytes, notes = [] } = await emit(
      [{ scene, output, origin: { source, options, reads } }],
      format,
      creationDate,
    );
    const all = [...diagnostics, ...weigh(notes.map((note) => aboutFile(note, source.file)))];
    if (all.some(isError)) return { ...failed, diagnostics: all };
    const { width, height, title = "", description = "" } = scene;
    const figure = { width, height, title, description, dpi: output.dpi };
    const variant = { ...failed, diagnostics: all, files: [{ format, bytes }], figure };
    store(job, variant, reads);
    return variant;
  } catch (error) {
    return { ...failed, diagnostics: [...diagnostics, diagnose(error, source.file)] };
  }
}

function schemeOf(ground: Color): Scheme {
  return lumaOf(ground) < 128 ? "dark" : "light";
}

/** The figure in `theme`, with the size and resolution of `light`, so that the page doesn't move at the switch. */
export async function renderDark(
  source: SourceFile,
  theme: string,
  light: NonNullable<Variant["figure"]>,
  studio: Studio,
): Promise<Variant> {
  const { width, height, dpi } = light;
  const { defaults } = studio.options;
  const options = { ...studio.options, theme, defaults: { ...defaults, output: { ...defaults?.output, dpi } } };
  const dark = await renderVariant(source, "dark", { ...studio, options });
  if (dark.figure?.width === width && dark.figure.height === height) return dark;

  // The size came from the light theme, as a journal's column does.
  const document = (await import("yaml")).parseDocument(source.text);
  document.set("width", width);
  document.set("height", height);
  const sized = await renderVariant({ ...source, text: String(document) }, "dark", { ...studio, options });
  const diagnostics = sized.diagnostics.map((one) => {
    if (one.file !== source.file) return one;
    // The text that it points into is not the user's.
    const twin = dark.diagnostics.find(({ file, message }) => file === one.file && message === one.message);
    return twin ?? aboutFile(one, one.file);
  });
  return { ...sized, diagnostics };
}
