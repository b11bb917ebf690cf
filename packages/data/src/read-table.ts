import { withDeclaredTimes } from "./declared-times.ts";
import { loadDecoder } from "./decoders.ts";
import { limitValues } from "./formats/count-ahead.ts";
import { detectFormat, isGzip } from "./formats/detect.ts";
import { OptionRefusal, placeInBinary } from "./formats/faults.ts";
import { limitBytes } from "./formats/limits.ts";
import { misplacedOptions } from "./formats/options.ts";
import { Refusal } from "./refusal.ts";
import type { AnyFormat, ReadOptions, ReadResult } from "./table.ts";

/** Reads a data file into typed columns, or refuses it with an error. `file` is its name in diagnostics. */
export async function readTable(file: string, bytes: Uint8Array, options: ReadOptions = {}): Promise<ReadResult> {
  const refuse = (refusals: readonly Refusal[]): ReadResult => ({
    diagnostics: refusals.map((refusal) => ({
      ...placeInBinary(refusal.problem, file),
      ...(refusal instanceof OptionRefusal && {
        option: refusal.option as ReadResult["diagnostics"][number]["option"],
      }),
    })),
  });
  try {
    limitBytes(bytes.length, options.limits, "is");
    const content = isGzip(bytes) ? await (await import("./formats/gzip.ts")).gunzip(bytes, options.limits) : bytes;
    const format = options.format ?? detectFormat(file, content);
    const misplaced = misplacedOptions(format, options);
    if (misplaced.length > 0) return refuse(misplaced);
    await loadDecoder(options.encoding);
    return await withDeclaredTimes(options, (rest) => readAs(format, file, content, rest));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return refuse([error]);
  }
}

async function readAs(format: AnyFormat, file: string, bytes: Uint8Array, options: ReadOptions): Promise<ReadResult> {
  // A guess could take a first row of words for the header, and lose it.
  const header = options.header ?? (options.columnNames && false);
  switch (format) {
    case "csv":
    case "tsv": {
      const delimiter = options.delimiter ?? (format === "tsv" ? "\t" : undefined);
      return (await import("./csv/index.ts")).readDelimited(file, bytes, { ...options, header, delimiter });
    }
    case "json":
    case "jsonl":
      limitValues(bytes, options.limits);
      return (await import("./formats/json.ts")).readJson(file, bytes, options, format === "jsonl");
    case "xlsx":
      return (await import("./formats/xlsx.ts")).readXlsx(file, bytes, { ...options, header });
    case "parquet":
      return (await import("./formats/parquet.ts")).readParquet(file, bytes, options);
    case "arrow":
      return (await import("./formats/arrow.ts")).readArrow(file, bytes, options);
    case "sqlite":
      return (await import("./formats/sqlite.ts")).readSqlite(file, bytes, options);
    case "npy":
    case "npz":
      return (await import("./formats/numpy.ts")).readNumpy(file, bytes, options, format === "npz");
  }
}
