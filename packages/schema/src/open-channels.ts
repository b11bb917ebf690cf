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

/** Opens the first of some sets of channels that a layer's type has, unless the layer gives any of them. */
const opening =
  (...sets: readonly string[][]) =>
  (layer: Node): Node => {
    const type = layer.kind === "map" ? entryOf(layer, "type")?.value : undefined;
    const rule = type?.kind === "scalar" ? lookUp(definition("layer").variants, type.written) : undefined;
    if (layer.kind !== "map" || !rule?.$ref) return layer;
    const { properties = {} } = definition(rule.$ref);
    const names = sets.find((set) => set.every((name) => properties[name]?.$ref === "channel")) ?? [];
    if (names.some((name) => entryOf(layer, name))) return layer;
    return names.reduce((map, name) => withEntry(map, name, word(OPEN, layer)), layer);
  };

/** A figure or a panel, with `OPEN` for those channels, and with the layer that `pairs` has by default. */
export function withOpenChannels(node: Node): Node {
  if (node.kind !== "map") return node;
  const panel = changed(node, "marginals", opening(["value"], ["x", "y"])) as MapNode;
  const { key } = entryOf(panel, "pairs") ?? {};
  if (!key || entryOf(panel, "panels")) return changed(panel, "panels", eachItem(withOpenChannels));
  const { start, end } = key;
  const points = withEntry({ kind: "map", entries: [], start, end }, "type", word("points", key));
  const layered = entryOf(panel, "layers")
    ? panel
    : withEntry(panel, "layers", { kind: "list", items: [points], start, end });
  const paired = changed(layered, "layers", eachItem(opening(["x", "y"])));
  return changed(paired, "pairs", (pairs) => changed(pairs, "diagonal", opening(["value"])));
}
