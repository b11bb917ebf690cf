export { type Compilation, compile } from "./compile.ts";
export type { Host } from "./host.ts";
export type { Inspection } from "./inspect.ts";
export type { CompileOptions } from "./options.ts";
export type { Format, Output, OutputOptions } from "./spec/output.ts";
