import type { Content, Label } from "@plotwright/layout/internal";
import type { PanelDrawing } from "../layout/drawing.ts";
import { Panel } from "../panels/panel.ts";
import type { Node } from "../panels/tree.ts";

/** What a reader would call each panel, in order. An inset that only copies its panel is left out. */
export function panelNames(root: Node, content: Content<PanelDrawing>, wordsOf: (label: Label) => string) {
  const named = namesIn(root, content, []).map(([panel, labels], index) => {
    const words = labels.flatMap((label) => (label ? wordsOf(label).replace(/\s+/g, " ").trim() : []));
    return { panel, name: words.filter(Boolean).join(", ") || `${index + 1}` };
  });
  const taken = new Set<string>();
  const unique = (name: string) => {
    let own = name;
    for (let count = 2; taken.has(own); count++) own = `${name} (${count})`;
    taken.add(own);
    return own;
  };
  return new Map(
    named.flatMap(({ panel, name }) => [
      [panel, unique(name)] as const,
      ...panel.insets.flatMap((inset) => (inset.isCopy ? [] : [[inset.panel, unique(`${name}, inset`)] as const])),
    ]),
  );
}

type Labels = readonly (Label | undefined)[];

function namesIn(node: Node, content: Content<PanelDrawing>, outer: Labels): [Panel, Labels][] {
  const own = [...outer, content.letter, content.title];
  if (node instanceof Panel || !("cells" in content)) return [[node as Panel, own]];
  return node.cells.flatMap(({ node: inner, row, column }, index) =>
    namesIn(inner, content.cells[index].content, [...own, node.rowCaptions?.[row], node.columnCaptions?.[column]]),
  );
}
