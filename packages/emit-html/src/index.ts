import { readFileSync } from "node:fs";
import type { Color, Scene } from "@plotwright/scene";
import { zlibSync } from "fflate";
import { needsOf } from "./needs.ts";
import { pageMarkup } from "./page.ts";

/** All that the compiler needs to make a figure again. Every name and byte here can be read from the page. */
export interface HtmlFigure {
  readonly source: { readonly file: string; readonly text: string };
  /** The compiler's options, as plain data. */
  readonly options: object;
  /** Which of `files` each path led to, as written in the file `from`. */
  readonly reads: readonly { readonly written: string; readonly from: string; readonly file: string }[];
  /** The paths that each pattern found. */
  readonly searches?: readonly { readonly written: string; readonly from: string; readonly paths: readonly string[] }[];
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** Those of `@plotwright/text` that the figure reads. */
  readonly assets: ReadonlyMap<string, Uint8Array>;
  /** Whether it has TeX. */
  readonly hasMaths: boolean;
  /** The page's colour. Default: the scene's background, else white. */
  readonly ground?: Color;
}

interface ViewerBundle {
  readonly boot: string;
  readonly chunks: readonly { needs: string[]; hash: string; packed: string }[];
  readonly licences: string;
}

let bundle: ViewerBundle | undefined;

/** Node's own zlib gives different bytes on different machines. */
const pack = (bytes: Uint8Array) => Buffer.from(zlibSync(bytes)).toString("base64");
const packAll = (named: ReadonlyMap<string, Uint8Array>) =>
  [...named].sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, bytes]) => [name, pack(bytes)]);

/** Writes one page that shows the scene, and makes it interactive where scripts run. */
export function emitHtml(scene: Scene, figure: HtmlFigure): string {
  const { source, options, reads, searches, files, assets, hasMaths, ground = scene.background } = figure;
  bundle ??= JSON.parse(readFileSync(new URL("../assets/viewer.json", import.meta.url), "utf8")) as ViewerBundle;
  const needs = needsOf(files.values(), hasMaths);
  const chunks = bundle.chunks.filter((chunk) => chunk.needs.some((need) => needs.has(need)));
  const payload = {
    scripts: chunks.map(({ packed }) => packed),
    figure: pack(Buffer.from(JSON.stringify({ source, options, reads, searches }))),
    files: packAll(files),
    assets: packAll(assets),
    licences: bundle.licences,
  };
  return pageMarkup(scene, source.file, ground, { boot: bundle.boot, hashes: chunks.map(({ hash }) => hash), payload });
}
