import { definitionOf, fromPage } from "@plotwright/layers/internal";
import type { Scale } from "@plotwright/layout";
import type { Projection, Space } from "@plotwright/layout/internal";
import { holds, middleOf } from "@plotwright/scene/internal";
import type { AxisGroup } from "../axes/group.ts";
import type { LaidPanel } from "../layout/drawing.ts";
import type { LivePanel, LiveState, Pair, PanelState } from "./model.ts";
import { clamp } from "./nearest.ts";
import { movableAxes, rangeBetween } from "./ranges.ts";
import { fieldOf, type Session } from "./session.ts";

const DEGREES_PER_POINT = 0.6;
/** In points. A smaller box is a slip of the hand. */
const SMALLEST_BOX = 3;
const MOST_SOLUTIONS = 100;

interface Rail {
  readonly group: AxisGroup;
  readonly scale: Scale;
  /** How far along the axis a point of the page is, from 0 at its least value to 1 at its greatest. */
  shareAt(point: Pair): number;
}

export const valuesAt = (projection: Projection, point: Pair): Pair => {
  const [x, y] = fromPage(projection, { x: [], y: [] })(point);
  return [x, y];
};

/** `hold` gives the state to build on. */
export function livePanel(layout: LaidPanel, session: Session, hold: () => LiveState): LivePanel {
  const { frame, drawn } = layout;
  const { panel } = drawn;
  const { state } = session;
  const index = session.panels.indexOf(panel);
  const projection = layout.projectionOf("x", "y");
  const rails = railsOf(layout);
  const isFlat = panel.kind === "cartesian";
  const inProportion = !isFlat || panel.spec.aspect !== undefined;
  const own = session.stateOf(panel);

  /** Every panel that shares one of these axes gets its range; undefined takes it away. */
  const changed = (ranges: readonly (Pair | undefined)[], mine: PanelState): LiveState => {
    const panels = session.panels.map((other, at): [number, PanelState] => {
      const before = other === panel ? mine : session.stateOf(other);
      const named = movableAxes(other).flatMap(({ name, group }) => {
        const rail = rails.findIndex((one) => one.group === group);
        const range = rail < 0 ? before.ranges?.[name] : ranges[rail];
        return range ? [[name, range] as const] : [];
      });
      const { ranges: _, ...rest } = before;
      return [at, named.length > 0 ? { ...rest, ranges: Object.fromEntries(named) } : rest];
    });
    return { ...hold(), panels: Object.fromEntries(panels.filter(([, one]) => Object.keys(one).length > 0)) };
  };
  const present = rails.map(({ scale }): Pair => [scale.min, scale.max]);
  const show = (sharesOf: (rail: Rail) => Pair): LiveState => {
    const wanted = rails.map((rail) => rangeBetween(rail.group, rail.scale, sharesOf(rail)));
    if (inProportion && wanted.includes(undefined)) return state;
    const ranges = wanted.map((range, at) => range ?? present[at]);
    if (ranges.every(([min, max], at) => min === present[at][0] && max === present[at][1])) return state;
    // An `eye` is in axis values, and wider ranges could swallow it.
    const needsCamera = projection.space && !own.camera && panel.spec.view?.eye;
    return changed(ranges, needsCamera && projection.space ? { ...own, camera: cameraOf(projection.space) } : own);
  };
  const zoom: LivePanel["zoom"] = (factor, about = middleOf(frame), [dx, dy] = [0, 0]) => {
    if (!(factor > 0) || (factor === 1 && dx === 0 && dy === 0)) return state;
    return show(({ shareAt }) => {
      const from = shareAt(about) - shareAt([about[0] + dx, about[1] + dy]) / factor;
      return [from, from + 1 / factor];
    });
  };

  return {
    index,
    kind: panel.kind,
    frame,
    can: { pan: isFlat, zoom: rails.length > 0, turn: !!projection.space, solve: !!fieldOf(panel) },
    pan: (dx, dy) => (isFlat ? zoom(1, undefined, [dx, dy]) : state),
    zoom,
    zoomTo(corner, opposite) {
      const [width, height] = [0, 1].map((at) => Math.abs(opposite[at] - corner[at]));
      if (!(Math.min(width, height) >= SMALLEST_BOX)) return state;
      if (projection.polar) {
        const [x, y] = layout.projectionOf("theta", "r").toPage([projection.x.min, projection.y.min]);
        const reach = Math.max(...[corner, opposite].map((point) => Math.hypot(point[0] - x, point[1] - y)));
        return zoom(projection.y.length / reach);
      }
      if (!inProportion)
        return show(({ shareAt }) => [corner, opposite].map(shareAt).sort((a, b) => a - b) as [number, number]);
      const [x, y] = [0, 1].map((at) => (corner[at] + opposite[at]) / 2);
      const [toX, toY] = middleOf(frame);
      return zoom(Math.min(frame.width / width, frame.height / height), [x, y], [toX - x, toY - y]);
    },
    turn(dx, dy) {
      if (!projection.space || !Number.isFinite(dx + dy) || (dx === 0 && dy === 0)) return state;
      const from = own.camera ?? cameraOf(projection.space);
      const round = from.azimuth - dx * DEGREES_PER_POINT;
      const azimuth = round - 360 * Math.round(round / 360);
      const elevation = clamp(from.elevation + dy * DEGREES_PER_POINT, -90, 90);
      const next = hold();
      return { ...next, panels: { ...next.panels, [index]: { ...own, camera: { ...from, azimuth, elevation } } } };
    },
    solveFrom(x, y) {
      const field = panel.layers.find(({ spec }) => spec.type === fieldOf(panel)?.type);
      if (!field || !holds(frame, [x, y])) return state;
      const start = valuesAt(layout.projectionOf(field.axisNames.x, field.axisNames.y), [x, y]);
      // The ranges are pinned, or they would grow to hold the new curve.
      return changed(present, { ...own, solutions: [...(own.solutions ?? []), start].slice(-MOST_SOLUTIONS) });
    },
    reset() {
      if (Object.keys(own).length === 0) return state;
      const { held, ...next } = changed([], {});
      return Object.keys(next.panels ?? {}).length > 0 || next.hidden?.length ? { ...next, held } : {};
    },
  };
}

function railsOf({ drawn: { panel }, projectionOf }: LaidPanel): Rail[] {
  // Closing in on the middle height of a landscape would cut off its peaks.
  const isLandscape = panel.layers.some(({ spec }) => definitionOf(spec).isHeightField?.(spec));
  const axes = movableAxes(panel).filter(({ name }) => name !== "z" || !isLandscape);
  return axes.map(({ name, group }): Rail => {
    const isX = name[0] === "x";
    const projection = isX ? projectionOf(name, "y") : projectionOf("x", name);
    const { x, y, space, polar } = projection;
    // A box closes in on its middle, and a radius on its centre, wherever the pointer is.
    if (space) return { group, scale: space[name as "x" | "y" | "z"], shareAt: () => 0.5 };
    if (polar) return { group, scale: y, shareAt: () => 0 };
    const [x0, y0, x1, y1] = projection.toPage([x.min, y.min, isX ? x.max : x.min, isX ? y.min : y.max]);
    const shareAt = ([px, py]: Pair) =>
      Math.abs(x1 - x0) > Math.abs(y1 - y0) ? (px - x0) / (x1 - x0) : (py - y0) / (y1 - y0);
    return { group, scale: isX ? x : y, shareAt };
  });
}

function cameraOf({ camera: { back, right }, x, y, z }: Space): NonNullable<PanelState["camera"]> {
  const degrees = (radians: number) => Number(((radians * 180) / Math.PI).toFixed(9));
  const level = Math.hypot(back[0], back[1]);
  return {
    azimuth: degrees(level > 1e-9 ? Math.atan2(back[1], back[0]) : Math.atan2(-right[0], right[1])),
    elevation: degrees(Math.atan2(back[2], level)),
    box: [x.length, y.length, z.length],
  };
}
