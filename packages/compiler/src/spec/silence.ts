import type { Diagnostic } from "@plotwright/diagnostics";
import type { Spec } from "@plotwright/schema";

export type WarningLevels = Readonly<Record<string, "off" | "warn" | "error">>;

/**
 * Drops warnings, or makes errors of them, as the spec says, else as `fallback` does. It reports nothing itself: faults
 * of the spec's `warnings` are found when the spec is parsed.
 */
export function applyWarningLevels(
  diagnostics: readonly Diagnostic[],
  spec: Spec | undefined,
  fallback: WarningLevels | undefined,
): Diagnostic[] {
  const levels = { ...fallback, ...spec?.warnings };
  return diagnostics.flatMap((diagnostic): Diagnostic[] => {
    const level = diagnostic.severity === "warning" ? levels[diagnostic.code] : undefined;
    if (level === "off") return [];
    return [level === "error" ? { ...diagnostic, severity: "error" } : diagnostic];
  });
}
