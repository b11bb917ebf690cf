import type { Static } from "@sinclair/typebox";
import type { Rule } from "../rule.ts";
import { annotate, choice, either, list, object, oneOrMany, optional, schema, shorthand } from "./combinators.ts";
import { outputKeys } from "./output.ts";
import { silenceKeys } from "./silence.ts";
import { themeKeys } from "./theme.ts";
import { boolean, integer, literalNumber } from "./values.ts";

type ThemeName = NonNullable<Static<typeof themeKeys.theme>["extends"]>;

const path = (expected: string, example: string) => schema<string>({ type: "string", read: "path", expected, example });
const pattern = path("a pattern", "drafts/");

const configOutput = object("`output`", {
  folder: optional(
    path("a folder", "out"),
    "The folder that figures are written to. It mirrors the tree below the deepest folder that all `inputs` share. Default: each figure goes beside its spec.",
  ),
  ...outputKeys,
});

const limit = (about: string) => optional(literalNumber({ exclusiveMinimum: 0 }), about);

const limits = object("`limits`", {
  specSize: limit("The megabytes of a spec, with the files that it extends. Default: 4."),
  aliases: limit("The values that the YAML aliases of one file expand to. Default: 500000."),
  extendsDepth: limit("The length of a chain of `extends`. Default: 16."),
  extendsFiles: limit("The files that a spec extends, at any depth. Default: 100."),
  dataSize: limit("The megabytes of a file that a spec reads, and of what that unpacks to. Default: 500."),
  cells: limit("The cells of a table. Default: 50000000."),
  files: limit("The files of one data source. Default: 10000."),
  figures: limit("The figures that one spec makes with `each`. Default: 1000."),
  panels: limit("The panels of a figure, with facets and insets. Default: 400."),
  layers: limit("The layers of all a figure's panels. Default: 5000."),
  series: limit("The series of a layer. Default: 2000."),
  categories: limit("The categories of an axis. Default: 10000."),
  samples: limit("The points that all a figure's `samples` ask for. Default: 10000000."),
  curveSamples: limit("The `samples` of one curve. Default: 1000000."),
  gridSamples: limit("The `samples` along a side of a heatmap or of contours. Default: 2000."),
  surfaceSamples: limit("The `samples` along a side of a surface. Default: 500."),
  fieldSamples: limit("The `samples` along a side of a slope field or a vector field. Default: 200."),
  ticks: limit("The ticks that `step`, `values` or `minor` ask of an axis. Default: 400."),
  definitions: limit("The entries of `define`. Default: 2000."),
  expression: limit("The steps for one value of an expression, with its definitions written out. Default: 20000."),
  work: limit("The steps of arithmetic that all a figure's formulas are forecast to take. Default: 5000000000."),
  pixels: limit("The pixels of a raster output. Default: 250000000."),
});

export const config = object("the config", {
  $schema: optional(
    schema<string>({ type: "string" }),
    "Where an editor finds this schema. It does not affect builds.",
  ),
  version: optional(choice(1), "The version of the config format. Default: 1."),
  inputs: optional(
    oneOrMany(path("a file, folder or glob", "figures"), {
      expected: "a path or a list of paths",
      example: "[figures]",
    }),
    "The files, folders and globs that are built when the command names none. Default: the config's own folder.",
  ),
  ignore: optional(
    schema<string[]>({
      anyOf: [{ ...pattern, wrapInList: true }, list(pattern)] as Rule[],
      expected: "a pattern or a list of patterns",
      example: "[drafts/]",
    }),
    "What searches for specs skip, as patterns like those of `.gitignore`. Default: nothing.",
  ),
  output: optional(
    shorthand("folder", configOutput, {
      expected: "a folder or a mapping",
      example: "{folder: out, formats: [svg, pdf]}",
    }),
    "Where and what to write: a folder, or `folder` with any keys of a spec's `output` but `each` and `name`. A spec's own keys win.",
  ),
  theme: optional(
    schema<ThemeName>({ enum: themeKeys.theme.anyOf[0].enum, example: "nature" }),
    "The built-in theme of specs that name none. Default: `default`.",
  ),
  ...silenceKeys,
  strict: optional(boolean(), "Whether a warning fails its figure. Default: `false`."),
  jobs: optional(
    integer({ minimum: 1, maximum: 256 }),
    "The most figures to build at once. Default: as many as the cores and the size of the batch are worth.",
  ),
  timeLimit: optional(
    annotate(literalNumber({ exclusiveMinimum: 0, maximum: 86400 }), { example: "60" }),
    "The seconds that one figure may take before it fails. Default: 300.",
  ),
  memoryLimit: optional(
    annotate(integer({ minimum: 16 }), { example: "2048" }),
    "The megabytes that one figure may take before it fails. Default: 4096.",
  ),
  limits: optional(limits, "Limits on the size of a figure, in place of the usual ones. `--limit` wins."),
  cache: optional(
    either([boolean(), path("a folder", ".figure-cache")], {
      expected: "`true`, `false` or a folder",
      example: "false",
    }),
    "The folder of the build cache, or `false` to build without one. Default: `true`, the usual folder.",
  ),
});

export type ConfigSpec = Static<typeof config>;
