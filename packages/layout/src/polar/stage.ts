import type { Finding } from "@plotwright/diagnostics/internal";
import type { Box } from "@plotwright/scene";
import { unionBox } from "@plotwright/scene/internal";
import { tickReach } from "../axes/axis.ts";
import type { AxisInput } from "../axes/model.ts";
import { setTitle } from "../axes/title.ts";
import { boxAround, centredIn, grow, marginsBetween } from "../box.ts";
import { placeLabel } from "../label.ts";
import type { LayoutContext, PlacedText } from "../model.ts";
import type { Spoke, Stage } from "../stage.ts";
import { Dial } from "./dial.ts";
import { type DialPlan, drawDial } from "./draw.ts";
import { angleLabels, BEARINGS_TRIED, edgeLabels, labelsAlong, thinned } from "./labels.ts";
import type { PolarInput } from "./model.ts";
import { nameLabels } from "./names.ts";
import { angleSteps, angleTicks, radiusTicks } from "./ticks.ts";
import { setRimTitle, titleAlongEdge, titleAtRim } from "./title.ts";

/** The largest disc or sector that fits a room, with its labels round it. `spoke` is as a first drawing gave it. */
export function polarStage(polar: PolarInput, room: Box, context: LayoutContext, spoke?: Spoke): Stage {
  const unit = new Dial(polar, [0, 0], 1).frame;
  const radius = Math.min(room.width / unit.width, room.height / unit.height);
  const frame = centredIn(room, radius * unit.width, radius * unit.height);
  const planned = plan(
    new Dial(polar, [frame.x - radius * unit.x, frame.y - radius * unit.y], radius),
    room,
    context,
    spoke,
  );
  const { projection } = planned.dial;
  return {
    frame,
    margins: marginsBetween(frame, planned.outer),
    projectionOf: () => projection,
    draw: (data) => drawDial(planned, data, context),
  };
}

function plan(dial: Dial, room: Box, context: LayoutContext, spoke?: Spoke): DialPlan & { outer: Box } {
  const { polar, frame } = dial;
  const { theme } = context;
  const gap = 0.5 * theme.text["tick-label"].size;
  const offset = (polar.frame?.style ?? theme.frame.style) === "offset" ? gap : 0;
  const marksOf = (axis: AxisInput) => tickReach(axis, theme, axis.ticks?.minor ? theme.axis.tickDirection : "none");
  const marks = { theta: marksOf(polar.theta), r: marksOf(polar.r) };
  const { angles, rim, findings } = planAngles(dial, gap + offset + marks.theta.out, context);
  const radii = radiusTicks(dial, context);
  const texts = rim.map(({ text }) => text);
  const edge = dial.whole || polar.r.visible === false ? [] : edgeLabels(dial, radii, gap + marks.r.out, texts);
  texts.push(...edge.map(({ text }) => text));
  const inked = grow(frame, Math.max(polar.overhang ?? 0, offset + marks.theta.out));
  const around = () => texts.map(({ corners }) => boxAround(corners)).reduce(unionBox, inked);

  const titles: PlacedText[] = [];
  const add = (text: PlacedText) => titles.push(text) && texts.push(text);
  const labelled = around();
  const alongEdge = dial.whole
    ? undefined
    : titleAlongEdge(
        dial,
        edge.map(({ text }) => text),
        texts,
        gap,
        context,
      );
  const atRim = alongEdge ? undefined : setRimTitle(dial, Math.max(labelled.width, room.width), context);
  let titleFor: DialPlan["titleFor"];
  if (alongEdge) add(alongEdge);
  else if (atRim) {
    const titleAt = (bearing: number) => {
      const last = dial.whole ? labelsAlong(dial, radii, bearing, gap).slice(-1) : [];
      return titleAtRim(atRim, dial, bearing, [...texts, ...last.map(({ text }) => text)], gap);
    };
    if (!dial.whole) add(titleAt(dial.start + (Math.sign(dial.start - dial.end) * 4 * gap) / dial.radius));
    else if (spoke === undefined)
      titleFor = cheapestNear((bearing) => titleCost(titleAt(bearing), dial, bearing, labelled, room));
    else {
      add(titleAt(spoke.title));
      titleFor = (bearing) => ({ bearing: spoke.title, cost: 40 * Math.acos(Math.cos(bearing - spoke.numbers)) });
    }
  }
  const angleTitle = setTitle(polar.theta, Math.max(labelled.width, room.width), context);
  if (angleTitle)
    add(placeLabel(angleTitle, [frame.x + frame.width / 2, around().y + around().height + gap], "center", "top"));
  return { dial, angles, radii, rim, edge, titles, titleFor, marks, gap, offset, findings, outer: around() };
}

/** A title stands where its numbers end or, if it would shrink the disc there, up to an eighth of a turn away. */
function cheapestNear(costAt: (bearing: number) => number): DialPlan["titleFor"] {
  const step = (2 * Math.PI) / BEARINGS_TRIED;
  const costs: number[] = [];
  return (numbers) => {
    let best = { bearing: numbers, cost: Infinity };
    for (let away = -BEARINGS_TRIED / 8; away <= BEARINGS_TRIED / 8; away++) {
      const index = (Math.round(numbers / step) + away + BEARINGS_TRIED) % BEARINGS_TRIED;
      costs[index] ??= costAt(index * step);
      const cost = costs[index] + (away === 0 ? 0 : 1.5 + step * Math.abs(away));
      if (cost < best.cost) best = { bearing: index * step, cost };
    }
    return best;
  };
}

/** A title should neither shrink the disc nor stand far from its rim. */
function titleCost({ corners }: PlacedText, dial: Dial, bearing: number, labelled: Box, room: Box): number {
  const box = boxAround(corners);
  const { width, height } = unionBox(labelled, box);
  const { frame } = dial;
  const lost = Math.max(
    0,
    (width - labelled.width - room.width + frame.width) / frame.width,
    (height - labelled.height - room.height + frame.height) / frame.height,
  );
  const [x, y] = dial.onRing(bearing, dial.radius);
  const distance = Math.hypot(
    Math.max(0, box.x - x, x - box.x - box.width),
    Math.max(0, box.y - y, y - box.y - box.height),
  );
  return 20 * lost + 0.1 * distance;
}

/** The finest ticks round a dial whose labels stand clear of each other. */
function planAngles(dial: Dial, gap: number, context: LayoutContext) {
  const { theta } = dial.polar;
  const steps = angleSteps(dial, context);
  for (let index = 0; ; index++) {
    const angles = angleTicks(dial, steps[index], context);
    const place = theta.kind === "category" ? nameLabels : angleLabels;
    const all = theta.visible === false ? [] : place(dial, angles, gap, context);
    const rim = thinned(all);
    if (rim.length < all.length && index + 1 < steps.length) continue;
    const findings: Finding[] = theta.visible === false ? [] : [...angles.findings];
    if (rim.length < all.length && steps[index] === undefined && theta.site) {
      const message = `Only ${rim.length} of the ${all.length} angle labels fit round the dial.`;
      const hint = `${theta.kind === "category" ? "Show fewer categories" : "Ask for fewer ticks"}, or raise \`width\` and \`height\`.`;
      findings.push({
        site: theta.site.at("ticks"),
        problem: { severity: "warning", code: "tick-labels-dropped", message, hint },
      });
    }
    return { angles, rim, findings };
  }
}
