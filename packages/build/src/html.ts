import { basename } from "node:path";
import { type CompileOptions, compile, type Host } from "@plotwright/compiler";
import { recordedFiles } from "@plotwright/compiler/internal";
import { parsePattern } from "@plotwright/data/internal";
import type { SourceFile } from "@plotwright/diagnostics";
import { emitHtml } from "@plotwright/emit-html";
import type { Color, Scene } from "@plotwright/scene";
import { createTypesetter } from "@plotwright/text";
import { readBundledAsset } from "@plotwright/text/node";
import type { Read } from "./host.ts";

/** What a figure was compiled from. */
export interface Origin {
  readonly source: SourceFile;
  readonly options: CompileOptions;
  readonly reads: readonly Read[];
}

/** What a zoom may bring into tick labels that the figure as written lacks. */
const TICK_CHARACTERS = "0123456789.,:/%+−×·°πµ e";
const FAMILIES = { Arimo: "sans", Tinos: "serif", Cousine: "mono" };
const PICTURE_OR_FONT = /\.(png|jpe?g|[ot]tf|ttc|woff2?)$/i;

/**
 * Compiles the figure again, as the page will and from just what it will hold, to learn which fonts that takes. The
 * first compilation can't tell: its typesetter is shared between figures, and reads each asset only once.
 */
export async function htmlPage(scene: Scene, ground: Color | undefined, origin: Origin): Promise<string> {
  const { source, options, reads, searches, files } = withoutFolders(origin);
  const assets = new Map<string, Uint8Array>();
  const tables = new Set<string>();
  const host: Host = {
    ...recordedFiles({ reads, searches }, ({ file }) => files.get(file), "Build again."),
    readAsset(name) {
      const bytes = assets.get(name) ?? readBundledAsset(name);
      assets.set(name, bytes);
      return bytes;
    },
    cachedTable({ file }, parse) {
      tables.add(file);
      return parse();
    },
  };
  await compile(source, host, { ...options, live: {} });
  setTickCharacters([...assets.keys()], host);

  const bases = [...files].filter(([file]) => !tables.has(file) && !PICTURE_OR_FONT.test(file));
  const specs = [source.text, ...bases.map(([, bytes]) => new TextDecoder().decode(bytes))];
  const hasMaths = specs.some((text) => /\$(?!schema)/.test(text));
  return emitHtml(scene, { source, options, reads, searches, files, assets, hasMaths, ground });
}

/** Reads, through `host`, what new tick labels need in each of the faces that are in use. */
function setTickCharacters(assets: readonly string[], { readAsset }: Host): void {
  const typesetter = createTypesetter(readAsset);
  for (const [family, font] of Object.entries(FAMILIES)) {
    for (const name of assets.filter((asset) => asset.startsWith(family))) {
      const weight = name.includes("Bold") ? "bold" : "normal";
      const style = name.includes("Italic") ? "italic" : "normal";
      typesetter.set(TICK_CHARACTERS, { font, weight, style, size: 10, color: { r: 0, g: 0, b: 0, a: 1 } });
    }
  }
}

/** A page is the same wherever it was built, and tells nothing of that machine's folders. */
function withoutFolders({ source, options, reads }: Origin) {
  const names = new Map([
    ["", ""],
    [source.file, basename(source.file)],
  ]);
  const nameOf = (file: string) => {
    if (!names.has(file)) names.set(file, `${names.size - 1}/${basename(file)}`);
    return names.get(file) as string;
  };
  const files = new Map<string, Uint8Array>();
  const typed = new Map<string, string>();
  // Of a typed pattern, only the part that gives columns is kept.
  const searches = reads.flatMap(({ written, from, found }, index) => {
    if (!found) return [];
    if (from !== "") return [{ written, from, paths: found, found: [] as readonly string[] }];
    const start = parsePattern(written)?.fixed.length;
    const [pattern, ...paths] = [written, ...found].map((path) => `found-${index}/${path.slice(start)}`);
    typed.set(written, pattern);
    return [{ written: pattern, from, paths, found }];
  });
  const embedded = reads.flatMap(({ written, from, file, bytes }) => {
    if (file === undefined || !bytes) return [];
    const name = nameOf(file);
    files.set(name, bytes);
    if (from !== "") return [{ written, from: nameOf(from), file: name }];
    typed.set(written, name);
    const matches = searches.flatMap(({ found, paths }) => paths[found.indexOf(written)] ?? []);
    return [name, ...matches].map((path) => ({ written: path, from, file: name }));
  });
  const data = Object.entries(options.data ?? {}).flatMap(([key, path]) =>
    typed.has(path) ? [[key, typed.get(path)]] : [],
  );
  const { set, each, theme, output, defaults, limits } = options;
  const onScreen = ({ dpi, transparent }: CompileOptions["output"] = {}) => ({ dpi, transparent });
  return {
    source: { file: nameOf(source.file), text: source.text },
    options: {
      set,
      each,
      data: Object.fromEntries(data),
      theme,
      ...(limits && Object.keys(limits).length > 0 && { limits }),
      output: onScreen(output),
      defaults: { theme: defaults?.theme, output: onScreen(defaults?.output) },
    },
    reads: embedded,
    searches: searches.map(({ written, from, paths }) => ({ written, from: nameOf(from), paths })),
    files,
  };
}
