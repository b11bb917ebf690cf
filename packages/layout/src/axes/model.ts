import type { Box, Color } from "@plotwright/scene";
import type { Margins } from "../box.ts";
import type { Label, Point, Side, Size } from "../model.ts";
import type { TickAxis } from "../ticks/model.ts";

/** A line for each merge, through points that are a place on the axis and a height from 0 to 1. */
export type Dendrogram = readonly (readonly Point[])[];

export interface AxisInput extends TickAxis {
  /** `x`, `x2`, `y`, `y2`, `y3` or `y4`; `theta` or `r`. */
  readonly name: string;
  /** Ends that must stay. Others may move outwards, so that a second axis shares the grid of the first. */
  readonly fixed?: { readonly min?: boolean; readonly max?: boolean };
  readonly reverse?: boolean;
  readonly label?: Label;
  /** Of an upright axis's label, in degrees anticlockwise. Default: 90. */
  readonly labelAngle?: 0 | 90 | -90;
  /** Only passed on to the result: the label shows it already. */
  readonly unit?: string;
  readonly grid?: boolean | "minor" | GridStyle;
  /** A side, or the value of the other axis at which it crosses; `origin` is 0. */
  readonly position?: Side | "origin" | number;
  /** When false, it has no line, ticks or label. */
  readonly visible?: boolean;
  readonly sharing?: Sharing;
  /** Set by its grid: it has only the marks, and leaves its tick labels, and maybe its `label`, to a neighbour's axis. */
  readonly bare?: { readonly side: Side; readonly cell: number; readonly twin: string; readonly label?: Label };
  /** How many panels side by side are read by its labels. Default: 1. */
  readonly readers?: number;
  /** Its tick labels are given room, so that its panel matches the others, but are not drawn. Default: the grid decides. */
  readonly muted?: boolean;
  readonly dendrogram?: Dendrogram;
  /** For its line, ticks and text. */
  readonly color?: Color;
  /** For its line and ticks. */
  readonly lineWidth?: number;
  /** A line across the frame at this axis's 0. */
  readonly zeroLine?: boolean;
  /** Its 0 is level with that of the first axis. */
  readonly alignZero?: boolean;
  /** Makes it another reading of the first axis of its letter. Monotone over that axis's range. */
  readonly derive?: (value: number) => number;
}

/** What tells whether the axes of two panels are one. */
interface Sharing {
  /** The same object for all axes of one scale, and for those derived from it. */
  readonly scale: object;
  /** The same text for axes that are derived in the same way. */
  readonly derivation?: string;
  /** It is shared by the name of a group, wherever it stands, rather than by a grid. */
  readonly isGrouped: boolean;
  /** As written, on this axis or on another of its scale. */
  readonly title?: string;
  readonly hasOwnTitle: boolean;
}

interface GridStyle {
  readonly minor?: boolean;
  /** Over the data rather than under. */
  readonly over?: boolean;
  readonly color?: Color;
  readonly lineWidth?: number;
  /** Lengths of dashes and gaps in turn. */
  readonly dash?: readonly number[];
}

export interface FrameInput {
  /** `open` has a line for each axis, `box` all four sides, `offset` lines set off from the data. */
  readonly style?: "open" | "box" | "offset" | "none";
  readonly background?: Color;
  readonly color?: Color;
  readonly lineWidth?: number;
}

export interface CartesianInput {
  readonly kind: "cartesian";
  /** `x` and `y`, then any others. */
  readonly axes: readonly AxisInput[];
  /** x runs up the page and y across. Categories then run down, in reading order. */
  readonly swap?: boolean;
  /** The length on the page of one unit of y, in units of x. */
  readonly aspect?: number;
  /** x and y have one scale, so they may take one step, unless a neighbour depends on the ticks of just one. */
  readonly matchesSteps?: boolean;
  /** The size of the frame, where its data take only a part of the room. */
  readonly sizeIn?: (room: Box) => Size & { readonly isSqueezed?: boolean };
  readonly frame?: FrameInput;
  /** How far ink may reach beyond the frame, as a marker on its edge does. */
  readonly overhang?: number;
  readonly flanks?: readonly Flank[];
}

/** Room for texts along one side of a frame, beyond what its axes take. */
export interface Flank {
  readonly side: Side;
  readonly depth: number;
  /** How far their heading reaches past the frame on another side. */
  readonly heading?: Partial<Margins>;
}
