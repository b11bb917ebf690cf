import type { Site } from "@plotwright/diagnostics";
import type { SceneNode } from "@plotwright/scene";
import type { Spec } from "@plotwright/schema";
import type { LaidFigure } from "../layout/drawing.ts";
import type { Output, OutputOptions } from "../spec/output.ts";
import type { ResolvedTheme } from "../spec/theme/index.ts";

/** A figure as it will be written. */
export interface Submission {
  readonly spec: Spec;
  readonly site: Site;
  readonly theme: ResolvedTheme;
  readonly layout: LaidFigure;
  readonly output: Output;
  /** What of it came from the command line. */
  readonly flags?: OutputOptions;
}

export function leavesOf(nodes: readonly SceneNode[]): SceneNode[] {
  return nodes.flatMap((node) => (node.kind === "group" ? leavesOf(node.children) : [node]));
}

export const rounded = (value: number, digits = 2): number => Number(value.toFixed(digits));

export function oneOf(choices: readonly (string | number)[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}` : choices.join();
}

export function quoted(text: string): string {
  const characters = [...text.replaceAll("\n", " ")];
  return `\`${characters.slice(0, 40).join("")}${characters.length > 40 ? "…" : ""}\``;
}
