import type { Finding, Site } from "./diagnostic.ts";

/** Gives undefined, for its caller to return. */
export function fail(site: Site, code: string, message: string, hint: string): undefined {
  site.report({ severity: "error", code, message, hint });
  return undefined;
}

export function warn(site: Site, code: string, message: string, hint: string): void {
  site.report({ severity: "warning", code, message, hint });
}

export function warning(site: Site, code: string, message: string, hint: string): Finding {
  return { site, problem: { severity: "warning", code, message, hint } };
}

/** For a second look at something whose faults are reported elsewhere. */
export const SILENT: Site = { at: () => SILENT, report: () => {} };
