import type { Cell } from "../table.ts";
import { type DataLimits, limitCells } from "./limits.ts";

export type Mapping = Record<string, unknown>;
export type Path = readonly (string | number)[];

export const isMapping = (value: unknown): value is Mapping =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

export const isScalar = (value: unknown): value is Cell => typeof value !== "object" || value === null;

/** One leaf of some records: the keys that lead to it, and its value in each. */
interface Field {
  readonly keys: readonly string[];
  readonly values: unknown[];
}

interface Branch {
  field?: Field;
  children?: Map<string, Branch>;
}

/** The leaves of records that may nest, in the order first met. A record that lacks one has `null` there. */
export function fieldsOf(records: readonly unknown[], limits?: DataLimits): Field[] {
  const leaves: Branch[] = [];
  const visit = (record: Mapping, parent: Branch, keys: readonly string[], row: number) => {
    parent.children ??= new Map();
    for (const key of Object.keys(record)) {
      const value = record[key];
      let branch = parent.children.get(key);
      if (!branch) {
        branch = {};
        parent.children.set(key, branch);
      }
      if (isMapping(value)) {
        visit(value, branch, [...keys, key], row);
        continue;
      }
      if (!branch.field) {
        limitCells(leaves.push(branch) * records.length, limits);
        branch.field = { keys: [...keys, key], values: new Array(records.length).fill(null) };
      }
      branch.field.values[row] = value ?? null;
    }
  };
  const root: Branch = {};
  for (const [row, record] of records.entries()) if (isMapping(record)) visit(record, root, [], row);
  // A `null` in place of a nested record is no column of its own.
  return leaves.flatMap(({ field, children }) =>
    field && (!children?.size || field.values.some((value) => value !== null)) ? [field] : [],
  );
}
