import type { SourceFile } from "@plotwright/diagnostics";
import type { Host } from "../host.ts";
import { untilLimit } from "../limits/stop.ts";
import type { CompileOptions } from "../options.ts";
import { readSettings } from "../spec/settings.ts";
import { partsOf } from "./each.ts";
import { sourcesOf } from "./sources.ts";

/** The figures that a spec's `output.each` makes, with none drawn. Undefined without it, or after an error. */
export async function readEachValues(source: SourceFile, host: Host, options: CompileOptions) {
  const settings = readSettings(source, host, options);
  const { spec } = settings;
  const { each: column, name } = spec?.output ?? {};
  if (!spec || column === undefined) return undefined;
  const sources = sourcesOf(settings, source.file, host, options);
  const parts = await untilLimit(partsOf(column, { ...settings, spec }, sources));
  return parts && { column, name, values: parts.map(({ value }) => value) };
}
