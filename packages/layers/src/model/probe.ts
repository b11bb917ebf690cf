import type { Point } from "@plotwright/layout/internal";

/** What a reader of a live figure may learn of a series. Its paths won't do: they are thinned, smoothed and clipped. */
export type Probe = CurveProbe | MarksProbe | CellsProbe;

export interface CurveProbe {
  readonly kind: "curve";
  /** `x` or `y` for a graph; else the parameter's name. */
  readonly variable: string;
  /** Absent when it runs right across its axis. */
  readonly domain?: readonly [number, number];
  /** In axis values. */
  pointAt(input: number): Point;
}

export interface MarksProbe {
  readonly kind: "marks";
  /** Where each mark is drawn, as axis values in turn. Dodging, jitter and stacking move it from its values. */
  readonly places: ArrayLike<number>;
  /** Of marks that have an inside, in axis values. */
  readonly rings?: readonly ArrayLike<number>[];
  read(mark: number): readonly Reading[];
}

export interface CellsProbe {
  readonly kind: "cells";
  /** The value at a point of the page, and the point at which it was taken. */
  cellAt(point: Point): { readonly at: Point; readonly value: number } | undefined;
}

export interface Reading {
  /** The scale that it is on; none for a plain number. */
  readonly on?: "x" | "y" | "z" | "color" | "size";
  /** Default: that of the axis. */
  readonly name?: string;
  readonly value: number;
  /** The other end, for a stretch of values. */
  readonly to?: number;
}

type Column = { readonly name?: string; readonly values: ArrayLike<number> };

/** One mark for each row of some columns. */
export function rowsProbe(
  places: ArrayLike<number>,
  columns: Partial<Record<NonNullable<Reading["on"]>, Column>>,
): MarksProbe {
  const read = (row: number) =>
    (["x", "y", "z", "color", "size"] as const).flatMap((on) => {
      const column = columns[on];
      return column ? [{ on, name: column.name, value: column.values[row] }] : [];
    });
  return { kind: "marks", places, read };
}
