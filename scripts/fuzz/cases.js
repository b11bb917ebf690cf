import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { parse, stringify } from "yaml";
import { mutateBytes, mutateInPlace, mutateNumber, mutateTable, mutateToExtremes, renamer } from "./mutate-bytes.js";
import { SpecMutator } from "./mutate-spec.js";
import { randomFor } from "./random.js";
import { makeTableCase } from "./tables.js";

const LARGEST_FILE = 100_000;
const RECORDS = [1, 2, 3].map((n) => ({ a: n, b: { c: n * n }, when: `2020-01-0${n}`, kind: "k" }));

/** What cases are made from: the fixtures, the files that they read, and a small file of each data format. */
export function readCorpus(root) {
  const read = (...path) => readFileSync(join(root, ...path));
  const specs = readdirSync(join(root, "fixtures"))
    .sort()
    .filter((name) => name.includes(".plot."))
    .map((name) => {
      const text = read("fixtures", name).toString();
      const paths = text.match(/[\w./-]+\.(csv|tsv|json|png)\b/g)?.filter((path) => !path.includes("schema")) ?? [];
      return { name, text, files: Object.fromEntries(paths.map((path) => [path, read("fixtures", path)])) };
    })
    .filter(({ files }) => Object.values(files).every((bytes) => bytes.length < LARGEST_FILE));
  const binary = readdirSync(join(root, "packages/data/test/files")).filter((name) =>
    /\.(xlsx|parquet|np[yz]|sqlite|arrows?|feather)$/.test(name),
  );
  const tables = [
    ...binary.sort().map((name) => [name, read("packages/data/test/files", name)]),
    ["a.csv", read("fixtures/sales.csv")],
    ["a.csv.gz", gzipSync(read("fixtures/assay.csv"))],
    ["a.json", JSON.stringify(RECORDS)],
    ["a.jsonl", RECORDS.map((record) => JSON.stringify(record)).join("\n")],
  ];
  const schema = readdirSync(join(root, "schemas")).find((name) => !name.includes("config"));
  return { specs, tables, schema: JSON.parse(read("schemas", schema)) };
}

/** One panel and one layer: quicker to draw, and a change is likelier to matter. */
function partOf(text, { pick }) {
  const { panels, layout, ...figure } = parse(text, { merge: true });
  const { span, at, size, ...panel } = pick(panels ?? []) ?? {};
  const spec = { ...figure, ...panel, layout: panels ? panel.layout : layout };
  if (spec.layers) spec.layers = [pick(spec.layers)];
  return stringify(spec, { aliasDuplicateObjects: false });
}

/** A spec's `text` with its `files`; or a data file alone, without `text`. */
export function makeCase({ specs, tables, schema }, seed, index) {
  const random = randomFor(seed, index);
  const { pick, below } = random;
  const { name, text: whole, files } = pick(specs);
  const text = name.endsWith(".json") || random.chance(0.1) ? whole : partOf(whole, random);
  const withTables = (change) =>
    Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, change(bytes, extname(path))]));
  const kind = below(32);
  if (kind >= 26) {
    const made = makeTableCase(random);
    if (random.chance(0.3)) new SpecMutator(schema, random).mutate(made.spec, parse(whole));
    return { name: "table.plot.yaml", text: stringify(made.spec), files: made.files };
  }
  if (kind >= 23) {
    const [path, bytes] = pick(tables);
    return { name: path, files: { [path]: mutateInPlace(bytes, random) } };
  }
  if (kind >= 20) {
    if (!Object.keys(files).some((path) => path.endsWith(".csv")) || random.chance(0.4))
      return { name, text: mutateToExtremes(text, random), files };
    const change = (bytes, ending) => (ending === ".csv" ? Buffer.from(mutateToExtremes(`${bytes}`, random)) : bytes);
    return { name, text, files: withTables(change) };
  }
  if (kind < 2) {
    const [path, bytes] = pick(tables);
    return { name: path, files: { [path]: mutateBytes(bytes, random) } };
  }
  if (kind < 4) return { name, text: mutateBytes(text, random).toString(), files };
  if (kind < 7) return { name, text: mutateNumber(text, random), files };
  if (kind < 8) {
    const rename = renamer(text, random);
    const renamed = withTables((bytes, ending) => (ending === ".png" ? bytes : Buffer.from(rename(`${bytes}`))));
    return { name, text: rename(text), files: renamed };
  }
  if (kind < 13 && Object.keys(files).length > 0) {
    const change = (bytes, ending) =>
      ending === ".csv" && kind > 8 ? Buffer.from(mutateTable(`${bytes}`, random)) : mutateBytes(bytes, random);
    return { name, text, files: withTables(change) };
  }
  const other = pick(specs);
  const spec = parse(text, { merge: true });
  const mutator = new SpecMutator(schema, random);
  for (let left = 1 + below(2); left > 0; left--) mutator.mutate(spec, parse(other.text));
  const written = name.endsWith(".json") ? JSON.stringify(spec, null, 1) : stringify(spec);
  return { name, text: written, files: { ...other.files, ...files } };
}
