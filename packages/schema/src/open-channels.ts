// `pairs` and `marginals` give layers their channels, so those are written without keys that they otherwise need.
import { definition } from "./forms.ts";
import { entryOf, lookUp, type MapNode, type Node } from "./tree.ts";

/** The value of a channel that the compiler is to fill in. */
export const OPEN = "\u0000open";

const word = (value: string, { start, end }: Node): Node => ({
  ...{ kind: "scalar", value, written: value, style: "double" },
  ...{ start, end },
});

const withEntry = (map: MapNode, name: string, value: Node): MapNode => ({
  ...map,
  entries: [...map.entries, { name, key: word(name, value), value }],
});

function changed(node: Node, name: string, change: (value: Node) => Node): Node {
  if (node.kind !== "map") return node;
  const entries = node.entries.map((entry) => (entry.name === name ? { ...entry, value: change(entry.value) } : entry));
  return { ...node, entries };
}

const eachItem = (change: (item: Node) => Node) => (node: Node) =>
  node.kind === "list" ? { ...node, items: node.items.map(change) } : node;

/** Whether a layer's type takes a channel of some name. */
function takes(layer: MapNode, name: string): boolean {
  const type = entryOf(layer, "type")?.value;
  const rule = type?.kind === "scalar" ? lookUp(definition("layer").variants, type.written) : undefined;
  return !!rule?.$ref && definition(rule.$ref).properties?.[name]?.$ref === "channel";
}

/** Opens the first of some sets of channels that a layer's type has, unless the layer gives any of them. */
const opening =
  (...sets: readonly string[][]) =>
  (layer: Node): Node => {
    if (layer.kind !== "map") return layer;
    const names = sets.find((set) => set.every((name) => takes(layer, name))) ?? [];
    if (names.some((name) => entryOf(layer, name))) return layer;
    return names.reduce((map, name) => withEntry(map, name, word(OPEN, layer)), layer);
  };

/** A figure or a panel, with `OPEN` for those channels, and with the layer and the `by` that `pairs` gives by default. */
export function withOpenChannels(node: Node): Node {
  if (node.kind !== "map") return node;
  const panel = changed(node, "marginals", opening(["value"], ["x", "y"])) as MapNode;
  const { key, value } = entryOf(panel, "pairs") ?? {};
  if (!key || entryOf(panel, "panels")) return changed(panel, "panels", eachItem(withOpenChannels));
  const { start, end } = key;
  const points = withEntry({ kind: "map", entries: [], start, end }, "type", word("points", key));
  const layered = entryOf(panel, "layers")
    ? panel
    : withEntry(panel, "layers", { kind: "list", items: [points], start, end });
  const by = value?.kind === "map" && entryOf(value, "by")?.value;
  const pairUp = (written: Node) => {
    const layer = opening(["x", "y"])(written);
    const isSplit = by && layer !== written && layer.kind === "map" && takes(layer, "by") && !entryOf(layer, "by");
    return isSplit ? withEntry(layer, "by", by) : layer;
  };
  const paired = changed(layered, "layers", eachItem(pairUp));
  return changed(paired, "pairs", (pairs) => changed(pairs, "diagonal", opening(["value"])));
}
