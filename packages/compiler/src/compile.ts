import type { Diagnostic, SourceFile } from "@plotwright/diagnostics";
import { StyleMemory } from "@plotwright/layers";
import { defaultTheme, type FigureLayout, layoutFigure, type Theme } from "@plotwright/layout";
import type { Scene } from "@plotwright/scene";
import { parseSpec, type Spec } from "@plotwright/schema";
import { createPeers } from "./context.ts";
import { resolveDefinitions } from "./definitions.ts";
import { describeFigure } from "./describe.ts";
import { resolveFigure } from "./figure.ts";
import { typesetterFor } from "./fonts.ts";
import type { Host } from "./host.ts";
import { type Inspection, inspect } from "./inspect.ts";
import { type PanelDrawing, reportFindings } from "./panels/drawing.ts";
import { Sources } from "./sources.ts";

export interface CompileOptions {
  /** Expressions that replace definitions of the same names. */
  readonly set?: Readonly<Record<string, string>>;
  /** Paths that replace data sources. */
  readonly data?: Readonly<Record<string, string>>;
}

export interface Compilation {
  /** Absent when there is an error. */
  readonly scene?: Scene;
  readonly diagnostics: Diagnostic[];
  /** The files that were read, besides the spec. */
  readonly dependencies: string[];
  /** The spec's `output`. */
  readonly output: NonNullable<Spec["output"]>;
  /** Names in the options that this spec doesn't have. */
  readonly unusedOverrides: { set: string[]; data: string[] };
  inspect(): Inspection;
}

export async function compile(source: SourceFile, host: Host, options: CompileOptions = {}): Promise<Compilation> {
  const { spec, site, diagnostics } = parseSpec(source);
  const theme = { ...defaultTheme, background: spec?.background ?? defaultTheme.background };
  const size = sizeOf(spec, theme);
  const definitions = resolveDefinitions(spec?.define ?? {}, options.set ?? {}, spec?.angles, site.at("define"));
  const sources = new Sources({
    named: spec?.data ?? {},
    overrides: options.data ?? {},
    site: site.at("data"),
    specFile: source.file,
    host,
    diagnostics,
  });

  let layout: FigureLayout<PanelDrawing> | undefined;
  if (spec) {
    await sources.preload(spec);
    const context = {
      theme,
      typesetter: await typesetterFor(spec, host, (path, at) => sources.readFile(path, at), site),
    };
    const page = { x: 0, y: 0, ...size };
    const figure = resolveFigure(spec, site, {
      layout: context,
      page,
      definitions,
      sources,
      diagnostics,
      styles: new StyleMemory(),
      peers: createPeers(),
    });
    layout = figure && !hasError(diagnostics) ? layoutFigure(figure, context) : undefined;
    reportFindings(layout?.panels ?? []);
  }

  const ordered = inReadingOrder(diagnostics, source.file);
  return {
    scene: spec && layout && !hasError(diagnostics) ? sceneOf(spec, size, layout, theme) : undefined,
    diagnostics: ordered,
    dependencies: [...sources.files],
    output: spec?.output ?? {},
    // A spec that can't be read may well have the names.
    unusedOverrides: spec ? { set: definitions.unused, data: sources.unusedOverrides } : { set: [], data: [] },
    inspect: () => inspect(size, layout, ordered),
  };
}

function sizeOf(spec: Spec | undefined, theme: Theme): { width: number; height: number } {
  const width = spec?.width ?? 432;
  return { width: typeof width === "string" ? theme.columnWidths[width] : width, height: spec?.height ?? 288 };
}

function sceneOf(
  spec: Spec,
  size: Pick<Scene, "width" | "height">,
  layout: FigureLayout<PanelDrawing>,
  theme: Theme,
): Scene {
  const [title, label] = ["title", "axis-label"].map(
    (role) => layout.texts.findLast((text) => text.role === role)?.text,
  );
  return {
    ...size,
    title: (title ?? label ?? "Figure").replaceAll("\n", " "),
    description: spec.description ?? describeFigure(layout),
    background: theme.background.a > 0 ? theme.background : undefined,
    children: layout.nodes,
  };
}

function hasError(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

/** The spec's diagnostics from top to bottom, then those of other files; each once. */
function inReadingOrder(diagnostics: readonly Diagnostic[], specFile: string): Diagnostic[] {
  const files = [...new Set([specFile, ...diagnostics.map(({ file }) => file)])];
  const unique = new Map(diagnostics.map((one) => [[one.file, one.line, one.column, one.message].join("\n"), one]));
  return [...unique.values()].sort(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
  );
}
