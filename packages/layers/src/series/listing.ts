import type { Channel } from "@plotwright/schema/internal";
import type { AxisValues } from "../axis/axis-values.ts";
import type { LayerContext } from "../model/layer.ts";
import { columnsOf, isListOfNames } from "./channel.ts";
import type { Query, Series } from "./model.ts";
import { keyOfRole } from "./model.ts";

/** The columns that a layer shows on its axis of values. */
interface Listing {
  readonly axis: AxisValues | undefined;
  readonly columns: readonly string[];
  /** How it makes several series, if it does. */
  readonly split?: "wide" | "by";
}

const listingsOf = ({ peers, styles }: LayerContext) => peers<Listing>("listings", styles);

function listingOf({ channels, by, isUnlisted }: Query, context: LayerContext): Listing | undefined {
  const { channel, axis, wide } = Object.values(channels).find(({ role }) => role === "value") ?? {};
  const table = wide && !isUnlisted && context.table();
  if (!table) return undefined;
  const nameOf = (one: Channel | undefined) => columnsOf(one, table)[0]?.name ?? (typeof one === "string" ? one : []);
  if (isListOfNames(channel, table))
    return { axis, columns: channel.flatMap(nameOf), split: channel.length > 1 ? "wide" : undefined };
  return { axis, columns: [nameOf(channel)].flat(), split: by === undefined ? undefined : "by" };
}

/** Tells the other layers of the panel which columns this one puts in the legend. */
export function noteListing(query: Query, context: LayerContext): void {
  const listing = listingOf(query, context);
  if (listing?.split) listingsOf(context).push(listing);
}

/**
 * Beside columns that the legend lists, a lone column is a series too, with the look that it has there. Beside the groups
 * of another column it needs an entry as well.
 */
export function withListedName(all: Series[], query: Query, context: LayerContext): Series[] {
  const own = all[0].name === undefined && !query.label && listingsOf(context).length > 0 && listingOf(query, context);
  const name = own && own.columns.length > 0 && all[0].channels[keyOfRole(query, all[0], "value") ?? ""]?.name;
  if (!name || query.aggregate?.method === "count") return all;
  const others = listingsOf(context).filter(({ axis }) => axis === own.axis);
  const showing = others.filter(({ columns }) => columns.includes(own.columns[0]));
  const isListed =
    showing.length > 0 ? !query.color && showing.some(({ split }) => split === "wide") : others.length > 0;
  return isListed ? all.map((one) => ({ ...one, name })) : all;
}
