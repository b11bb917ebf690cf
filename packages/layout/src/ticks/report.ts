import type { Severity, Site } from "@plotwright/diagnostics";
import type { Finding } from "@plotwright/diagnostics/internal";

/** `key` is that of `ticks` which is at fault. */
export type Report = (severity: Severity, code: string, message: string, hint: string, key?: string) => undefined;

/** Keeps the first finding of each code, since every piece of a broken axis meets the same trouble. */
export function reportInto(findings: Finding[], axisSite: Site | undefined): Report {
  return (severity, code, message, hint, key) => {
    if (!axisSite || findings.some(({ problem }) => problem.code === code)) return;
    findings.push({
      site: key ? axisSite.at("ticks", key) : axisSite.at("ticks"),
      problem: { severity, code, message, hint },
    });
  };
}
