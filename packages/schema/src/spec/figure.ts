import type { Static } from "@sinclair/typebox";
import { choice, either, essential, object, optional, record, required, schema } from "./combinators.ts";
import { figureData, layerData } from "./data.ts";
import { extendsKeys } from "./extends.ts";
import { fonts } from "./fonts.ts";
import { dataKeys } from "./layers/table.ts";
import { output } from "./output.ts";
import { HAS_CONTENT, type PanelSpec, topLevelKeys } from "./panel.ts";
import { seriesKeys } from "./series.ts";
import { silenceKeys } from "./silence.ts";
import { themeKeys } from "./theme.ts";
import { color, expression, interval, number, size, string, text } from "./values.ts";

const definition = either(
  [
    expression(),
    object("a definition", {
      value: required(
        expression(),
        "The expression, which with `data` is a summary such as `mean(a - b)`. A slider starts here, and static output uses it.",
      ),
      data: optional(
        essential(layerData),
        "The table that `value` sums up: a source's name, a file's path, or a source. `{name}` or `{name:.2f}` then writes the constant in any text. Default: none, or with `steps` or `filter` the figure's only source.",
      ),
      steps: dataKeys.steps,
      filter: dataKeys.filter,
      range: optional(interval(), "The ends of a slider for this constant in interactive output. Default: no slider."),
      step: optional(number(), "The slider's step. Default: a power of ten that gives at least 100 steps."),
      label: optional(string(), "The slider's caption, as plain text. Default: the name."),
    }),
  ],
  { expected: "an expression, or a mapping with `value` and `range`", example: "2" },
);

export const figure = object(
  "the figure",
  {
    $schema: optional(
      schema<string>({ type: "string" }),
      "Where an editor finds this schema, for completion and checking. It does not affect the figure.",
    ),
    version: optional(choice(1), "The version of the spec language. Default: 1."),
    width: optional(
      either([choice("single", "double"), size()]),
      "The exact width of the output: points, a length such as `89 mm`, or the theme's `single` or `double` column. Default: 432 pt, or a journal theme's single column.",
    ),
    height: optional(
      size(),
      "The exact height of the output: points, or a length such as `60 mm`. Default: 288 pt, or under a journal theme one that suits the width.",
    ),
    title: optional(text(), "The heading above the figure. Default: none."),
    subtitle: optional(text(), "A smaller line under the title. Default: none."),
    caption: optional(text(), "A note under the figure, such as the source of its data. Default: none."),
    description: optional(string(), "Alternative text for readers who can't see the figure. It is stored, not drawn."),
    define: optional(
      essential(record(definition, { expected: "a mapping from names to expressions", example: "{k: 2}" })),
      "Constants (`k: 2`) and functions (`f(x, a): a*x^2`) that every expression may use. A constant with `data` is computed from a table, and one with a `range` is a slider in interactive output.",
    ),
    angles: optional(
      essential(choice("radians", "degrees")),
      "The unit of angles that are plain numbers, in expressions and on a polar panel. Default: `radians`.",
    ),
    data: optional(
      essential(figureData),
      "One data source, or names with their sources. A source is a file's path, or a mapping with `file`, `rows` or `columns`. A source can't be named `file`, `rows`, `columns`, `matrix`, `delimiter` or `header`.",
    ),
    output: optional(output, "What to write. Flags on the command line win over it."),
    background: optional(color(), "The colour of the page; `none` is transparent. Default: the theme's."),
    fonts: optional(essential(fonts), "Family names with their font files, for use as a text's `font`."),
    ...seriesKeys,
    ...themeKeys,
    ...extendsKeys,
    ...silenceKeys,
    ...topLevelKeys,
  },
  { atLeastOne: [...HAS_CONTENT.atLeastOne, "extends"] },
);

export type Spec = Omit<Static<typeof figure>, "panels" | "insets"> & Pick<PanelSpec, "panels" | "insets">;
