import type { Diagnostic, Site, SourceFile } from "@plotwright/diagnostics";
import type { ConfigSpec } from "../spec/config.ts";

interface ParsedConfig {
  /** The part that stands after any errors. */
  readonly config: ConfigSpec;
  /** What is reported here is added to `diagnostics`. */
  readonly site: Site;
  readonly diagnostics: Diagnostic[];
}

/** Reads a `plotwright.config.yaml`, and expands its shorthand. Paths are left as they were written. */
export async function parseConfig(file: SourceFile): Promise<ParsedConfig> {
  const { parse } = await import("./parse.ts");
  return parse(file);
}
