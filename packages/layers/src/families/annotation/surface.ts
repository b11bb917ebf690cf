import { type AxisMap, clipLine } from "@plotwright/geometry";
import { clipRing, isVisible } from "@plotwright/geometry/internal";
import type { Point, Projection } from "@plotwright/layout/internal";
import { type Box, PathBuilder, type SceneNode, type Stroke } from "@plotwright/scene";
import { ringHolds } from "@plotwright/scene/internal";
import type { Fill } from "../../marks/fill.ts";
import { hatchPath } from "../../marks/hatch.ts";
import { closedPath } from "../../marks/polyline.ts";
import type { AxisName } from "../../model/layer.ts";
import { fromPage } from "./from-page.ts";
import type { Coordinate, Position, Reader, Space } from "./reader.ts";

/** Something drawn, with its lines on the page. */
export interface Mark {
  readonly nodes: readonly SceneNode[];
  readonly lines: readonly Float64Array[];
}

/** In points: what rounding may put outside a box though it belongs on its edge. */
const SLACK = 1e-7;
const ARC_STEP = Math.PI / 90;

/** An annotation's space on the page. Shapes are made in page coordinates, and cut here to what may show. */
export class Surface {
  readonly space: Space;
  /** The frame or, in figure space, the page. */
  readonly box: Box;
  readonly figure: Box;
  readonly projection: Projection;
  readonly clips: boolean;
  /** Page coordinates as axis values. */
  readonly toValues: (page: ArrayLike<number>) => Float64Array;
  readonly #window: { x: AxisMap; y: AxisMap };

  constructor({ space, spec, coordinates }: Reader, projection: Projection, figure: Box) {
    this.space = space;
    this.figure = figure;
    this.projection = projection;
    this.box = space === "figure" ? figure : projection.frame;
    this.clips = spec.clip ?? space === "data";
    const known = (name: AxisName) => coordinates.flatMap(({ axis, value }) => (axis === name ? [value] : []));
    this.toValues = fromPage(projection, space === "data" ? { x: known("x"), y: known("y") } : { x: [], y: [] });
    const { x, y, width, height } = this.clips ? this.box : figure;
    const same = (value: number) => value;
    const span = (min: number, size: number) => ({
      min: min - SLACK,
      max: min + size + SLACK,
      map: same,
      invert: same,
    });
    this.#window = { x: span(x, width), y: span(y, height) };
  }

  get polar(): Projection["polar"] {
    return this.space === "data" ? this.projection.polar : undefined;
  }

  get #isRound(): boolean {
    return this.clips && !!this.projection.polar;
  }

  rangeOf(axis: AxisName): [number, number] {
    return this.space === "data" ? [this.projection[axis].min, this.projection[axis].max] : [0, 1];
  }

  /** An axis value, or a fraction of the box. */
  measure({ axis, value, type }: Pick<Coordinate, "axis" | "value" | "type">): number {
    return type === "length" ? value / (axis === "x" ? this.box.width : this.box.height) : value;
  }

  toPage(x: number, y: number): Point {
    const { box } = this;
    if (this.space !== "data") return [box.x + x * box.width, box.y + (1 - y) * box.height];
    const [pageX, pageY] = this.projection.toPage([x, y]);
    return [pageX, pageY];
  }

  locate([x, y]: Position): Point {
    return this.toPage(this.measure(x), this.measure(y));
  }

  /** The line on which `axis` has one value while the other runs between two: straight, or an arc. */
  trace(axis: AxisName, value: number, [from, to]: readonly [number, number]): Point[] {
    const turn = this.polar && axis === "y" ? Math.abs(to - from) * this.polar.radians : 0;
    const steps = Math.max(1, Math.min(180, Math.ceil(turn / ARC_STEP)));
    return Array.from({ length: steps + 1 }, (_, step) => {
      const other = step === 0 ? from : step === steps ? to : from + ((to - from) * step) / steps;
      return axis === "x" ? this.toPage(value, other) : this.toPage(other, value);
    });
  }

  shows(point: Point): boolean {
    if (!isVisible(...point, this.#window)) return false;
    if (!this.clips) return true;
    const [x, y] = this.toValues(point);
    return (this.space !== "data" && !this.#isRound) || isVisible(x, y, this.projection);
  }

  stroke(points: readonly Point[], stroke: Stroke | undefined, closed = false): Mark {
    const whole = (closed ? [...points, points[0]] : points).flat();
    const finite = whole.map((value) => (Number.isFinite(value) ? value : NaN));
    const inCircle = (line: Float64Array) =>
      clipLine(this.toValues(line), this.projection).map((one) => this.projection.toPage(one));
    const lines = clipLine(finite, this.#window)
      .flatMap((line) => (this.#isRound ? inCircle(line) : [line]))
      .filter((line) => line.length >= 4);
    if (!stroke || stroke.width === 0 || lines.length === 0) return { nodes: [], lines };
    const builder = new PathBuilder();
    const isWhole = closed && lines.length === 1 && points.every((point) => this.shows(point));
    if (isWhole) builder.polyline(points.flat()).closePath();
    else for (const line of lines) builder.polyline(line);
    return { nodes: [{ kind: "path", path: builder.build(), stroke }], lines };
  }

  fill(points: readonly Point[], fill: Fill): Mark {
    const ring = clipRing(points.flat(), this.#window.x, this.#window.y);
    if (ring.length < 6 || ring.some(Number.isNaN)) return { nodes: [], lines: [] };
    if (this.#isRound && this.stroke(points, undefined, true).lines.length === 0 && !this.#surroundsCentre(points)) {
      return { nodes: [], lines: [] };
    }
    const path = closedPath(ring);
    const nodes: SceneNode[] = fill.color.a > 0 ? [{ kind: "path", path, fill: fill.color }] : [];
    if (fill.hatch) nodes.push(...hatchPath(path, fill.hatch));
    return { nodes: this.#isRound ? this.clipped(nodes) : nodes, lines: [ring] };
  }

  #surroundsCentre(points: readonly Point[]): boolean {
    const { x, y } = this.projection;
    const [centreX, centreY] = this.projection.toPage([x.min, y.min]);
    return ringHolds(points.flat(), [centreX, centreY]);
  }

  clipped(children: readonly SceneNode[]): readonly SceneNode[] {
    return this.clips ? [{ kind: "group", clip: this.projection.outline, children }] : children;
  }
}
