import { PathBuilder, type SceneNode } from "@plotwright/scene";
import { layoutOf } from "../axes/axis.ts";
import { group } from "../axes/draw.ts";
import { gridPaint, lineStroke, stroked } from "../axes/paint.ts";
import type { PlacedText } from "../model.ts";
import type { DrawnStage } from "../stage.ts";
import type { Theme } from "../theme.ts";
import type { SpaceAxis } from "./axes.ts";
import type { SpaceBox } from "./box.ts";
import { type Edge, edgesOf, footOf, step } from "./edges.ts";
import { clearOf } from "./gaps.ts";
import type { Vector } from "./model.ts";
import { withPart } from "./vector.ts";

/** A face of the box whose inside is seen. */
interface Plane {
  /** The axis across it. */
  readonly index: number;
  readonly middle: Vector;
}

export const textsOf = (axes: readonly SpaceAxis[]): PlacedText[] =>
  axes.flatMap(({ labels, title }) => [...labels.map(({ text }) => text), ...(title ? [title] : [])]);

/** The front edges break for the `notes` that the layers have written. */
export function drawBox(
  box: SpaceBox,
  axes: readonly SpaceAxis[],
  notes: readonly PlacedText[],
  theme: Theme,
): DrawnStage {
  const { frame: look, view } = box.input;
  // A box's front edges cross the data, so only the panel itself can ask for them.
  const style = look?.style ?? (theme.frame.style === "box" ? "open" : theme.frame.style);
  const planes = [0, 1, 2].flatMap((index) =>
    [-1, 1].flatMap((end): Plane[] =>
      box.isBack(index, end) ? [{ index, middle: withPart([0, 0, 0], index, (end * box.sizes[index]) / 2) }] : [],
    ),
  );
  const fills = planes.flatMap((plane): SceneNode[] => {
    const usual = style === "none" ? undefined : (theme.frame.background ?? theme.space.planes[plane.index]);
    const fill = view.planes?.[plane.index] ?? look?.background ?? usual;
    return fill?.a ? [{ kind: "path", path: outlineOf(plane, box), fill }] : [];
  });
  const edges = edgesOf(box);
  const linesAlong = (some: readonly Edge[]) =>
    some.reduce((path, { ends }) => path.polyline(ends.flat()), new PathBuilder());
  const boxStroke = { ...lineStroke(look, theme), cap: "round" } as const;
  const behind = linesAlong(style === "none" ? [] : edges.filter(({ backs }) => backs.length > 0));
  const inFront = (style === "box" ? edges.filter(({ backs }) => backs.length === 0) : [])
    .flatMap(({ ends }) => clearOf(ends, notes, 0.2 * theme.text["tick-label"].size))
    .reduce((path, ends) => path.polyline(ends.flat()), new PathBuilder());
  const rims = stroked(behind, style === "box" ? boxStroke : { ...theme.space.rim, cap: "round" });
  const lines = axes.flatMap((axis) => axisLine(axis, box, style !== "none", theme));
  const texts = textsOf(axes);
  return {
    under: [
      ...group("background", fills),
      ...group("grid", gridOf(planes, axes, box, theme)),
      ...group("frame", [...rims, ...lines]),
      ...group(
        "axes",
        texts.map(({ node }) => node),
      ),
    ],
    over: group("frame", stroked(inFront, boxStroke)),
    obstacles: [...rims, ...lines],
    texts,
    findings: axes.flatMap(({ findings }) => findings),
    axes: Object.fromEntries(axes.map(({ input, labels }) => [input.name, layoutOf(input, !!input.reverse, labels)])),
  };
}

function outlineOf({ index, middle }: Plane, box: SpaceBox) {
  const [u, v] = [(index + 1) % 3, (index + 2) % 3];
  const corner = (a: number, b: number) =>
    box.at(withPart(withPart(middle, u, (a * box.sizes[u]) / 2), v, (b * box.sizes[v]) / 2));
  return new PathBuilder()
    .polyline([corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)].flat())
    .closePath()
    .build();
}

function gridOf(planes: readonly Plane[], axes: readonly SpaceAxis[], box: SpaceBox, theme: Theme): SceneNode[] {
  const { major, minor } = theme.grid;
  // Lines on a tinted plane must be a shade stronger than those on the page.
  const grid = {
    ...theme.grid,
    major: { ...major, color: theme.space.grid },
    minor: { ...minor, color: { ...theme.space.grid, a: 0.5 } },
  };
  return (["minor", "major"] as const).flatMap((level) =>
    axes.flatMap(({ input, ticks }, index) => {
      // A name is far from its place in the box, so even categories have lines to lead the eye.
      const stroke = gridPaint({ ...input, kind: "linear" }, grid.visibleInPolarAnd3d, { ...theme, grid })?.[level];
      if (!stroke) return [];
      const path = new PathBuilder();
      const values = level === "minor" ? ticks.minor : ticks.major.map(({ value }) => value);
      for (const plane of planes.filter((one) => one.index !== index)) {
        const across = 3 - index - plane.index;
        for (const value of values) {
          const middle = withPart(plane.middle, index, box.along(index, value));
          path.polyline([-0.5, 0.5].flatMap((share) => box.at(withPart(middle, across, share * box.sizes[across]))));
        }
      }
      return stroked(path, stroke);
    }),
  );
}

function axisLine({ input, rail, ticks, marks, offset }: SpaceAxis, box: SpaceBox, hasSpine: boolean, theme: Theme) {
  if (!rail || input.visible === false) return [];
  const path = new PathBuilder();
  if (hasSpine) path.polyline(rail.ends.flatMap((end) => step(end, rail.outward, offset)));
  const mark = (value: number, share: number) =>
    path.polyline(
      [-marks.in, marks.out].flatMap((by) => step(footOf(rail, value, box), rail.outward, offset + share * by)),
    );
  if (marks.in + marks.out > 0) {
    for (const { value } of ticks.major) mark(value, 1);
    for (const value of ticks.showMinor ? ticks.minor : []) mark(value, marks.minorShare);
  }
  return stroked(path, { ...lineStroke(box.input.frame, theme, input), cap: "round" });
}
