import type { Site } from "@plotwright/diagnostics";
import type { Box } from "@plotwright/scene";
import { linesOf } from "./lines-of.ts";
import type { PlacedText, Point } from "./model.ts";

/** The last guard of the layout's promise: warns of text that overlaps other text or leaves the page. */
export function checkFit(texts: readonly PlacedText[], page: Box, figureSite: Site | undefined): void {
  const inked = texts.filter(({ text }) => text.trim() !== "");
  const reported = new Set<string>();
  const warn = (culprit: PlacedText, code: string, trouble: string) => {
    // One cramped axis has many labels but one cure.
    if (reported.has(code + culprit.role)) return;
    reported.add(code + culprit.role);
    (culprit.site ?? figureSite)?.report({
      severity: "warning",
      code,
      message: `The ${describe(culprit)} ${trouble}.`,
      hint: "Raise `width` or `height`, or make the text shorter or smaller.",
    });
  };

  inked.forEach((text, index) => {
    if (text.corners.some(([x, y]) => x < 0 || y < 0 || x > page.width || y > page.height)) {
      warn(text, "text-clipped", "runs off the figure");
    }
    for (let other = 0; other < index; other++) {
      if (overlap(text.corners, inked[other].corners) && linesOverlap(text, inked[other]))
        warn(text, "text-overlap", `overlaps the ${describe(inked[other])}`);
    }
  });
}

function linesOverlap(a: PlacedText, b: PlacedText): boolean {
  const others = linesOf(b);
  return linesOf(a).some((line) => others.some((other) => overlap(line, other)));
}

function describe({ role, text }: PlacedText): string {
  const characters = [...text.replaceAll("\n", " ")];
  return `${role.replace("-", " ")} \`${characters.slice(0, 40).join("")}${characters.length > 40 ? "…" : ""}\``;
}

/** Two rectangles overlap unless an edge of one separates them. */
export function overlap(a: readonly Point[], b: readonly Point[]): boolean {
  return !separates(a, b) && !separates(b, a);
}

function separates(rectangle: readonly Point[], others: readonly Point[]): boolean {
  for (let edge = 0; edge < 4; edge++) {
    const from = rectangle[edge];
    const to = rectangle[(edge + 1) % 4];
    let outside = true;
    for (let corner = 0; outside && corner < 4; corner++) {
      const point = others[corner];
      outside = (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]) <= 0;
    }
    if (outside) return true;
  }
  return false;
}
