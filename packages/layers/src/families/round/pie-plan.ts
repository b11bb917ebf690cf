import { type Size, setLabel } from "@plotwright/layout/internal";
import { type Fill, inkOn } from "../../marks/fill.ts";
import type { LayerContext } from "../../model/layer.ts";
import { decimalsFor } from "./percent.ts";
import { columnsFor, fitPies, reachOf } from "./pie-fit.ts";
import type { Wedge } from "./pie-labels.ts";

interface Slice extends Pick<Wedge, "from" | "to" | "pull" | "rim"> {
  /** Its category's place among the layer's series. */
  readonly place: number;
  readonly fill: Fill;
  /** The parts of its label. */
  readonly words: readonly string[];
}

export interface Pie {
  readonly caption?: string;
  readonly slices: readonly Slice[];
}

interface Fit extends ReturnType<typeof fitPies> {
  readonly wedges: (Slice & Partial<Record<"inside" | "outside", ReturnType<typeof setLabel>>>)[][];
  /** How many labels found no room. */
  readonly lost: number;
}

/** A panel's pies, among all those that must be of one size. */
export interface PieFamily {
  readonly own: readonly Pie[];
  readonly all: readonly Pie[];
  /** By the size of a pie's room, so that panels of one size fit them all just once. */
  readonly fits: Map<string, Fit>;
}

export interface PiePlan extends Fit {
  readonly pies: readonly Pie[];
  readonly columns: number;
  readonly rows: number;
  readonly captions: readonly (ReturnType<typeof setLabel> | undefined)[];
  /** The height that captions take, and half that of a pie with its labels. */
  readonly above: number;
  readonly half: number;
  /** How far below the middle of that the pie's centre lies. */
  readonly drop: number;
  /** From one centre to the next, across and down. */
  readonly stride: number;
  readonly pitch: number;
  /** Of all the pies together. */
  readonly size: Size;
}

/** In points, between pies and under a caption. */
export const GAP = 8;

/** Sets a panel's pies out in a space. `isFree` tells that nothing else is placed by fractions of it. */
export function planPies(
  family: PieFamily,
  hole: number,
  space: Size,
  isFree: boolean,
  context: LayerContext,
): PiePlan {
  const { theme, layout, site } = context;
  const pies = family.own;
  const columns = columnsFor(pies.length, space, 2 * theme.text["panel-caption"].size);
  const rows = Math.ceil(pies.length / columns);
  const width = (space.width + GAP) / columns - GAP;
  const captions = pies.map(({ caption: text }) =>
    text === undefined
      ? undefined
      : setLabel({ text, literal: true, site }, "panel-caption", layout, { maxWidth: width, align: "center" }),
  );
  const above = Math.max(0, ...captions.map((caption) => (caption ? caption.height + GAP / 2 : 0)));
  const room = { width, height: (space.height + GAP) / rows - GAP - above };
  // The middle of the panel is that of a donut, for a text to stand in.
  const mayShift = isFree && hole === 0 && family.all.length === 1;
  const key = `${room.width.toFixed(2)} ${room.height.toFixed(2)}`;
  const fit = family.fits.get(key) ?? fitAll(family.all, hole, room, mayShift, context);
  family.fits.set(key, fit);
  const wedges = pies.map((pie) => fit.wedges[family.all.indexOf(pie)]);
  const spots = pies.map((pie) => fit.spots[family.all.indexOf(pie)]);
  // The pies close up, so that a caption plainly belongs to the one below it and no legend comes between them.
  const reaches = fit.wedges.map((all, pie) => reachOf(all, fit.spots[pie], fit.radius));
  const [across, up, down] = (["across", "up", "down"] as const).map((way) =>
    Math.max(fit.radius, ...reaches.map((reach) => reach[way])),
  );
  const isShifted = mayShift && 2 * Math.max(up, down) > room.height;
  const [half, drop] = isShifted ? [(up + down) / 2, (up - down) / 2] : [Math.max(up, down), 0];
  const halfWidth = Math.max(across, ...captions.map((caption) => (caption?.width ?? 0) / 2));
  const stride = Math.min(width + GAP, 2 * halfWidth + 2 * GAP);
  const pitch = Math.min(room.height + GAP, 2 * half + 2 * GAP) + above;
  const size = {
    width: Math.min(space.width, (columns - 1) * stride + 2 * halfWidth),
    height: Math.min(space.height, (rows - 1) * pitch + 2 * half + above),
  };
  return { ...fit, pies, columns, rows, captions, above, wedges, spots, half, drop, stride, pitch, size };
}

function fitAll(pies: readonly Pie[], hole: number, room: Size, mayShift: boolean, context: LayerContext): Fit {
  const wedges = pies.map(({ slices }) => slices.map((slice) => ({ ...slice, ...labelsOf(slice, room, context) })));
  const fit = fitPies(wedges, hole, room, mayShift);
  const lost = wedges.flatMap((all, pie) =>
    all.filter(({ outside }, index) => outside && !fit.spots[pie][index]),
  ).length;
  return { ...fit, wedges, lost };
}

function labelsOf({ words, fill }: Slice, room: Size, { theme, layout, site }: LayerContext) {
  if (words.length === 0) return {};
  const maxWidth = Math.max(7 * theme.text.annotation.size, 0.28 * room.width);
  const label = { literal: true, site };
  const inside = { ...label, text: words.join("\n"), color: inkOn(fill.color, theme) };
  const text = words.length > 1 ? `${words[0]} (${words.slice(1).join(", ")})` : words[0];
  return {
    // Text can't be read over hatching.
    inside: fill.hatch ? undefined : setLabel(inside, "annotation", layout, { maxWidth, align: "center" }),
    outside: setLabel({ ...label, text }, "annotation", layout, { maxWidth, align: "center" }),
  };
}

interface Member {
  readonly shares: number[][];
  piesTo(decimals: number): Pie[];
  /** Kept by the first member, for them all. */
  common?: { readonly pies: Pie[][]; readonly fits: PieFamily["fits"] };
}

/** The facets of one layer have pies of one size and precision. Ask the result only once all layers are resolved. */
export function joinFamily(own: Member, spec: { readonly decimals?: number }, context: LayerContext): () => PieFamily {
  const members = context.isFacet ? context.peers<Member>("pies", spec) : [];
  const index = members.push(own) - 1;
  const gather = () => {
    const decimals = spec.decimals ?? decimalsFor(members.flatMap(({ shares }) => shares));
    return { pies: members.map((member) => member.piesTo(decimals)), fits: new Map() };
  };
  return () => {
    members[0].common ??= gather();
    const { pies, fits } = members[0].common;
    return { own: pies[index], all: pies.flat(), fits };
  };
}
