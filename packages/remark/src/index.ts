import { resolve } from "node:path";
import { isError, type PluginOptions, readOptions } from "@plotwright/build/internal/plugins";
import { type Embedded, formatDiagnostics, renderEmbedded } from "@plotwright/build/markdown";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { figureElement } from "./figure-element.ts";
import { findFigures } from "./find-figures.ts";

export interface Options extends PluginOptions {
  /** `true` leaves warnings to a host that reports `file.messages` itself. Most don't, so they are printed too. */
  readonly quiet?: boolean;
}

/** Turns `plot` fences and images of specs into figures. Processing fails if a figure does. */
export default function plotwright(options?: Options | null): (tree: Root, file: VFile) => Promise<undefined> {
  const { quiet, ...shared } = options ?? {};
  const { embedOptions, publish } = readOptions(shared);

  return async (tree, file) => {
    const failures: Embedded["diagnostics"][number][] = [];
    const reported = file.messages.length;
    for (const { embed, node, parent, isBlock, shift } of findFigures(tree, file)) {
      const figure = await renderEmbedded(embed, embedOptions);
      for (const { file: name, line, column, endColumn, message, code, hint, severity } of figure.diagnostics) {
        // A message's place is in the page, so a mistake in another file is put at the figure that reads it.
        const isInPage = resolve(name) === resolve(embed.file);
        const at = (column: number) => ({ line, column });
        const start = { line: (node.position?.start.line ?? 1) + shift, column: node.position?.start.column ?? 1 };
        const place = isInPage ? { start: at(column), end: at(endColumn) } : start;
        const reason = isInPage ? message : `${name}:${line}:${column}: ${message}`;
        const fatal = severity === "error" || (figure.failed && !figure.diagnostics.some(isError));
        Object.assign(file.message(reason, { place, ruleId: code, source: "plotwright" }), { fatal, note: hint });
      }
      if (figure.failed) {
        failures.push(...figure.diagnostics);
        continue;
      }
      if (!quiet && figure.diagnostics.length > 0) console.warn(formatDiagnostics(figure.diagnostics));
      const { tagName, properties, children } = figureElement(figure, isBlock, publish);
      const data = { hName: tagName, hProperties: properties, hChildren: children };
      // remark-rehype makes an element from the data of any node whose type it doesn't know.
      const siblings: unknown[] = parent.children;
      siblings[siblings.indexOf(node)] = { type: "plotwrightFigure", position: node.position, data };
    }

    const first = file.messages.slice(reported).find(({ fatal }) => fatal);
    if (!first) return;
    // Hosts print only what is thrown, so it tells of every failure, with the cures.
    const { place, ruleId, source } = first;
    const error = file.message(formatDiagnostics(failures), { place, ruleId, source });
    file.messages.pop();
    throw Object.assign(error, { fatal: true });
  };
}
