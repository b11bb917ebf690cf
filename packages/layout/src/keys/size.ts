import { PathBuilder } from "@plotwright/scene";
import type { LayoutContext } from "../model.ts";
import { planTicks } from "../ticks/plan.ts";
import type { LegendEntry, LegendInput, SizeKeyInput, SizeScale } from "./model.ts";

/** In points. No row vanishes for having a small value. */
const [SMALLEST_VISIBLE, THINNEST_VISIBLE] = [2.5, 0.25];

/** The range's ends get the two widths, and a marker's area or a line's width is linear in between. */
export function createSizeScale(
  [min, max]: readonly [number, number],
  [first, last]: readonly [number, number],
  isWidth = false,
): SizeScale {
  return {
    isWidth,
    largest: Math.max(first, last),
    sizeOf(value) {
      const share = Math.max(0, Math.min(1, (value / 2 - min / 2) / (max / 2 - min / 2)));
      if (isWidth) return Math.max(THINNEST_VISIBLE, first * (1 - share) + last * share);
      return Math.max(SMALLEST_VISIBLE, Math.sqrt(first * first * (1 - share) + last * last * share));
    },
  };
}

/** A size key is a legend whose swatches are discs, or lines. */
export function sizeLegend({ scale, values, label, site }: SizeKeyInput, context: LayoutContext): LegendInput {
  const { backdrop, washOpacity, thinLineWidth } = context.theme.series;
  const texts = textsOf(values, context);
  const entries = values.map((value, index): LegendEntry => {
    const size = scale.sizeOf(value);
    const label = { text: texts[index], literal: true };
    if (scale.isWidth)
      return {
        label,
        swatchSize: { width: 1.5 * scale.largest, height: size },
        swatch: ({ x, y, width, height }) => [
          {
            kind: "path",
            path: new PathBuilder().rect({ x, y: y + (height - size) / 2, width, height: size }).build(),
            fill: backdrop,
          },
        ],
      };
    return {
      label,
      swatchSize: { width: size, height: size },
      swatch: ({ x, y, width, height }) => [
        {
          kind: "path",
          path: new PathBuilder()
            .circle(x + width / 2, y + height / 2, Math.max(0.1, size - thinLineWidth) / 2)
            .build(),
          fill: { ...backdrop, a: 2 * washOpacity },
          stroke: { color: backdrop, width: thinLineWidth },
        },
      ],
    };
  });
  return { entries, title: label, site };
}

/** Each number as an axis would write it. They are set one by one, so that 0.5 doesn't make 10 read 10.0. */
function textsOf(values: readonly number[], context: LayoutContext): string[] {
  return values.map((value) => {
    const reach = Math.abs(value) / 2 || 1;
    const axis = { kind: "linear", min: value - reach, max: value + reach, ticks: { values: [value] } } as const;
    const { major } = planTicks(
      axis,
      { position: (at) => (100 * (value - at)) / reach, side: "right", maxDepth: 1000 },
      context,
    );
    return major[0]?.label?.block.text ?? String(value);
  });
}
