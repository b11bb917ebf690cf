import type { Limits, Problem, Site, SourceFile } from "@plotwright/diagnostics";
import { CURES, countText, DEFAULT_LIMITS, pastLimit } from "@plotwright/diagnostics/internal";
import { parseSpec, type Spec } from "@plotwright/schema";
import type { PanelSpec } from "@plotwright/schema/internal";
import type { Host } from "../host.ts";
import { foreignKeys, kindOf } from "../panels/kind.ts";

const FLAT_AXIS_KEYS = ["position", "labelAngle", "zeroLine"] as const;

/** The spec with all that it extends. `files` are those that were read for it. */
export function readSpec(source: SourceFile, host: Host, limits: Limits = DEFAULT_LIMITS) {
  const files: string[] = [];
  const { spec, site, diagnostics } = parseSpec(
    source,
    (path, from) => {
      const read = host.readFile(path, from);
      if ("problem" in read) return read;
      if (read.file !== source.file && !files.includes(read.file)) files.push(read.file);
      return decode(read.file, read.bytes);
    },
    limits,
  );
  const definitions = Object.keys(spec?.define ?? {}).length;
  if (definitions > limits.definitions) {
    const fact = `There are ${countText(definitions)} definitions`;
    site.at("define").report(pastLimit("definitions", limits.definitions, fact, CURES.definitions));
    return { spec: undefined, site, diagnostics, files };
  }
  if (!spec || files.length === 0) return { spec, site, diagnostics, files };
  // What stands in the spec, or beside the layers, was meant for this figure.
  const authors = [source.file, site.at(spec.panels ? "panels" : "layers").file?.()];
  const isDefault = (...path: string[]) => !authors.includes(site.at(...path).file?.());
  dropIdleDefaults(spec, isDefault);
  const scales = ["colorScale", "sizeScale"].filter((key) => isDefault(key));
  const at: Site["at"] = (...path) => (scales.includes(`${path[0]}`) ? mayBeIdle(site) : site).at(...path);
  return { spec, site: { ...site, at }, diagnostics, files };
}

/** Whether a scale is used is known only once the layers are resolved, so the warning is held back instead. */
function mayBeIdle(site: Site): Site {
  return {
    ...site,
    at: (...path) => mayBeIdle(site.at(...path)),
    report(problem) {
      if (problem.code !== "unused-key" || problem.severity === "error") site.report(problem);
    },
  };
}

/** A house style serves every kind of figure, so what it says of parts that this one lacks passes it by. */
function dropIdleDefaults(spec: Spec, isDefault: (...path: string[]) => boolean): void {
  const drop = (key: keyof Spec) => {
    if (isDefault(key)) delete spec[key];
  };
  for (const name of ["x2", "y2", "y3", "y4"] as const) {
    const axis = spec[name];
    if (axis && axis.from === undefined && axis.unit === undefined && !usesAxis(spec, name)) drop(name);
  }
  if (spec.panels) return;
  if (!spec.facet) drop("layout");
  if (spec.pairs) for (const key of ["aspect", "swap", "marginals"] as const) drop(key);
  const [r, theta] = [isDefault("r") ? undefined : spec.r, isDefault("theta") ? undefined : spec.theta];
  const kind = kindOf({ ...spec, r, theta });
  foreignKeys(kind).forEach(drop);
  for (const name of kind === "3d" ? (["x", "y"] as const) : []) {
    for (const key of FLAT_AXIS_KEYS) if (isDefault(name, key)) delete spec[name]?.[key];
  }
}

function usesAxis({ layers = [], panels = [] }: PanelSpec, name: string): boolean {
  return (
    layers.some((layer) => layer?.axis?.some((axis) => axis === name)) ||
    panels.some((panel) => panel && usesAxis(panel, name))
  );
}

/** As in YAML 1.2, a byte order mark or a zero among the first two bytes means UTF-16. */
function decode(file: string, bytes: Uint8Array): SourceFile | { problem: Problem } {
  const [first, second] = bytes;
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const littleEndian = (first === 0xff && second === 0xfe) || second === 0;
  const encoding = bigEndian ? "utf-16be" : littleEndian ? "utf-16le" : "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes("\0")) return { file, text };
  } catch {
    // Reported below.
  }
  const message = `\`${file}\` is neither UTF-8 nor UTF-16 text.`;
  return { problem: { severity: "error", code: "invalid-encoding", message, hint: "Save it as UTF-8." } };
}
