import { basename, resolve } from "node:path";
import type { Diagnostic } from "@plotwright/diagnostics";
import { sha256 } from "../cache/hash.ts";
import { cachePlaces } from "../cache/index.ts";
import { type CompileOptions, compilerOptions } from "../compile-spec.ts";
import type { Config } from "../config.ts";
import { diagnose } from "../errors.ts";
import type { FileSearch } from "../file-search.ts";
import { endingOf, type Format, sourceDate } from "../formats.ts";
import type { FigureFacts } from "../job.ts";
import { readOutputFlags } from "../output-flags.ts";
import { isError } from "../render.ts";
import { checkRoot, Roots } from "../root.ts";
import { type Embed, eachOf, linkedPath, sourceOf } from "./embed.ts";
import { type Labels, readInfo } from "./info.ts";
import { atEmbed, inPage } from "./places.ts";
import { renderDark, renderVariant, type Scheme, type Studio, type Variant } from "./variants.ts";

interface DrawOptions extends CompileOptions {
  readonly strict?: boolean;
  readonly cache?: boolean | string;
  readonly dark?: boolean | string;
}

export interface Settings extends Studio {
  readonly strict?: boolean;
  readonly darkTheme?: string;
}

interface Picture {
  readonly scheme: Scheme;
  readonly format: Format;
  readonly bytes: Uint8Array;
}

export interface Drawing {
  readonly diagnostics: Diagnostic[];
  readonly failed: boolean;
  readonly cached: boolean;
  /** Absolute. */
  readonly inputs: string[];
  readonly searches?: readonly FileSearch[];
  readonly alt: string;
  readonly caption?: string;
  readonly figure?: FigureFacts;
  /** Empty if it failed. */
  readonly pictures: Picture[];
}

/** Throws a `UsageError` for an option that can't be meant. */
export function settingsFor(options: DrawOptions, config: Config | undefined): Settings {
  const { root, cache, dark, strict = config?.strict } = options;
  checkRoot(root);
  const darkTheme = dark === true ? "dark" : dark || undefined;
  readOutputFlags({ theme: darkTheme });
  const roots = new Roots(root);
  const folder = typeof cache === "string" ? resolve(cache) : config?.cache || undefined;
  return {
    options: compilerOptions(options, config?.defaults),
    creationDate: sourceDate(),
    roots,
    placeOf: (cache ?? config?.cache) === false ? undefined : cachePlaces(folder, roots),
    strict,
    darkTheme,
  };
}

export async function draw(embed: Embed, shared: Settings): Promise<Drawing> {
  const settings = { ...shared, options: { ...shared.options, each: eachOf(embed) } };
  const { labels, problems } = labelsOf(embed);
  const diagnostics = problems.map((problem) => atEmbed(problem, embed));
  const variants: Variant[] = [];

  try {
    const source = sourceOf(embed, settings.roots);
    const light = await renderVariant(source, "light", settings);
    variants.push(light);
    diagnostics.push(...inPage(light.diagnostics.filter(concernsPages), embed));
    if (light.figure && settings.darkTheme) {
      const dark = await renderDark(source, settings.darkTheme, light.figure, settings);
      variants.push(dark);
      const isNew = (one: Diagnostic) => !light.diagnostics.some(({ message }) => message === one.message);
      for (const one of inPage(dark.diagnostics.filter(concernsPages).filter(isNew), embed)) {
        diagnostics.push({ ...one, message: `In the dark variant: ${one.message}` });
      }
    }
  } catch (error) {
    diagnostics.push(atEmbed(diagnose(error, embed.file), embed));
  }
  const failed = diagnostics.some((one) => settings.strict || isError(one));
  const linked = "link" in embed ? [linkedPath(embed, settings.roots)] : [];
  const inputs = [embed.file, ...linked, ...variants.flatMap((variant) => variant.inputs)];
  const figure = variants[0]?.figure;
  return {
    diagnostics,
    failed,
    cached: variants.length > 0 && variants.every(({ cached }) => cached),
    inputs: [...new Set(inputs.map((input) => resolve(input)))],
    ...(variants[0]?.searches && { searches: variants[0].searches }),
    alt: labels.alt || (figure?.description ?? "").trim(),
    ...(labels.caption && { caption: labels.caption }),
    figure,
    pictures: failed ? [] : variants.map(({ files }, index) => ({ scheme: index ? "dark" : "light", ...files[0] })),
  };
}

/** A figure on a page is not the file that goes to a journal. */
const concernsPages = ({ code }: Diagnostic) => !code.startsWith("journal-");

function labelsOf(embed: Embed): ReturnType<typeof readInfo> {
  if ("text" in embed) return readInfo(embed.info);
  const labels: Labels = { alt: embed.alt, caption: embed.title };
  return { labels, problems: [] };
}

/** A file name that changes when the bytes do, and needs no escaping in an address. */
export function hashedName(embed: Embed, { bytes, format }: Pick<Picture, "bytes" | "format">): string {
  const stem = "link" in embed ? /^[a-z\d][\w-]{0,59}(?=\.plot\.)/i.exec(basename(embed.link))?.[0] : undefined;
  return `${stem ?? "plot"}-${sha256(bytes).slice(0, 12)}.${endingOf(format)}`;
}
