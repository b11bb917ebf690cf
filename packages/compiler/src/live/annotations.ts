import { SILENT } from "@plotwright/diagnostics/internal";
import type { Scope } from "@plotwright/expr";
import { type AxisValues, coordinatesOf, definitionOf, pageLength } from "@plotwright/layers/internal";
import type { Projection } from "@plotwright/layout/internal";
import { type Box, pathBounds, type SceneNode } from "@plotwright/scene";
import { type NumberSpec, POINTS_PER } from "@plotwright/schema/internal";
import { asksForData } from "@plotwright/table/internal";
import type { DrawnLayer, PanelDrawing } from "../layout/drawing.ts";
import type { PanelLayer } from "../panels/panel.ts";
import { editAt, list, literal } from "./edits.ts";
import { valuesAt } from "./gestures.ts";
import type { LiveDraggable, Pair, SpecEdit } from "./model.ts";
import { boxRound } from "./nearest.ts";
import { roundTo } from "./wording.ts";

interface Setting {
  readonly path: SpecEdit["path"];
  readonly page: Box;
  readonly scope: Scope;
  projectionOf(x: string, y: string): Projection;
}

type Written = Partial<Record<"at" | "from" | "to" | "x" | "y", readonly (NumberSpec | null)[]>> & { space?: string };

/** In points: thin things need some width to be caught by. */
const GRIP = 3;

export function annotationDraggables({ panel, layers }: PanelDrawing, setting: Setting): LiveDraggable[] {
  return layers.flatMap((drawn, at) => {
    const spec = drawn.spec as Written;
    const projection = setting.projectionOf(drawn.axisNames.x, drawn.axisNames.y);
    const box = coordinatesOf(drawn.spec) || asksForData(drawn.spec) ? undefined : boxOf(drawn);
    const isInData = (spec.space ?? "data") === "data";
    // A move on the page names no one point in space.
    if (!box || (isInData && projection.space)) return [];
    const within = spec.space === "figure" ? setting.page : projection.frame;
    const move = (place: readonly NumberSpec[], by: Pair) =>
      isInData ? moveInData(place, by, drawn, projection, setting.scope) : moveOnPage(place, by, within, setting.scope);
    // The leader of a note stays on what it points at.
    const moving = definitionOf(drawn.spec).isNote ? (["at"] as const) : (["at", "from", "to"] as const);
    const points = moving.filter((key) => spec[key]);
    const lines = projection.polar ? [] : (["x", "y"] as const).filter((key) => spec[key]);
    if (points.length + lines.length === 0) return [];

    const linesFor = (by: Pair) => [
      ...points.map((key) => `${key}: ${list(move(spec[key] as NumberSpec[], by))}`),
      ...lines.map((key) => {
        const other = isInData ? projection[key === "x" ? "y" : "x"].min : 0;
        const moveAlong = (value: NumberSpec) =>
          key === "x" ? move([value, other], by)[0] : move([other, value], by)[1];
        const moved = (spec[key] ?? []).map((value) =>
          value === null || value === "auto" ? "auto" : moveAlong(value),
        );
        return `${key}: ${moved.length === 1 ? moved[0] : list(moved)}`;
      }),
    ];
    const path = [...setting.path, "layers", panel.spec.layers?.indexOf(drawn.spec) ?? at];
    return [{ kind: drawn.spec.type, box, edit: (dx, dy) => editAt(path, linesFor([dx, dy])) }];
  });
}

function moveInData(
  place: readonly NumberSpec[],
  [dx, dy]: Pair,
  { groups }: PanelLayer,
  projection: Projection,
  scope: Scope,
) {
  const read = (values: AxisValues, value: NumberSpec) => values.read(value, scope, SILENT)?.value ?? NaN;
  const [x, y] = projection.toPage([read(groups.x.values, place[0]), read(groups.y.values, place[1])]);
  const moved = valuesAt(projection, [x + dx, y + dy]);
  return (["x", "y"] as const).map((axis, index) => literal(moved[index], projection[axis], groups[axis]));
}

/** A length stays a length in its unit, and a fraction a fraction. */
function moveOnPage(place: readonly NumberSpec[], [dx, dy]: Pair, { width, height }: Box, scope: Scope): string[] {
  return place.map((value, index) => {
    const [by, whole] = index === 0 ? [dx, width] : [-dy, height];
    const length = pageLength(value);
    if (length) return `${roundTo(length.amount + by / POINTS_PER[length.unit], 0.01)} ${length.unit}`;
    return String(roundTo((scope.compile(String(value), []).expression?.real() ?? 0) + by / whole, 0.001));
  });
}

function boxOf({ spec, drawing: { nodes, texts = [] } }: DrawnLayer): Box | undefined {
  const cornersOf = (node: SceneNode): Pair[] => {
    if (node.kind === "group") return node.children.flatMap(cornersOf);
    const box = node.kind === "image" ? node.box : node.kind === "path" ? pathBounds(node.path) : undefined;
    if (!box) return [];
    return [0, 1].map((end) => [box.x + end * box.width, box.y + end * box.height]);
  };
  const corners = [
    ...texts.flatMap((text) => text.corners),
    ...(definitionOf(spec).isNote ? [] : nodes.flatMap(cornersOf)),
  ];
  return corners.length > 0 ? boxRound(corners, GRIP) : undefined;
}
