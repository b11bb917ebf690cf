import type { LayerSpec, LayerSpecOf } from "@plotwright/schema/internal";
import type { Query } from "../series/model.ts";
import type { Coordinates, Layer, LayerContext } from "./layer.ts";

export type Resolver<Spec> = (spec: Spec, context: LayerContext) => Layer | undefined;

/** What a layer asks of each of its expressions, for the limit on work. */
export interface Effort {
  /** For a true picture. */
  readonly values: number;
  /** Of a sampler that adapts: the values that it can't do without, those that it would like, and the steps that it stops at. */
  readonly adapts?: { readonly least: number; readonly most: number; readonly steps: number };
}

/** All that the rest of Plotwright knows of a type of layer. */
export interface Definition<Spec = LayerSpec> {
  /** Undefined after an error, which it has reported. */
  readonly resolve: Resolver<Spec>;
  /** What it reads from a table, so that categories are put in order before any layer is resolved. */
  query?(spec: Spec, context: LayerContext): Query | undefined;
  /** For a layer that orders categories by itself. It is called before the survey, and what it gives after that. */
  reorders?(spec: Spec, context: LayerContext): (() => void) | undefined;
  /** Whether its rows have their places along y, and their values on x. */
  liesDown?(spec: Spec, context: LayerContext): boolean;
  /** Whether its `y` is the chance of an outcome, so that true and false are 1 and 0 on that axis. */
  hasOutcomes?(spec: Spec): boolean;
  /** Its `value` lies along x, and what it finds of that along y. */
  readonly hasValueOnX?: boolean;
  /** Whether it is drawn at any value of its axes, even where those show only some numbers, as categories. */
  readonly isContinuous?: true | ((spec: Spec, context: LayerContext) => boolean);
  /** For a 3D panel. Absent where the type can't be drawn in one. */
  readonly resolveInSpace?: Resolver<Spec>;
  /** What to use in a 3D panel instead. */
  readonly insteadInSpace?: string;
  /** The kind of chart that it makes, for alt text. An annotation makes none, and takes its panel's coordinates. */
  readonly chart?: string;
  /** The keys that give it in polar form, as a hint would name them. Absent where it has none. */
  readonly polarKeys?: string;
  /** What to use in a polar panel instead. */
  readonly insteadInPolar?: string;
  /** For a type whose keys don't tell: by default `r` means polar, and `z` means 3D. */
  coordinates?(spec: Spec): Coordinates | undefined;
  /** It has a kind of panel to itself, which only annotations may share. */
  readonly panel?: "pie" | "radar";
  /** It shows values over the plane, rather than y against x. `fills` takes whatever ranges the other layers ask for. */
  readonly overPlane?: true | "fills";
  /**
   * A `line` gets a halo where it would be lost on a `fill` or among `points`. Lines, points and other `thin` ink leave
   * the background as it is for later layers. A `ground` is its own background.
   */
  readonly ink?: "line" | "points" | "thin" | "fill" | "ground";
  /** An annotation that is part of the picture, and so is drawn in an inset that magnifies it. */
  readonly isMagnified?: boolean;
  /** It stands beyond the ink of the other charts, and so is drawn after them. */
  readonly clearsData?: boolean;
  /** It only guides the eye, and so breaks for text. */
  readonly isGuide?: boolean;
  /** Words that stand `at` a point: no break in an axis cuts them, and a reader drags them without their leader. */
  readonly isNote?: boolean;
  /**
   * Where a reader of a live figure can read a series that has no probe. `lines` suits paths that are the thing itself,
   * to within a fraction of a point. A field is read on its `solutions`, and a reader may add to them. In 3D the
   * default is `points`.
   */
  readonly tracedAt?: "lines" | "solutions" | "vertices" | "points" | "slices";
  /** Whether it has one height over each place. */
  isHeightField?(spec: Spec): boolean;
  /** How many formulas each get the `samples`. Default: 1. */
  formulaCount?(spec: Spec): number;
  /** The limit on `samples`, where those count along each side of a grid. */
  readonly sideLimit?: "gridSamples" | "surfaceSamples" | "fieldSamples";
  /** `samples` is the number of points that the spec asks for, or 0. Expressions over rows announce their own. */
  effort?(spec: Spec, samples: number): Effort;
}

export type DefinitionOf<Type extends LayerSpec["type"]> = Definition<LayerSpecOf<Type>>;
