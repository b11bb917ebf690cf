import type { Finding } from "@plotwright/diagnostics/internal";
import { type TickReach, tickReach } from "../axes/axis.ts";
import type { AxisInput } from "../axes/model.ts";
import { textColor } from "../axes/paint.ts";
import { setTitle } from "../axes/title.ts";
import type { LayoutContext, PlacedText, Size } from "../model.ts";
import { createScale } from "../scale.ts";
import type { TickPlan } from "../ticks/model.ts";
import { planTicks } from "../ticks/plan.ts";
import type { SpaceBox } from "./box.ts";
import { chooseRails, dotOnPage, footOf, type Rail, step } from "./edges.ts";
import { findingsOf, isChosen } from "./findings.ts";
import {
  angleAlong,
  atTick,
  partAtCorners,
  type RailLabel,
  standClear,
  thinned,
  titleBeside,
  touches,
} from "./labels.ts";

export interface SpaceAxis {
  readonly input: AxisInput;
  /** Undefined when it is seen end-on. */
  readonly rail?: Rail;
  readonly ticks: TickPlan;
  readonly marks: TickReach;
  /** How far its line stands off the box. */
  readonly offset: number;
  readonly labels: readonly RailLabel[];
  readonly title?: PlacedText;
  readonly findings: readonly Finding[];
}

/** In points: so long an axis that no label is thinned as if it were straight. */
const ROOMY = 1e5;
/** Ticks are planned for lengths that are powers of this, so that one plan serves a box of nearly the same size. */
const RUNG = 1.2;
/** Three grids cross on the page, so each is sparser than that of a flat panel. */
const DENSITY = 0.8;
/** In ems: an edge shorter than this on the page has room for no scale. */
const SHORTEST_RAIL = 1.5;

/** Ticks and labels the three axes of a box, at any of the sizes that are tried for one room. */
export class AxisPlanner {
  readonly #room: Size;
  readonly #context: LayoutContext;
  readonly #plans = new Map<string, TickPlan>();

  constructor(room: Size, context: LayoutContext) {
    this.#room = room;
    this.#context = context;
  }

  plan(box: SpaceBox): SpaceAxis[] {
    const { text } = this.#context.theme;
    const rails = chooseRails(box);
    const taken: PlacedText[] = [];
    const alone = rails.map((rail, index) => this.#axis(box, index, rail));
    const parted = partAtCorners(
      alone.map(({ labels }) => labels),
      text["tick-label"].size,
    );
    const axes = alone.map((axis, index): SpaceAxis => ({ ...axis, labels: parted[index] }));
    // Of labels that still meet, a name outranks a chosen tick, and that an automatic one; else the fewer win.
    const rank = ({ input, labels }: SpaceAxis) =>
      labels.length - (input.kind === "category" ? 2e3 : isChosen(input) ? 1e3 : 0);
    for (const axis of axes.toSorted((a, b) => rank(a) - rank(b))) {
      const gap = 0.2 * text["tick-label"].size;
      const labels = axis.labels.filter((one) => !taken.some((other) => touches(one.text, other, gap)));
      taken.push(...labels.map((one) => one.text));
      axes[axes.indexOf(axis)] = { ...axis, labels, findings: findingsOf(axis, labels.length) };
    }
    return axes.map((axis) => {
      const { input, rail, labels, marks, offset } = axis;
      const em = text["axis-label"].size;
      const { width, height } = this.#room;
      const set = rail && setTitle(input, Math.max(1.15 * rail.length, 0.75 * Math.min(width, height)), this.#context);
      if (!rail || !set) return axis;
      const own = labels.map((one) => one.text);
      const title = titleBeside(set, rail, own, taken, {
        reach: offset + marks.out,
        em,
        isHeight: input === box.axes[2],
      });
      taken.push(title);
      return { ...axis, title };
    });
  }

  #axis(box: SpaceBox, index: number, rail: Rail | undefined): SpaceAxis {
    const { theme } = this.#context;
    const input = box.axes[index];
    const em = input.ticks?.style?.size ?? theme.text["tick-label"].size;
    const marks = tickReach(input, theme, theme.axis.tickDirection);
    const offset = (box.input.frame?.style ?? theme.frame.style) === "offset" ? 0.6 * em : 0;
    const common = { input, rail, marks, offset, findings: [] };
    // Edges of one length get like ticks, however they are foreshortened, as long as the labels fit.
    let rung = Math.round(Math.log(Math.max(DENSITY * box.sizes[index], 8 * em)) / Math.log(RUNG));
    const planFor = () => this.#ticks(input, isChosen(input) ? ROOMY : RUNG ** rung);
    if (!rail || input.visible === false) return { ...common, ticks: planFor(), labels: [] };

    const clearance = Math.max(offset + marks.out, (box.input.overhang ?? 0) / dotOnPage(rail.outward, rail.normal));
    const place = ({ major }: TickPlan, angle: number) => {
      const byEnd = major.some(({ label }) => label && label.width > 3 * em);
      return major.flatMap(({ value, label }): RailLabel[] => {
        const tip = step(footOf(rail, value, box), rail.outward, clearance + 0.3 * em);
        if (!label) return [];
        const inwards = -Math.sign(box.along(index, value)) / rail.length;
        const slid = (by: number) =>
          atTick(label, step(tip, step(rail.ends[1], rail.ends[0], -1), by * inwards), rail, angle, byEnd);
        return [{ value, label, text: slid(0), slid }];
      });
    };
    const angle = input.ticks?.angle;
    if (isChosen(input)) {
      const ticks = planFor();
      const level = thinned(place(ticks, angle ?? 0), 0.18 * em);
      const mayTurn =
        angle === undefined &&
        level.length < ticks.major.length &&
        (input.kind === "category" || !!input.ticks?.labels);
      const turned = mayTurn ? thinned(place(ticks, angleAlong(rail.outward)), 0.18 * em) : [];
      return { ...common, ticks, labels: turned.length > level.length ? turned : level };
    }
    if (rail.length < SHORTEST_RAIL * em) return { ...common, ticks: planFor(), labels: [] };
    for (let ticks = planFor(); ; ) {
      const labels = place(ticks, angle ?? 0);
      if (standClear(labels, 0.4 * em)) return { ...common, ticks, labels };
      rung--;
      const sparser = RUNG ** rung > 3 * em && input.ticks?.count === undefined ? planFor() : undefined;
      if (!sparser || sparser.major.filter(({ label }) => label).length < 2)
        return { ...common, ticks, labels: thinned(labels, 0.2 * em) };
      ticks = sparser;
    }
  }

  #ticks(input: AxisInput, length: number): TickPlan {
    const key = `${input.name} ${length}`;
    const { map } = createScale(input.kind, input.min, input.max, length, input);
    const plan =
      this.#plans.get(key) ??
      planTicks(
        { ...input, ticks: { ...input.ticks, angle: 0 } },
        {
          position: (value) => length - map(value),
          side: "left",
          maxDepth: 0.26 * Math.min(this.#room.width, 1.3 * this.#room.height),
          color: textColor(input, this.#context.theme),
        },
        this.#context,
      );
    this.#plans.set(key, plan);
    return plan;
  }
}
