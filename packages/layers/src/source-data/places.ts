import type { Label, Projection } from "@plotwright/layout/internal";
import type { LayerContext, PerAxis } from "../model/layer.ts";
import { along, type SourceTable } from "../model/source-data.ts";

/** Where the marks of an annotation stand on the axes, with what they say. */
export function placesTable(
  marks: readonly Partial<PerAxis<readonly number[]>>[],
  spec: { readonly type: string; readonly text?: unknown },
  { axes }: LayerContext,
  projection: Projection,
): SourceTable {
  const texts = [spec.text ?? []].flat() as Label[];
  const parts = marks.map((mark, index) => [
    ...(["x", "y"] as const).map((key) => {
      const values = mark[key]?.length ? mark[key] : undefined;
      const { names } = axes[key].categories;
      const isNamed = values?.every((value) => names[value] !== undefined);
      return { ...along(axes[key], projection[key])(values), words: isNamed ? names : undefined };
    }),
    { name: "text", label: texts[index] ?? texts[0] },
  ]);
  return { name: "places", parts };
}
