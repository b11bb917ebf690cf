import type { Path, SceneNode } from "@plotwright/scene";
import { boxAround, grow } from "../box.ts";
import type { Drawing } from "../model.ts";
import { cartesianProjection, pageWithout } from "../projection.ts";
import type { DrawnStage } from "../stage.ts";
import { type Axis, layoutOf, type Setting } from "./axis.ts";
import { dodge, textsOf } from "./crossing.ts";
import { axisLines, boxLines, gridLines } from "./lines.ts";
import { groundOf, haloOf } from "./paint.ts";
import type { StandingAxis } from "./stack.ts";

export function group(name: string, children: readonly SceneNode[], clip?: Path): SceneNode[] {
  return children.length > 0 ? [{ kind: "group", name, clip, children }] : [];
}

/** `axes` are x and y, then any others. */
export function drawAxes(
  axes: readonly Axis[],
  planned: readonly StandingAxis[],
  data: Drawing,
  setting: Setting,
): DrawnStage {
  const { frame, look, context } = setting;
  const { theme } = context;
  const firsts = axes.slice(0, 2);
  const { outline, mask } = cartesianProjection(frame, axes[0].ruler, axes[1].ruler);
  const { axes: standing, struck } = dodge(planned, frame, data);

  const holes = standing.flatMap(({ inside, labels }) =>
    inside ? labels.map(({ text }) => grow(boxAround(text.corners), 1)) : [],
  );
  const offLabels = holes.length > 0 ? pageWithout(frame, holes).build() : undefined;
  const cut = (name: string, nodes: readonly SceneNode[]) =>
    group(name, mask && offLabels ? group(name, nodes, mask) : nodes, offLabels ?? mask);
  const grid = gridLines(axes, firsts, standing, setting);
  const background = look.background ?? theme.frame.background;

  const drawn = standing.map((axis) => {
    const { under, over } = axisLines(axis, standing, setting);
    const texts = textsOf(axis);
    const nodes = texts.map(({ node }) => node);
    const halos = texts.filter((text) => struck.includes(text)).flatMap((text) => haloOf(text, groundOf(look, theme)));
    const name = `${axis.input.name} axis`;
    return {
      under: group(name, axis.inside ? under : [...under, ...nodes]),
      over: group(name, axis.inside ? [...halos, ...nodes] : over),
      obstacles: axis.inside ? under : over,
    };
  });
  const labelled = ({ input, ticks }: Axis) =>
    input.visible === false
      ? []
      : input.bare || input.muted
        ? ticks.major
        : (standing.find((one) => one.input === input)?.labels ?? []);

  return {
    // Data go over the axis lines, so that a marker on the frame is whole.
    under: [
      ...group("background", background?.a ? [{ kind: "path", path: outline, fill: background }] : [], mask),
      ...cut("grid", grid.under),
      ...cut("zero lines", grid.zeros),
      ...group("frame", boxLines(firsts, standing, setting)),
      ...drawn.flatMap(({ under }) => under),
    ],
    over: [...cut("grid", grid.over), ...drawn.flatMap(({ over }) => over)],
    obstacles: drawn.flatMap(({ obstacles }) => obstacles),
    holes: holes.map((hole) => grow(hole, 0.5)),
    texts: standing.flatMap(textsOf),
    axes: Object.fromEntries(
      axes.map((axis) => [axis.input.name, layoutOf(axis.input, axis.ruler.reverse, labelled(axis))]),
    ),
    findings: standing.flatMap(({ input, ticks }) => (input.bare ? [] : ticks.findings)),
  };
}
