import { countText, fail, pastFixedLimit, warn } from "@plotwright/diagnostics/internal";
import type { Dendrogram } from "@plotwright/layout/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { averageLinkage, LINKAGE_LIMITS, type Linkage } from "@plotwright/stats/internal";
import type { AxisName, LayerContext } from "../../model/layer.ts";
import type { SourceTable } from "../../model/source-data.ts";
import { muted } from "../../position/survey.ts";
import type { Grid } from "./model.ts";
import { isOfFormula, readSource } from "./source.ts";

type Spec = LayerSpecOf<"heatmap">;

interface Clusters {
  readonly dendrogram: Dendrogram;
  readonly order: readonly string[];
  readonly heights: readonly number[];
  /** The height at which each leaf meets the next, which gives the whole tree. */
  readonly joins: readonly number[];
}

/** A heatmap that clusters an axis. */
interface Member {
  readonly name: AxisName;
  readonly grid: () => Grid | undefined;
  clusters?: Clusters;
}

const LINES = { x: "column", y: "row" } as const;
const CLUSTERED = { rows: ["y"], columns: ["x"], both: ["x", "y"] } as const;

const membersOn = (name: AxisName, { peers, axes }: LayerContext) => peers<Member>("clusters", axes[name]);

/** Makes categories of the clustered axes. Gives what puts those in order, once they have all been found. */
export function planClusters(spec: Spec, context: LayerContext): (() => void) | undefined {
  if (!spec.cluster || spec.bins || isOfFormula(spec) || context.coordinates !== "cartesian") return undefined;
  const { axes, site } = context;
  if (spec.sort && spec.cluster === "both")
    fail(site.at("sort"), "conflicting-keys", "`cluster` leaves `sort` nothing to order.", "Remove one of the two.");
  const grid = () => {
    const source = readSource({ ...spec, hasCells: true }, axes.color, muted(context));
    return source?.kind === "grid" ? source : undefined;
  };
  const led = CLUSTERED[spec.cluster].filter((name) => {
    if (axes[name].categories.names.length > 0) {
      const message = `\`cluster\` orders the ${name} axis, but so do its \`categories\`.`;
      fail(site.at("cluster"), "conflicting-keys", message, "Remove one of the two.");
    }
    axes[name].takeNames();
    return membersOn(name, context).push({ name, grid }) === 1;
  });
  return () => {
    for (const name of led) clusterAxis(name, context);
  };
}

/** An axis has one order, so the heatmaps that share it are clustered as one, side by side. */
function clusterAxis(name: AxisName, context: LayerContext): void {
  const [members, { categories }] = [membersOn(name, context), context.axes[name]];
  const [site, lines] = [context.site.at("cluster"), `${LINES[name]}s`];
  const profiles = profilesOf(members);
  const places = [...profiles.keys()].sort((a, b) => a - b);
  const linkage = averageLinkage(places.map((place) => profiles.get(place) as Float64Array));
  if (!linkage) {
    const { items, differences } = LINKAGE_LIMITS;
    const fact = `This clusters ${countText(places.length)} ${lines} of ${countText(profiles.get(places[0])?.length ?? 0)} values; the limit is ${countText(items)} ${lines}, and ${countText(differences)} values over all their pairs`;
    site.report(pastFixedLimit("too-many-categories", fact, `Keep the ${lines} that vary most, with \`filter\``));
    return;
  }
  if (linkage.unrelated > 0) {
    const message = `Some ${lines} have no cell in common, so they are clustered as if they were as far apart as any. Such pairs: ${countText(linkage.unrelated)}.`;
    warn(site, "cluster-uncertain", message, `Fill the missing cells, or \`filter\` the sparse ${lines} out.`);
  }
  categories.putFirst(linkage.leaves.map((leaf) => places[leaf]));
  members[0].clusters = {
    dendrogram: dendrogramOf(linkage),
    order: categories.names.slice(0, places.length),
    heights: linkage.merges.map(({ height }) => height),
    joins: joinsOf(linkage),
  };
}

/** The values of each category that has any, by its place. Lines across them that have none count for nothing. */
function profilesOf(members: readonly Member[]): Map<number, Float64Array> {
  const crossing = members.flatMap(({ name, grid: read }) => {
    const grid = read();
    if (!grid) return [];
    const [{ centres }, width] = [grid[name], grid.x.centres.length];
    return Array.from(grid[name === "x" ? "y" : "x"].centres, (_, line) => ({
      centres,
      values: centres.map((_, at) => grid.z[name === "x" ? line * width + at : at * width + line]),
    })).filter(({ values }) => values.some(Number.isFinite));
  });
  const profiles = new Map<number, Float64Array>();
  crossing.forEach(({ centres, values }, line) => {
    centres.forEach((place, at) => {
      if (!Number.isFinite(values[at])) return;
      const profile = profiles.get(place) ?? new Float64Array(crossing.length).fill(NaN);
      profile[line] = values[at];
      profiles.set(place, profile);
    });
  });
  return profiles;
}

function joinsOf({ merges, leaves }: Linkage): number[] {
  const joins = leaves.map(() => NaN);
  const lastPlaces: number[] = [];
  for (const [place, leaf] of leaves.entries()) lastPlaces[leaf] = place;
  for (const { first, second, height } of merges) {
    joins[lastPlaces[first]] = height;
    lastPlaces.push(lastPlaces[second]);
  }
  return joins;
}

function dendrogramOf({ merges, leaves }: Linkage): Dendrogram {
  const top = merges.at(-1)?.height || 1;
  const nodes: [number, number][] = [];
  for (const [place, leaf] of leaves.entries()) nodes[leaf] = [place, 0];
  return merges.map(({ first, second, height }) => {
    const [from, to, level] = [nodes[first], nodes[second], height === top ? 1 : height / top];
    nodes.push([(from[0] + to[0]) / 2, level]);
    return [from, [from[0], level], [to[0], level], to];
  });
}

/** What the survey found for a heatmap: a dendrogram for each clustered axis, and the same in numbers. */
export function clustersOf({ cluster }: Spec, context: LayerContext) {
  const dendrograms: Partial<Record<AxisName, Dendrogram>> = {};
  const stats: Record<string, unknown> = {};
  const tables: SourceTable[] = [];
  for (const name of cluster ? CLUSTERED[cluster] : []) {
    const found = membersOn(name, context)[0]?.clusters;
    if (!found) continue;
    dendrograms[name] = found.dendrogram;
    stats[`${LINES[name]}Order`] = found.order;
    stats[`${LINES[name]}Heights`] = found.heights;
    const leaves = { name: LINES[name], values: [...found.order.keys()], words: found.order };
    const joins = { name: "height of merge with next", values: found.joins };
    tables.push({ name: `${LINES[name]} clusters`, parts: [[leaves, joins]] });
  }
  return { dendrograms, stats, tables };
}
