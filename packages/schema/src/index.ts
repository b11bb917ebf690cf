export { parseConfig } from "./config/index.ts";
export { jsonSchema } from "./json-schema.ts";
export { parseSpec } from "./parse-spec.ts";
export { KEY } from "./site.ts";
export type { ConfigSpec } from "./spec/config.ts";
export type { Spec } from "./spec/figure.ts";
