import type { LegendSeries } from "@plotwright/layers/internal";
import { type LayoutContext, type LegendEntry, type LegendInput, legendPointOf } from "@plotwright/layout/internal";
import type { Box, Color, SceneNode } from "@plotwright/scene";
import { holds, middleOf, unionBox } from "@plotwright/scene/internal";
import type { ListedEntry } from "../keys/legend.ts";
import type { LaidFigure, LaidPanel } from "../layout/drawing.ts";
import type { Node } from "../panels/tree.ts";
import { panelsIn } from "../panels/tree.ts";
import { boxRound } from "./nearest.ts";
import { wordsOf } from "./wording.ts";

type Position = NonNullable<LegendInput["position"]>;

interface Tracked {
  readonly input: LegendInput;
  readonly owner: Node;
  readonly entries: { readonly id: string; readonly entry: LegendEntry; swatchBox?: Box }[];
}

export interface PlacedLegend extends Pick<Tracked, "input" | "owner"> {
  /** Round the frames that it explains. */
  readonly frame: Box;
  /** Absent for labels at the ends of lines. */
  readonly box?: Box;
  readonly entries: readonly { readonly id: string; readonly label: string; readonly box: Box }[];
}

const DIMMED = 0.3;

/** The legends of a live figure, in the order that they are resolved. */
export class Legends {
  readonly all: Tracked[] = [];
  readonly hidden = new Set<LegendSeries>();
  readonly #off: readonly string[];
  readonly #context: LayoutContext;

  constructor(off: readonly string[], context: LayoutContext) {
    this.#off = off;
    this.#context = context;
  }

  /** `held` is where it stood, if it was free to choose. */
  add(input: LegendInput, owner: Node, held: Position | null | undefined): LegendInput {
    const panels = panelsIn(owner).flatMap((panel) => [
      panel,
      ...panel.marginals,
      ...panel.insets.map((inset) => inset.panel),
    ]);
    const series = panels.flatMap((panel) => panel.series);
    const entries = input.entries.map((entry, index): Tracked["entries"][number] => {
      const { label } = entry;
      const twins = input.entries.filter((other) => other.label.text === label.text);
      const id = `${this.all.length} ${twins.indexOf(entry)} ${label.text}`;
      const isOff = this.#off.includes(id);
      // A shared legend lists each name once, for the series of that name in every panel.
      const { members } = entry as ListedEntry;
      const names = new Set(
        [label, ...members.map((one) => (one.announced ? one.label : undefined))].map((one) => one?.text),
      );
      const named = twins.length > 1 ? [] : series.filter((one) => one.label && names.has(one.label.text));
      if (isOff) for (const one of [...members, ...named]) this.hidden.add(one);
      const ink = label.color ?? input.text?.color ?? entry.color ?? this.#context.theme.text["legend-label"].color;
      // A site of its own tells this label from any other among the texts of the layout.
      const site = label.site ?? input.site;
      const own = { ...label, site: site && { at: site.at.bind(site), report: site.report.bind(site) } };
      const swatch = (box: Box) => {
        entries[index].swatchBox = box;
        return isOff ? entry.swatch(box).map(dimNode) : entry.swatch(box);
      };
      return { id, entry: { ...entry, swatch, label: isOff ? { ...own, color: dim(ink) } : own } };
    });
    this.all.push({ input, owner, entries });
    const position = (input.position ?? "best") === "best" ? (held ?? input.position) : input.position;
    return { ...input, position, entries: entries.map(({ entry }) => entry) };
  }

  placed(layout: LaidFigure, panels: readonly LaidPanel[]): PlacedLegend[] {
    const texts = new Map(layout.texts.map((text) => [text.site, text]));
    const boxes = [layout, ...panels].flatMap(({ legend }) => legend ?? []);
    return this.all.map(({ input, owner, entries }) => {
      const shown = entries.flatMap(({ id, entry: { label }, swatchBox }) => {
        const text = label.site && texts.get(label.site);
        if (!text) return [];
        const words = boxRound(text.corners, 1.5);
        const isBeside = swatchBox && Math.abs(middleOf(swatchBox)[1] - middleOf(words)[1]) < words.height;
        const plain = wordsOf(label, this.#context);
        return [{ id, label: plain, box: isBeside ? unionBox(words, swatchBox) : words }];
      });
      const own = panelsIn(owner);
      const frames = panels.filter(({ drawn }) => own.includes(drawn.panel)).map(({ frame }) => frame);
      const frame = frames.length > 0 ? frames.reduce((a, b) => unionBox(a, b)) : boxRound([[0, 0]]);
      const box = boxes.find((one) => shown.some((entry) => holds(one, middleOf(entry.box))));
      return { input, owner, frame, box, entries: shown };
    });
  }

  /** The `position` that puts a legend nearest to a box. */
  positionAt({ input, frame }: PlacedLegend, box: Box): Position {
    const [x, y] = middleOf(box);
    if (holds(frame, [x, y])) return legendPointOf(input, box, frame, this.#context);
    if (y < frame.y) return "outside-top";
    if (y > frame.y + frame.height && x <= frame.x + frame.width) return "outside-bottom";
    return x < frame.x ? "outside-left" : "outside-right";
  }
}

const dim = (color: Color): Color => ({ ...color, a: color.a * DIMMED });

function dimNode(node: SceneNode): SceneNode {
  if (node.kind === "group") return { ...node, children: node.children.map(dimNode) };
  if (node.kind === "image") return { ...node, opacity: (node.opacity ?? 1) * DIMMED };
  if (node.kind === "text") return { ...node, runs: node.runs.map((run) => ({ ...run, color: dim(run.color) })) };
  const { fill, stroke } = node;
  const paint = { fill: fill && dim(fill), stroke: stroke && { ...stroke, color: dim(stroke.color) } };
  if (node.kind === "path") return { ...node, ...paint };
  return { ...node, ...paint, fills: node.fills?.map(dim), strokeColors: node.strokeColors?.map(dim) };
}
