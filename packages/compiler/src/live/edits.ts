import type { Scale } from "@plotwright/layout";

import type { PanelSpec } from "@plotwright/schema/internal";
import type { AxisGroup } from "../axes/group.ts";
import type { LaidPanel } from "../layout/drawing.ts";
import { Panel } from "../panels/panel.ts";
import type { Node } from "../panels/tree.ts";
import type { PlacedLegend } from "./legends.ts";
import type { LiveDraggable, SpecEdit } from "./model.ts";
import { movableAxes } from "./ranges.ts";
import { fieldOf, type Session } from "./session.ts";
import { roundTo, tidy } from "./wording.ts";

type Path = SpecEdit["path"];

export const list = (items: readonly unknown[]) => `[${items.join(", ")}]`;

export function editAt(path: Path, lines: readonly string[]): SpecEdit {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`));
  return { path, place: steps.join("").slice(1) || "the top level", yaml: lines.join("\n") };
}

/** Where a panel or a grid is written. Its layers and panels are the spec's own objects, whatever else it inherited. */
export function pathOf(node: Node, root: PanelSpec, panels: readonly Panel[]): Path {
  for (const parent of panels) {
    const index = parent.insets.findIndex(({ panel }) => panel === node);
    if (index >= 0) return [...pathOf(parent, root, panels), "insets", index];
  }
  const key = node instanceof Panel || !node.spec.panels ? "layers" : "panels";
  const written = (node instanceof Panel && node.heritage.part?.whole) || node.spec;
  const wanted = written[key]?.find(Boolean);
  const search = (spec: PanelSpec | null | undefined, path: Path): Path[] =>
    wanted && spec?.[key]?.some((item) => item === wanted)
      ? [path]
      : (spec?.panels ?? []).flatMap((inner, index) => search(inner, [...path, "panels", index]));
  return search(root, [])[0] ?? [];
}

/** A value as a spec would give it. */
export function literal(value: number, scale: Scale, group: AxisGroup | undefined): string {
  if (scale.kind !== "time") return String(tidy(scale, value, 0.25));
  const perPoint = (scale.max - scale.min) / scale.length;
  const grain = [864e5, 36e5, 6e4, 1e3].find((step) => step <= perPoint) ?? 1;
  const iso = new Date(roundTo(value, grain)).toISOString();
  return group?.timeZone ? iso : iso.replace(/(T00:00:00|:00)?\.000Z$|Z$/, "");
}

export function viewEdits(layouts: readonly LaidPanel[], session: Session, root: PanelSpec): SpecEdit[] {
  const edits = layouts.flatMap((layout) => {
    const { panel } = layout.drawn;
    const path = pathOf(panel, root, session.panels);
    const [ranges, { plot, columns } = {}] = [rangesOf(layout, session), panel.heritage.part];
    // A margin's range is its plot's, and among pairs a range is a column's.
    if (plot) return [];
    if (columns)
      return ranges.map(([name, keys]) =>
        editAt([...path, "pairs", "axes", `${columns[name as "x" | "y"]}`], [`{${keys}}`]),
      );
    const lines = [...ranges.map(([name, keys]) => `${name}: {${keys}}`), ...cameraLines(panel, session)];
    return [...(lines.length > 0 ? [editAt(path, lines)] : []), ...solutionEdits(layout, session, path)];
  });
  // The panels of a facet are written once.
  return edits.filter(({ place }, index) => edits.findIndex((other) => other.place === place) === index);
}

/** The name of each axis that has moved, with the keys that say where to. */
function rangesOf({ drawn: { panel }, projectionOf }: LaidPanel, { moved }: Session): string[][] {
  return movableAxes(panel).flatMap(({ name, group }) => {
    if (!moved.has(group)) return [];
    const projection = name[0] === "x" ? projectionOf(name, "y") : projectionOf("x", name);
    const drawn = projection.space?.[name as "x" | "y" | "z"] ?? projection[name[0] === "x" ? "x" : "y"];
    // Panels that share an axis must round its ends alike, whatever their sizes.
    const stretch = 400 / drawn.length;
    const scale: Scale = {
      ...drawn,
      length: 400,
      map: (value) => drawn.map(value) * stretch,
      invert: (position) => drawn.invert(position / stretch),
    };
    const write = (value: number) => literal(value, scale, group);
    const { min, max } = scale;
    const nameAt = (place: number) => JSON.stringify(group.values.categories.names[place]);
    const ends = scale.kind === "category" ? [Math.ceil(min), Math.floor(max)].map(nameAt) : [min, max].map(write);
    const isBackwards = group.limits?.reverse && !group.spec.reverse && scale.kind !== "category";
    const kept = group.limits?.breaks ?? [];
    const lostBreak = kept.length < (group.spec.breaks?.length ?? 0);
    const breaks = lostBreak ? `, breaks: ${list(kept.map((pair) => list(pair.map(write))))}` : "";
    return [[name, `range: ${list(isBackwards ? ends.reverse() : ends)}${breaks}`]];
  });
}

function cameraLines(panel: Panel, session: Session): string[] {
  const { camera } = session.stateOf(panel);
  if (!camera || panel.kind !== "3d") return [];
  const { eye, projection = "perspective" } = panel.spec.view ?? {};
  const angles = `azimuth: ${roundTo(camera.azimuth, 0.1)}, elevation: ${roundTo(camera.elevation, 0.1)}`;
  return [eye ? `view: {${angles}, projection: ${projection}} # remove eye, center and up` : `view: {${angles}}`];
}

function solutionEdits({ drawn: { panel }, projectionOf }: LaidPanel, session: Session, path: Path): SpecEdit[] {
  const [field, { solutions = [] }] = [fieldOf(panel), session.stateOf(panel)];
  const drawn = panel.layers.find(({ spec }) => spec.type === field?.type);
  if (!field || !drawn || solutions.length === 0) return [];
  const { x, y } = projectionOf(drawn.axisNames.x, drawn.axisNames.y);
  const items = solutions.map((start) => `  - {from: ${list([tidy(x, start[0], 0.1), tidy(y, start[1], 0.1)])}}`);
  const heading = field.solutions?.length ? "solutions: # after those that are there" : "solutions:";
  return [editAt([...path, "layers", panel.spec.layers?.indexOf(field) ?? 0], [heading, ...items])];
}

export function legendDraggable(legend: PlacedLegend, session: Session, root: PanelSpec): LiveDraggable[] {
  const { box, owner, input } = legend;
  if (!box || input.position === "direct") return [];
  const edit = (dx: number, dy: number) => {
    const position = session.legends.positionAt(legend, { ...box, x: box.x + dx, y: box.y + dy });
    const written = typeof position === "string" ? position : list(position.map((share) => roundTo(share, 0.001)));
    return editAt(pathOf(owner, root, session.panels), [`legend: {position: ${written}}`]);
  };
  return [{ kind: "legend", box, edit }];
}
