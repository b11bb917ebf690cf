import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse, parseDocument, visit } from "yaml";
import { FIXTURES, filesIn } from "./folders.ts";

const SPEC = /\.plot\.(ya?ml|json)$/;

/** Where a file's name makes no good title. */
const TITLES: Readonly<Record<string, string>> = {
  "bland-altman": "Bland–Altman plot",
  brackets: "Bars with points and brackets",
  co2: "CO₂",
  "dose-response": "Dose–response, with the EC₅₀",
  "kaplan-meier": "Kaplan–Meier curves",
  "marks-3d": "Marks in 3D",
  residuals: "A fit over its residuals",
  roc: "ROC curves",
  seeds: "Training curves over seeds",
  "speed-up": "Speed-up by version",
};

export interface Fixture {
  readonly name: string;
  readonly file: string;
  readonly text: string;
  readonly title: string;
  /** The types of its layers, each once. */
  readonly types: string[];
}

export function readFixtures(): Fixture[] {
  return filesIn(FIXTURES)
    .filter((file) => SPEC.test(file))
    .map((file) => {
      const name = file.replace(SPEC, "");
      const text = readFileSync(join(FIXTURES, file), "utf8");
      const title = name.replace(/^./, (first) => first.toUpperCase()).replaceAll("-", " ");
      const types = [...new Set(layerTypes(parse(text)))];
      return { name, file, text, title: TITLES[name] ?? title, types };
    });
}

function layerTypes(value: unknown, isLayer = false): string[] {
  if (typeof value !== "object" || value === null) return [];
  if (Array.isArray(value)) return value.flatMap((item) => layerTypes(item, isLayer));
  if (isLayer) return "type" in value ? [String(value.type)] : [];
  return Object.entries(value).flatMap(([key, inner]) => layerTypes(inner, key === "layers"));
}

/** The data files kept with the fixtures, which the manual's examples read too. */
export const ownData = () => filesIn(FIXTURES).filter((file) => !SPEC.test(file));

/** Those, and the public data sets that fixtures name; all as they are written in a spec. */
export function allData(fixtures: readonly Fixture[]): string[] {
  const paths = new Set(ownData());
  for (const { text } of fixtures) {
    visit(parseDocument(text), {
      Scalar(_, { value }) {
        if (typeof value === "string" && value.startsWith("../") && existsSync(join(FIXTURES, value))) paths.add(value);
      },
    });
  }
  return [...paths];
}
