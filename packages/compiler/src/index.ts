export { type Compilation, type CompileOptions, compile } from "./compile.ts";
export type { Host } from "./host.ts";
export type { Inspection } from "./inspect.ts";
export type { Format, Output, OutputOptions } from "./output.ts";
