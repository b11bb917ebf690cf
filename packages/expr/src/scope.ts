import type { Scope } from "./types.ts";

export declare function createScope(definitions?: Readonly<Record<string, string>>): Scope;
