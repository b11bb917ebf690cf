import type { Color } from "@plotwright/scene";
import type { Static } from "@sinclair/typebox";
import type { Rule } from "../rule.ts";
import { choice, either, list, named, object, optional, pair, required, schema, shorthand } from "./combinators.ts";

type Bounds = Pick<Rule, "minimum" | "exclusiveMinimum" | "maximum" | "example">;

type Cell = number | string | boolean | null;
/** A number, or text for the compiler to evaluate: a constant expression, an ISO date or `auto`. */
export type NumberSpec = number | string;
export type TextSpec = Static<ReturnType<typeof text>>;
export type Channel = Static<ReturnType<typeof channel>>;

export const boolean = () => schema<boolean>({ type: "boolean" });
export const integer = (bounds: Bounds = {}) => schema<number>({ type: "integer", ...bounds });
/** A number written out, with no expression. */
export const literalNumber = (bounds: Bounds = {}) => schema<number>({ type: "number", ...bounds });

/** A number or a constant expression. */
export const number = () =>
  named("number", schema<NumberSpec>({ type: ["number", "string"], expected: "a number or an expression" }));

export const interval = () =>
  named("interval", pair(number(), { expected: "a list of two values, from and to", example: "[0, 10]" }));

/** Text with no styling. A number or a boolean is taken as it was written. */
export const string = () =>
  named("string", schema<string>({ type: ["string", "number", "boolean"], read: "text", expected: "text" }));

export const path = (expected = "a file's path") =>
  schema<string>({ type: "string", read: "path", expected, example: "runs.csv" });

export const expression = () =>
  named(
    "expression",
    schema<string>({ type: ["string", "number"], read: "expression", expected: "an expression", example: "sin(x)" }),
  );

/** In points; zero or more. */
export const length = () =>
  named("length", schema<number>({ type: ["number", "string"], read: "length", expected: "a length", example: "1.5" }));

/** A length that can't be zero. */
export const size = () =>
  named("size", schema<number>({ type: ["number", "string"], read: "size", expected: "a length", example: "12 pt" }));

export const color = () =>
  named(
    "color",
    schema<Color>({
      type: ["string", "array"],
      items: { type: "number", minimum: 0, maximum: 1 },
      minItems: 3,
      maxItems: 3,
      read: "color",
      expected: "a colour",
      example: "steelblue",
    }),
  );

export const text = () =>
  named(
    "text",
    shorthand(
      "text",
      object("styled text", {
        text: required(string(), "The words. A newline or `<br/>` breaks the line, and `$...$` is TeX maths."),
        font: optional(
          schema<string>({ type: "string", expected: "a font's name", example: "serif" }),
          "`sans`, `serif`, `mono`, a name such as `Times-Bold`, or a family in `fonts`. Default: the theme's.",
        ),
        size: optional(size(), "The font size, as a length. Default: the theme's size for this text."),
        weight: optional(choice("normal", "bold"), "The font weight. Default: the theme's weight for this text."),
        style: optional(choice("normal", "italic"), "Upright or italic letters. Default: `normal`."),
        color: optional(color(), "The colour of the letters. Default: the theme's colour for this text."),
      }),
      { expected: "text, or a mapping with `text` and its style", example: "Time (s)" },
    ),
  );

export const cell = () =>
  named(
    "cell",
    schema<Cell>({ type: ["number", "string", "boolean", "null"], read: "cell", expected: "a single value" }),
  );

export const channel = () =>
  named(
    "channel",
    either(
      [
        schema<string | number>({ type: ["string", "number"] }),
        list(cell()),
        object("a column given by number", {
          column: required(integer({ minimum: 1 }), "The column's place in the table, counted from 1."),
        }),
      ],
      { expected: "a column's name, an expression, a list of values or `{column: n}`", example: "[1, 2, 3]" },
    ),
  );
