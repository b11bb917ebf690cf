import { coordinatesOf, definitionOf } from "@plotwright/layers/internal";
import type { AxisSketch } from "@plotwright/layout/internal";
import type { Sources } from "@plotwright/table/internal";
import { columnsNamed } from "@plotwright/table/internal";
import { SHARED_KEYS } from "../axes/group.ts";
import type { Panel } from "./panel.ts";

/** What a panel will put on an axis, as far as that shows before its layers are read. */
export function sketchAxis({ spec, site }: Panel, name: "x" | "y", sources: Sources): AxisSketch {
  const channels = (spec.layers ?? []).flatMap((layer, index) => {
    if (!layer || !coordinatesOf(layer) || layer.axis?.some((own) => own[0] === name && own !== name)) return [];
    // A layer that sums values up has them on one axis, and its counts or categories on the other.
    const summed = "value" in layer &&
      layer.value !== undefined && { [definitionOf(layer).hasValueOnX || "y" in layer ? "x" : "y"]: layer.value };
    const given: unknown = Reflect.get(summed || layer, name);
    const table = sources.tableOf(layer, site.at("layers", index));
    const column = table && typeof given === "string" ? columnsNamed(table, given)[0] : undefined;
    const list = Array.isArray(given) && given.every(Number.isFinite) ? given : undefined;
    return [{ given, numbers: column?.type === "number" && !column.unit ? column.cells().values : list }];
  });
  const names = [spec[name]?.label?.text, ...channels.map(({ given }) => given)];
  return {
    names: names.flatMap((one) => (one ? JSON.stringify(one) : [])),
    numbers: channels.map(({ numbers }) => (spec[name]?.scale === "category" ? undefined : numbers)),
    settings: SHARED_KEYS.map((key) => JSON.stringify(spec[name]?.[key])),
  };
}
