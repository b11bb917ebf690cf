import { UsageError } from "@plotwright/build";
import type { ReadOptions } from "@plotwright/data";
import { assignments } from "./command-line.ts";
import type { FlagName } from "./commands.ts";
import type { CommandLine } from "./model.ts";

const refuse = (flag: FlagName, value: string, wanted: string) =>
  new UsageError("invalid-option", `\`--${flag}\` cannot be \`${value}\`.`, `Give ${wanted}.`);

export function countGiven(given: CommandLine["given"], flag: FlagName, least: number): number | undefined {
  const text = given[flag]?.at(-1);
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw refuse(flag, text, `a whole number, ${least} or more`);
}

export function readOptions(given: CommandLine["given"]): ReadOptions {
  const last = (flag: FlagName) => given[flag]?.at(-1);
  const oneOf = <T extends string>(flag: FlagName, choices: readonly T[], value = last(flag)) => {
    if (value === undefined || choices.includes(value as T)) return value as T | undefined;
    throw refuse(flag, value, `one of \`${choices.join("`, `")}\``);
  };
  const header = oneOf("header", ["true", "false"]);
  const types = Object.entries(assignments(given.types ?? [], "--types", "zip=text")).map(([name, type]) => [
    name,
    oneOf("types", ["number", "date", "time", "duration", "text"], type),
  ]);
  const options: ReadOptions = {
    format: oneOf("read-as", [
      "csv",
      "tsv",
      "json",
      "jsonl",
      "xlsx",
      "parquet",
      "arrow",
      "sqlite",
      "npy",
      "npz",
    ]) as ReadOptions["format"],
    delimiter: last("delimiter"),
    header: header && header === "true",
    decimal: oneOf("decimal", [".", ","]),
    encoding: last("encoding"),
    dateFormat: last("date-format"),
    timeZone: last("time-zone"),
    skipRows: countGiven(given, "skip-rows", 0),
    maxRows: countGiven(given, "max-rows", 1),
    block: countGiven(given, "block", 1),
    columnNames: last("column-names")
      ?.split(",")
      .map((name) => name.trim()),
    missing: given.missing,
    comment: last("comment"),
    types: given.types && Object.fromEntries(types),
    sheet: last("sheet"),
    range: last("range"),
    table: last("table"),
    path: last("path"),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
