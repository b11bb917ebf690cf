// Turns the figures of Markdown files into specs like any other, so that shards, limits and overrides hold for them.
import { dirname } from "node:path";
import type { Diagnostic } from "@plotwright/diagnostics";
import { diagnose, UsageError } from "../errors.ts";
import { readBytes } from "../host.ts";
import { confine, type Roots } from "../root.ts";
import { isMarkdown } from "../search.ts";
import type { SpecFile } from "../spec-file.ts";
import { type Embed, eachOf, linkedPath, sourceOf } from "./embed.ts";
import { readInfo } from "./info.ts";
import { atEmbed, inPage } from "./places.ts";
import { scan } from "./scan.ts";

/** The figures in `pages`, less the linked specs that are among `specs` already. */
export async function embeddedSpecs(pages: readonly SpecFile[], specs: readonly SpecFile[], roots: Roots) {
  const seen = new Set(specs.map(({ path }) => path));
  const figures: SpecFile[] = [];
  for (const page of pages) {
    const { name, path = name, found } = page;
    try {
      if (found) confine(name, path, [...roots.natural(dirname(path)), ...roots.allowed(dirname(path))]);
      const { spots } = await scan(path, readBytes(name, path, "the working folder"));
      for (const { embed } of spots) {
        const figure = specOf(embed, page, roots);
        const isLinked = figure.path !== path;
        const each = figure.embedded?.each;
        const key = each === undefined ? figure.path : `${figure.path}\0${each}`;
        if (!isLinked || !seen.has(key)) figures.push(figure);
        seen.add(key);
      }
    } catch (error) {
      figures.push(broken(page, diagnose(error, name)));
    }
  }
  return figures;
}

function specOf(embed: Embed, page: SpecFile, roots: Roots): SpecFile {
  try {
    const [source, each] = [sourceOf(embed, roots), eachOf(embed)];
    if ("link" in embed)
      return { ...page, name: source.file, path: linkedPath(embed, roots), embedded: { source, each } };
    const own = readInfo(embed.info).problems.map((problem) => atEmbed(problem, embed));
    return { ...page, embedded: { source, each, place: (diagnostics) => [...own, ...inPage(diagnostics, embed)] } };
  } catch (error) {
    const inputs = "link" in embed ? [linkedPath(embed, roots)] : [];
    return broken(page, atEmbed(diagnose(error, page.name), embed), inputs);
  }
}

function broken(page: SpecFile, diagnostic: Diagnostic, inputs: string[] = []): SpecFile {
  return { ...page, embedded: { failure: { diagnostics: [diagnostic], inputs: [page.name, ...inputs], files: [] } } };
}

/** A page with no figures may be named, as by a commit hook; a search that finds no figure at all is a mistake. */
export function refuseEmptySearch(inputs: readonly string[]): void {
  if (inputs.some(isMarkdown)) return;
  const place = inputs.length > 0 ? `\`${inputs.join("`, `")}\`` : "the config's inputs";
  const hint = "Specs are named `*.plot.yaml`, `*.plot.yml` or `*.plot.json`, or stand in `plot` fences in Markdown.";
  throw new UsageError("no-specs", `There are no specs in ${place}.`, hint);
}
