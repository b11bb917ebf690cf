import { renderFigure } from "@plotwright/build";

// These types are spelled out because the package ships without the packages it is bundled from.

export interface RenderOptions {
  /** By default, the first of the spec's `output.formats`, else `svg`. */
  format?:
    | "svg"
    | "pdf"
    | "eps"
    | "ps"
    | "png"
    | "jpeg"
    | "webp"
    | "avif"
    | "gif"
    | "tiff"
    | "bmp"
    | "html"
    | "csv"
    | "xlsx";
  dpi?: number;
  /** A built-in theme, in place of the spec's. */
  theme?: string;
  /** Replaces entries of `define`, by name. */
  set?: Record<string, string | number>;
  /** Replaces the files of data sources, by name. Paths are relative to the working folder. */
  data?: Record<string, string>;
  /** For a spec with `output.each`, the value whose figure is wanted. By default the first, with a warning. */
  each?: string;
  /** The spec's name in diagnostics. The paths in the spec are relative to it; it need not exist. */
  file?: string;
  /** The folder that the spec may read from. */
  root?: string;
  /** Limits on the figure's size, by name, in place of the usual ones. */
  limits?: Record<string, number>;
}

export interface Diagnostic {
  severity: "error" | "warning";
  code: string;
  message: string;
  hint: string;
  file: string;
  line: number;
  column: number;
}

export interface Rendering {
  bytes: Uint8Array;
  /** Warnings. */
  diagnostics: Diagnostic[];
}

/**
 * Renders a spec, given as YAML or JSON text or as an object, and writes nothing.
 * If the spec has mistakes, it rejects with an `Error` whose `diagnostics` lists them.
 */
export async function render(spec: string | object, options: RenderOptions = {}): Promise<Rendering> {
  const { file = "<spec>", set = {}, ...rest } = options;
  const text = typeof spec === "string" ? spec : JSON.stringify(spec, listTypedArrays, 2);
  const asText = Object.fromEntries(Object.entries(set).map(([name, value]) => [name, String(value)]));
  const result = await renderFigure({ file, text }, { ...rest, set: asText });
  const diagnostics = [...result.diagnostics];
  if (result.bytes) return { bytes: result.bytes, diagnostics };
  const { formatDiagnostic } = await import("./format-diagnostic.ts");
  const message = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, false)).join("\n");
  throw Object.assign(new Error(message.trimEnd()), { diagnostics });
}

function listTypedArrays(_key: string, value: unknown): unknown {
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}
