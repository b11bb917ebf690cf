import type { Site } from "@plotwright/diagnostics";
import { warning } from "@plotwright/diagnostics/internal";
import { createScale, type Scale } from "@plotwright/layout";
import type { Label, PlacedText, Point, Projection } from "@plotwright/layout/internal";
import { boxAround, Occupancy, placeLabel, setLabel } from "@plotwright/layout/internal";
import type { Box, SceneNode } from "@plotwright/scene";
import { strokeOnPage } from "../../marks/polyline.ts";
import { fade } from "../../marks/style.ts";
import type { Extents, Finding, LayerContext, PerAxis } from "../../model/layer.ts";
import type { MarksProbe } from "../../model/probe.ts";
import type { Slot } from "../../position/dodge.ts";
import type { CompareSpec } from "./groups.ts";

interface Bracket {
  /** `slot` is -1 for a whole category. */
  readonly ends: readonly { readonly place: number; readonly slot: number }[];
  readonly label: Label;
  readonly site: Site;
  readonly p: number;
}

/** In ems: the length of a bracket's tips, the room under them, and that under its label. */
const [TIP, CLEARANCE, LIFT] = [0.35, 0.45, 0.2];
/** In points. Brackets that meet at a group stop this far short of it, so that they stand side by side. */
const INSET = 1.2;
/** The most of the value axis that the brackets may take. */
const MOST_ROOM = 0.6;

/** Brackets stand beyond the data, towards the high end of the value axis. Each is put beyond all that is under it. */
export function bracketsOf(
  all: readonly Bracket[],
  slotsOn: (scale: Scale) => Slot[],
  spec: CompareSpec,
  context: LayerContext,
) {
  const { theme, layout, site, written } = context;
  const color = fade(spec.color ?? theme.annotation.line.color, spec.opacity ?? 1);
  const stroke = { color, width: spec.lineWidth ?? theme.series.thinLineWidth, join: "miter" } as const;
  const em = theme.text["point-label"].size;
  const labels = all.map(({ label }) => setLabel({ ...label, color }, "point-label", layout));
  const depthOf = (index: number) => em * (TIP + CLEARANCE + LIFT) + labels[index].block.ink.height;
  /** The short ones come first, and so stand nearest to the data. */
  const spansOn = (scale: Scale) => {
    const slots = slotsOn(scale);
    return all
      .map(({ ends }, index) => {
        const [from, to] = ends.map(({ place, slot }) => slots[slot]?.at(place) ?? place).sort((a, b) => a - b);
        return { index, from, to };
      })
      .sort((a, b) => Math.round(1e6 * (a.to - a.from - b.to + b.from)) || a.from - b.from);
  };

  const extent = ({ x, y }: PerAxis<Scale>): Extents => {
    const frame = context.likelyFrame;
    // Names down the side take more of the width than numbers would.
    const [across, up] = written.x === "x" ? [frame.width, frame.height] : [frame.height, 0.75 * frame.width];
    const unit = (x.max - x.min) / across;
    const tops: { from: number; to: number; top: number }[] = [];
    for (const { index, from, to } of spansOn(createScale(x.kind, x.min, x.max, across))) {
      const half = Math.max((to - from) / 2 - 1e-9, (unit * labels[index].width) / 2);
      const own = { from: (from + to) / 2 - half, to: (from + to) / 2 + half };
      tops.push({
        ...own,
        top:
          depthOf(index) +
          Math.max(0, ...tops.map((other) => (other.from < own.to && other.to > own.from ? other.top : 0))),
      });
    }
    const share = Math.min(MOST_ROOM, Math.max(0, ...tops.map(({ top }) => top)) / up);
    const max = y.invert(y.length / (1 - share));
    return share > 0 ? { y: { min: y.invert(y.length / 2), max, tightMax: true } } : {};
  };

  const draw = (projection: Projection, beneath: readonly SceneNode[]) => {
    const { x, y, frame } = projection;
    // The page in terms of points along the two axes, whichever way those run.
    const [ox, oy, ax, ay, ux, uy] = projection.toPage([x.min, y.min, x.max, y.min, x.min, y.max]);
    const pageOf = (along: number, out: number): Point => [
      ox + ((ax - ox) * along) / x.length + ((ux - ox) * out) / y.length,
      oy + ((ay - oy) * along) / x.length + ((uy - oy) * out) / y.length,
    ];
    const isUpright = ux === ox;
    const ink = new Occupancy(frame, beneath);
    const taken: { from: number; to: number; top: number }[] = [];
    const [lines, paths, texts, findings]: [number[][], Float64Array[], PlacedText[], Finding[]] = [[], [], [], []];
    const marks: { place: number[]; p: number }[] = [];
    let isCut = false;
    for (const span of spansOn(x)) {
      const [label, { site: at, p }] = [labels[span.index], all[span.index]];
      const [from, to] = [x.map(span.from), x.map(span.to)];
      if (span.from < x.min || span.to > x.max) continue;
      if (to - from < 4 * INSET) {
        const message = "These groups stand at one place, so no bracket can join them.";
        findings.push(
          warning(
            at,
            "unmatched-groups",
            message,
            "Give this layer the same `by` as the bars or boxes that it compares.",
          ),
        );
        continue;
      }
      const half = Math.max((to - from) / 2 - INSET, label.width / 2 + INSET);
      const middle = (from + to) / 2;
      const centre = Math.max(Math.min(middle, x.length - label.width / 2), Math.min(label.width / 2, x.length / 2));
      const own = { from: Math.min(middle, centre) - half, to: Math.max(middle, centre) + half };
      // A bracket to a whole category clears all that stands side by side in it.
      const flank = all[span.index].ends[0].slot < 0 ? (0.42 * x.length) / (x.max - x.min) : INSET;
      const isFree = (out: number) =>
        ink.isFree(
          boxAround([pageOf(Math.min(own.from, from - flank), out), pageOf(Math.max(own.to, to + flank), out - 1)]),
        );
      let foot = y.length;
      while (foot > 0 && isFree(foot)) foot--;
      foot =
        Math.max(foot, ...taken.map((other) => (other.from < own.to && other.to > own.from ? other.top : 0))) +
        CLEARANCE * em;
      const [bar, top] = [foot + TIP * em, foot - CLEARANCE * em + depthOf(span.index)];
      taken.push({ ...own, top });
      isCut ||= top > y.length + 0.5 * em;
      const corners = [
        [from + INSET, foot],
        [from + INSET, bar],
        [to - INSET, bar],
        [to - INSET, foot],
      ];
      lines.push(corners.flatMap(([along, out]) => pageOf(along, out)));
      paths.push(
        Float64Array.from(corners.flatMap(([, out], corner) => [corner < 2 ? span.from : span.to, y.invert(out)])),
      );
      marks.push({ place: [(span.from + span.to) / 2, y.invert(bar)], p });
      // Stars hang at the top of their line, so it is the ink that is centred.
      const { ink: shape, capHeight } = label.block;
      const drop = (isUpright ? Math.sign(oy - uy) : Math.sign(ux - ox)) * (capHeight / 2 + shape.y + shape.height / 2);
      texts.push(
        placeLabel(label, pageOf(centre, top - shape.height / 2 + drop), "center", "middle", isUpright ? 0 : -90),
      );
    }
    if (isCut)
      findings.push(
        warning(
          site,
          "no-room",
          "The brackets don't fit between the data and the edge of the frame.",
          "Make the figure larger, widen the `range` of the value axis, or list fewer `pairs`.",
        ),
      );
    const probe = (): MarksProbe => ({
      kind: "marks",
      places: marks.flatMap(({ place }) => place),
      read: (mark) => [{ name: "p", value: marks[mark].p }],
    });
    return { nodes: [...strokeOnPage(lines, stroke), ...texts.map(({ node }) => node)], texts, findings, paths, probe };
  };
  const swatch = ({ x, y, width, height }: Box) =>
    strokeOnPage(
      [[x, y + 0.7 * height, x, y + 0.3 * height, x + width, y + 0.3 * height, x + width, y + 0.7 * height]],
      stroke,
    );
  return { extent, draw, swatch };
}
