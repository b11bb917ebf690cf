import type { TickOptions } from "@plotwright/layout";

export function resolveTicks(..._arguments: unknown[]): TickOptions | undefined {
  return undefined;
}
