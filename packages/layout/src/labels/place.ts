import type { Finding } from "@plotwright/diagnostics/internal";
import { countText } from "@plotwright/diagnostics/internal";
import { type Box, PathBuilder, type SceneNode } from "@plotwright/scene";
import { contrastOf } from "@plotwright/scene/internal";
import { groundOf, haloOf } from "../axes/paint.ts";
import type { Drawing, FloatingLabel, LayoutContext, PlacedText } from "../model.ts";
import { Occupancy } from "../occupancy.ts";
import type { Theme } from "../theme.ts";
import { thinnerLine } from "../themes/adjust.ts";
import { placeBesidePoints } from "./beside-points.ts";
import { choosePlace, inkUnder } from "./choose.ts";

/** Text reads well over a fill that is fainter than this. */
const WASH = 0.5;
/** A leader's share of the weight and the strength of an annotation's line. */
const LEADER = 0.55;

/** Finds places for labels, clear of each other and of what is `around`. Those that have none are left out. */
export function placeFloatingLabels(
  labels: readonly FloatingLabel[],
  frame: Box,
  around: Drawing,
  context: LayoutContext,
): { nodes: SceneNode[]; texts: PlacedText[]; findings: Finding[] } {
  const wanted = labels.filter(({ label }) => label.text.trim() !== "");
  if (wanted.length === 0) return { nodes: [], texts: [], findings: [] };
  const inkOf = (nodes: readonly SceneNode[], faintest: number) => {
    let ink: Occupancy | undefined;
    return () => {
      ink ??= new Occupancy(frame, withoutFills(nodes, faintest));
      return ink;
    };
  };
  // Where a solid fill leaves no other place, a label on it is better than none.
  const inks = (around.nodes.some(hasSolidFill) ? [WASH, Infinity] : [WASH]).map((faintest) =>
    inkOf(around.nodes, faintest),
  );
  const fixed = around.texts ?? [];
  const texts: PlacedText[] = [];
  const dropped: FloatingLabel[] = [];
  const halos: SceneNode[] = [];
  const data = around.nodes.filter((node) => !around.guides?.includes(node));
  const [dataInk, dataLines] = [WASH, Infinity].map((faintest) => inkOf(data, faintest));
  for (const floating of wanted) {
    const { choices, spares } = floating;
    if (!choices) continue;
    const choose = (ink: Occupancy) => choosePlace(choices, spares, [...fixed, ...texts], ink);
    let chosen = choose(inks[0]());
    if (chosen && inkUnder(chosen.corners, inks[0]()) > 0) {
      // A guide can break for the words, and data can't.
      if (inkUnder(chosen.corners, dataInk()) > 0) chosen = choose(dataInk()) ?? chosen;
      if (inkUnder(chosen.corners, dataLines()) > 0) halos.push(...haloUnder(chosen, context.theme));
    }
    if (chosen) texts.push(chosen);
    else dropped.push(floating);
  }

  const onPoints = wanted.filter(({ choices }) => !choices);
  const leaders = new PathBuilder();
  placeBesidePoints(onPoints, { frame, texts: [...fixed, ...texts], inks }, context).forEach((placed, index) => {
    if (placed) texts.push(placed.text);
    else dropped.push(onPoints[index]);
    if (placed?.leader) leaders.polyline(placed.leader.flat());
  });

  const path = leaders.build();
  const { color, width } = context.theme.annotation.line;
  const stroke = { color: { ...color, a: color.a * LEADER }, width: thinnerLine(context.theme, LEADER, width) };
  const lines: SceneNode[] = path.verbs.length > 0 ? [{ kind: "path", path, stroke }] : [];
  return {
    nodes: [...lines, ...halos, ...texts.map(({ node }) => node)],
    texts,
    findings: leftOut(dropped, wanted.length),
  };
}

/** None for words of about the page's own colour, which were meant for a fill. */
function haloUnder(text: PlacedText, theme: Theme): SceneNode[] {
  const ground = groundOf(undefined, theme);
  const ink = text.node.kind === "text" ? text.node.runs[0]?.color : undefined;
  return ground && ink && contrastOf(ink, ground) >= 2 ? haloOf(text, ground) : [];
}

function hasSolidFill(node: SceneNode): boolean {
  if (node.kind === "group") return node.children.some(hasSolidFill);
  return node.kind === "image" || (node.kind === "path" && (node.fill?.a ?? 0) >= WASH);
}

/** A picture counts as a solid fill. Texts go too, and are avoided by their exact bounds instead. */
function withoutFills(nodes: readonly SceneNode[], faintest: number): SceneNode[] {
  return nodes.flatMap((node): SceneNode[] => {
    if (node.kind === "group") return [{ ...node, children: withoutFills(node.children, faintest) }];
    if (node.kind === "text" || (node.kind === "image" && (node.opacity ?? 1) < faintest)) return [];
    if (node.kind !== "path" || !node.fill || node.fill.a >= faintest) return [node];
    return node.stroke ? [{ ...node, fill: undefined }] : [];
  });
}

function leftOut(dropped: readonly FloatingLabel[], total: number): Finding[] {
  const site = dropped.find(({ label }) => label.site)?.label.site;
  if (!site) return [];
  const names = dropped.slice(0, 3).map(({ label }) => `\`${label.text.replaceAll("\n", " ").slice(0, 30)}\``);
  const which = `${names.join(", ")}${dropped.length > names.length ? " and others" : ""}`;
  const verbs = dropped.length === 1 ? "has no free place, and is" : "have no free place, and are";
  const problem = {
    severity: "warning",
    code: "labels-dropped",
    message: `${countText(dropped.length)} of ${countText(total)} labels ${verbs} left out: ${which}.`,
    hint: "Raise `width` or `height`, shorten the labels, or label fewer things.",
  } as const;
  return [{ site, problem }];
}
