import type { Site } from "@plotwright/diagnostics";
import type { Scope } from "@plotwright/expr";
import { type AxisValues, coordinatesOf } from "@plotwright/layers/internal";
import type { Projection } from "@plotwright/layout/internal";
import { type Box, pathBounds, type SceneNode } from "@plotwright/scene";
import type { NumberSpec } from "@plotwright/schema/internal";
import type { DrawnLayer, PanelDrawing } from "../layout/drawing.ts";
import type { PanelLayer } from "../panels/panel.ts";
import { boxRound } from "./boxes.ts";
import { editAt, list, literal } from "./edits.ts";
import { valuesAt } from "./gestures.ts";
import type { LiveDraggable, Pair, SpecEdit } from "./model.ts";
import { roundTo } from "./wording.ts";

interface Setting {
  readonly path: SpecEdit["path"];
  readonly page: Box;
  readonly scope: Scope;
  projectionOf(x: string, y: string): Projection;
}

type Written = Partial<Record<"at" | "from" | "to" | "x" | "y", readonly (NumberSpec | null)[]>> & { space?: string };

const POINTS_PER: Readonly<Record<string, number>> = { pt: 1, px: 0.75, mm: 72 / 25.4, cm: 72 / 2.54, in: 72 };
/** In points: thin things need some width to be caught by. */
const GRIP = 3;
const SILENT: Site = { at: () => SILENT, report: () => {} };

export function annotationDraggables({ panel, layers }: PanelDrawing, setting: Setting): LiveDraggable[] {
  return layers.flatMap((drawn, at) => {
    const own = panel.layers[at];
    const spec = drawn.spec as Written;
    const projection = setting.projectionOf(own.axisNames.x, own.axisNames.y);
    const box = coordinatesOf(drawn.spec) ? undefined : boxOf(drawn);
    const isInData = (spec.space ?? "data") === "data";
    // A move on the page names no one point in space.
    if (!box || (isInData && projection.space)) return [];
    const within = spec.space === "figure" ? setting.page : projection.frame;
    const move = (place: readonly NumberSpec[], by: Pair) =>
      isInData ? moveInData(place, by, own, projection, setting.scope) : moveOnPage(place, by, within, setting.scope);
    // The leader of a note stays on what it points at.
    const points = (drawn.type === "text" ? (["at"] as const) : (["at", "from", "to"] as const)).filter(
      (key) => spec[key],
    );
    const lines = projection.polar ? [] : (["x", "y"] as const).filter((key) => spec[key]);
    if (points.length + lines.length === 0) return [];

    const linesFor = (by: Pair) => [
      ...points.map((key) => `${key}: ${list(move(spec[key] as NumberSpec[], by))}`),
      ...lines.map((key) => {
        const other = isInData ? projection[key === "x" ? "y" : "x"].min : 0;
        const moved = (spec[key] ?? []).map((value) =>
          value === null || value === "auto"
            ? "auto"
            : key === "x"
              ? move([value, other], by)[0]
              : move([other, value], by)[1],
        );
        return `${key}: ${moved.length === 1 ? moved[0] : list(moved)}`;
      }),
    ];
    const path = [...setting.path, "layers", panel.spec.layers?.indexOf(drawn.spec) ?? at];
    return [{ kind: drawn.type, box, edit: (dx, dy) => editAt(path, linesFor([dx, dy])) }];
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
    const [, amount, unit] = /^\s*([-+]?[\d.]+(?:e[-+]?\d+)?)\s*(pt|px|mm|cm|in)\s*$/.exec(String(value)) ?? [];
    if (unit) return `${roundTo(Number(amount) + by / POINTS_PER[unit], 0.01)} ${unit}`;
    return String(roundTo((scope.compile(String(value), []).expression?.real() ?? 0) + by / whole, 0.001));
  });
}

function boxOf({ type, drawing: { nodes, texts = [] } }: DrawnLayer): Box | undefined {
  const cornersOf = (node: SceneNode): Pair[] => {
    if (node.kind === "group") return node.children.flatMap(cornersOf);
    const box = node.kind === "image" ? node.box : node.kind === "path" ? pathBounds(node.path) : undefined;
    return box
      ? [
          [box.x, box.y],
          [box.x + box.width, box.y + box.height],
        ]
      : [];
  };
  const corners = [...texts.flatMap((text) => text.corners), ...(type === "text" ? [] : nodes.flatMap(cornersOf))];
  return corners.length > 0 ? boxRound(corners, GRIP) : undefined;
}
