import type { AnyFormat, ReadOptions } from "../table.ts";
import { OptionRefusal } from "./faults.ts";

type Option = keyof ReadOptions;

const VALUES: readonly Option[] = ["format", "decimal", "dateFormat", "timeZone", "missing", "types", "maxRows"];
const GRID: readonly Option[] = [...VALUES, "header", "columnNames"];
const TEXT: readonly Option[] = [...GRID, "skipRows", "delimiter", "encoding", "comment", "block"];
const JSON_KEYS: readonly Option[] = [...GRID, "encoding", "path"];

const FORMATS: Readonly<Record<AnyFormat, { name: string; options: readonly Option[] }>> = {
  csv: { name: "delimited text", options: TEXT },
  tsv: { name: "delimited text", options: TEXT },
  json: { name: "JSON", options: JSON_KEYS },
  jsonl: { name: "JSON Lines", options: [...GRID, "encoding"] },
  xlsx: { name: "an xlsx workbook", options: [...GRID, "skipRows", "sheet", "range"] },
  parquet: { name: "Parquet", options: VALUES },
  arrow: { name: "Arrow", options: VALUES },
  sqlite: { name: "an SQLite file", options: [...VALUES, "table"] },
  npy: { name: "a NumPy array", options: [...VALUES, "columnNames"] },
  npz: { name: "an `.npz` archive", options: [...VALUES, "columnNames", "table"] },
};

/** A fault for each option that the format has no use for. */
export function misplacedOptions(format: AnyFormat, options: ReadOptions): OptionRefusal[] {
  if (!Object.hasOwn(FORMATS, format)) {
    const hint = "Use `csv`, `tsv`, `json`, `jsonl`, `xlsx`, `parquet`, `arrow`, `sqlite`, `npy` or `npz`.";
    return [new OptionRefusal("format", "unsupported-data", `There is no format called \`${format}\`.`, hint)];
  }
  const own = FORMATS[format];
  return (Object.keys(options) as Option[]).flatMap((key) => {
    const owner = Object.values(FORMATS).find((other) => other.options.includes(key));
    if (!owner || options[key] === undefined || own.options.includes(key)) return [];
    const message = `\`${key}\` is for ${owner.name}, but this file is read as ${own.name}.`;
    return [new OptionRefusal(key, "unused-key", message, "Remove it.")];
  });
}
