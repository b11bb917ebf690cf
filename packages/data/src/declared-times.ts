import { likelyName } from "@plotwright/diagnostics";
import { OptionRefusal, quoted } from "./formats/faults.ts";
import { type Column, indexesOfName, type ReadOptions, type ReadResult } from "./table.ts";

const isOfTimes = (type: string) => type === "time" || type === "duration";

/** `types` of `time` and `duration` leave the cells as they are read, and say what those stand for. */
export async function withDeclaredTimes(
  options: ReadOptions,
  read: (options: ReadOptions) => Promise<ReadResult>,
): Promise<ReadResult> {
  const entries: [string, string][] = Object.entries(options.types ?? {});
  const declared = entries.filter(([, type]) => isOfTimes(type)) as [string, "time" | "duration"][];
  if (declared.length === 0) return read(options);
  const others = entries.filter(([, type]) => !isOfTimes(type));
  const types = others.length > 0 ? (Object.fromEntries(others) as ReadOptions["types"]) : undefined;
  const { table, diagnostics } = await read({ ...options, types });
  if (!table) return { diagnostics };
  const { deferred } = table;
  const all: readonly { name: string }[] = deferred ?? table.columns;
  const changed = new Map<number, Column>();
  for (const [name, kind] of declared) {
    const found = indexesOfName(all, name);
    for (const index of found) changed.set(index, declare(deferred?.[index].read() ?? table.columns[index], kind));
    if (found.length > 0 || options.isOneOfSeveral) continue;
    const names = all.map((column) => column.name);
    const likely = likelyName(name, names);
    const message = `\`types\` names the column \`${name}\`, which the file does not have.`;
    const hint = likely ? `Did you mean \`${likely}\`?` : `The columns are ${quoted(names, 20)}.`;
    throw new OptionRefusal("types", "unknown-column", message, hint);
  }
  if (deferred)
    table.deferred = deferred.map((one, index) => ({ ...one, read: () => changed.get(index) ?? one.read() }));
  else table.columns = table.columns.map((column, index) => changed.get(index) ?? column);
  return { table, diagnostics };
}

function declare(column: Column, kind: "time" | "duration"): Column {
  if (column.type === "text") {
    const first = column.values.findIndex((cell) => cell !== null);
    return { ...column, times: { kind }, mixed: column.mixed ?? { expected: "date", badRows: [Math.max(0, first)] } };
  }
  if (column.type === "date" && !column.times) {
    const message = `The column \`${column.name}\` holds dates, so it can't be a ${kind}.`;
    throw new OptionRefusal("types", "bad-cell", message, "Remove it from `types`.");
  }
  const times = { ...column.times, kind };
  return column.type === "date" || times.perSecond ? { ...column, times } : { ...column, times, unit: "s" };
}
