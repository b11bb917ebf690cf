export type Value = number | bigint | string | Uint8Array | null;

interface Statement {
  step(): boolean;
  get(parameters?: null, options?: { useBigInt: boolean }): Value[];
  getColumnNames(): string[];
}

export interface Database {
  exec(sql: string): { values: Value[][] }[];
  prepare(sql: string): Statement;
  close(): void;
}

export declare function startSqlite(): Promise<{ Database: new (bytes: Uint8Array) => Database }>;
