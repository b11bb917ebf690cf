import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { errorOf, type FileSearch, pixelSize, searchAgain } from "@plotwright/build/internal/plugins";
import { type EmbedOptions, formatDiagnostics, renderEmbedded } from "@plotwright/build/markdown";
import type { Plugin, ViteDevServer } from "vite";

export type Options = Omit<EmbedOptions, "inline">;

interface Imported {
  readonly file: string;
  readonly asUrl: boolean;
  readonly isDark: boolean;
  /** Such as `?each=mutant`, or empty. */
  readonly choice: string;
  /** What its last compilation read, or looked for. */
  inputs: readonly string[];
  searches?: readonly FileSearch[];
}

const SPEC = /^([^?]*\.plot\.(?:ya?ml|json))(?:\?(?:each=([^&]+)(?:&|$))?(url|dark&url|url&dark)?)?$/i;

function reads({ inputs, searches = [] }: Imported, path: string): boolean {
  const finds = (search: FileSearch) => path.startsWith(search.folders[0]) && searchAgain(search).includes(path);
  return inputs.includes(path) || searches.some(finds);
}

/** Makes `import figure from "./a.plot.yaml"` give the figure, and `./a.plot.yaml?url` its address. */
export default function plotwright(options: Options = {}): Plugin {
  const imports = new Map<string, Imported>();
  let server: ViteDevServer | undefined;
  const readersOf = (file: string, { moduleGraph }: ViteDevServer) =>
    [...imports].flatMap(([id, imported]) => (reads(imported, resolve(file)) && moduleGraph.getModuleById(id)) || []);

  return {
    name: "plotwright",
    enforce: "pre",

    configureServer(started) {
      server = started;
      // `handleHotUpdate` hears only of changes.
      const reload = (file: string) => {
        for (const module of readersOf(file, started)) void started.reloadModule(module);
      };
      started.watcher.on("add", reload).on("unlink", reload);
    },

    async resolveId(source, importer) {
      if (imports.has(source)) return source;
      const [, path, each, query = ""] = SPEC.exec(source) ?? [];
      // A browser's own request comes from the HTML page. Those are left to Vite, which knows what it may serve.
      if (!path || !importer || importer.endsWith(".html")) return null;
      const found = await this.resolve(`${path}?raw`, importer, { skipSelf: true });
      if (!found || found.external) return null;
      const file = found.id.replace(/\?.*/, "");
      const [asUrl, isDark] = [query !== "", query.includes("dark")];
      // An id of our own keeps Vite's JSON and asset plugins, and any YAML plugin, away from it.
      const tag = each ? `.${Buffer.from(each).toString("hex")}` : "";
      const id = `\0plotwright:${file}${tag}${isDark ? ".dark" : ""}${asUrl ? ".url" : ""}.js`;
      if (!imports.has(id)) imports.set(id, { file, asUrl, isDark, choice: each ? `?each=${each}` : "", inputs: [] });
      return id;
    },

    async load(id) {
      const imported = imports.get(id);
      if (!imported) return null;
      const { file, asUrl, isDark, choice } = imported;
      const dark = asUrl ? isDark && (options.dark || true) : options.dark;
      const embed = { file, link: encodeURIComponent(basename(file)) + choice, line: 1 };
      const figure = await renderEmbedded(embed, { ...options, dark, inline: !asUrl });
      imported.inputs = figure.inputs;
      for (const input of figure.inputs) {
        // A dev server takes a watched file for an import, and fails if it is missing.
        if (server && !existsSync(input)) server.watcher.add(input);
        else this.addWatchFile(input);
      }
      imported.searches = figure.searches;
      for (const { folders } of figure.searches ?? []) {
        if (server) server.watcher.add(folders.slice(0, 1));
        else for (const folder of folders) this.addWatchFile(folder);
      }
      if (figure.failed) throw Object.assign(errorOf(figure), { plugin: "plotwright", id: file });
      if (figure.diagnostics.length > 0) this.warn(formatDiagnostics(figure.diagnostics));

      const { variants, alt } = figure;
      if (!asUrl) {
        const size = pixelSize(figure);
        return `export default ${JSON.stringify({ svg: variants[0].svg, darkSvg: variants[1]?.svg, alt, ...size })};`;
      }
      const { svg } = variants[isDark ? 1 : 0];
      if (server) return `export default "data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}";`;
      const name = basename(file).replace(/\.plot\.\w+$/i, isDark ? "-dark.svg" : ".svg");
      // Vite's placeholder, unlike Rollup's, follows `base` in a server-side build too.
      return `export default "__VITE_ASSET__${this.emitFile({ type: "asset", name, source: svg })}__";`;
    },

    // Vite forgets the watched files of a module that failed, so it would miss the save that mends it.
    handleHotUpdate({ file, modules, server }) {
      const readers = readersOf(file, server);
      return readers.length > 0 ? [...new Set([...modules, ...readers])] : undefined;
    },
  };
}
