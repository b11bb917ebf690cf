import type { Table } from "@plotwright/data";
import { type Diagnostic, locate, type SourceFile } from "@plotwright/diagnostics";
import { asRead, Sources } from "@plotwright/table/internal";
import type { Host } from "../host.ts";
import { untilLimit } from "../limits/stop.ts";
import type { CompileOptions, UnusedOverrides } from "../options.ts";
import { hasError, inReadingOrder } from "../problems.ts";
import { readSettings, type Settings } from "../spec/settings.ts";
import { applyWarningLevels } from "../spec/silence.ts";
import { supplyConstants } from "./constants.ts";

export function sourcesOf(settings: Settings, specFile: string, host: Host, options: CompileOptions): Sources {
  const { spec, site, diagnostics, definitions, limits } = settings;
  const sources = new Sources({
    ...{ named: spec?.data ?? {}, overrides: options.data ?? {}, site: site.at("data") },
    ...{ specFile, host, limits, definitions, diagnostics },
  });
  supplyConstants(settings, sources);
  return sources;
}

/** Given each source's name and number of steps, says which to show, and after how many. */
type Choose = (stepCounts: ReadonlyMap<string, number>) => { name: string; steps?: number };

/** One source of a spec, with nothing drawn. The table is absent after an error. */
export async function readSource(
  source: SourceFile,
  host: Host,
  options: CompileOptions,
  choose: Choose,
): Promise<{ name?: string; table?: Table; diagnostics: Diagnostic[]; unused?: UnusedOverrides }> {
  const settings = readSettings(source, host, options);
  const { spec } = settings;
  const told = () =>
    inReadingOrder(applyWarningLevels(settings.diagnostics, spec, options.defaults?.warnings), source.file);
  if (!spec) return { diagnostics: told() };
  const named = spec.data ?? {};
  const { name, steps } = choose(
    new Map(Object.entries(named).map(([key, one]) => [key || "data", one.steps?.length ?? 0])),
  );
  const sources = sourcesOf(settings, source.file, host, options);
  await sources.preload({ define: spec.define });
  const table = await untilLimit(
    sources
      .tableAfter(Object.hasOwn(named, name) ? name : "", steps)
      .then((made) => made && asRead(made, (problem) => locate(problem, source))),
  );
  const diagnostics = told();
  const unused = { set: settings.definitions.unused, data: sources.unusedOverrides };
  return { name, table: hasError(diagnostics) ? undefined : table, diagnostics, unused };
}
