import { record } from "./combinators.ts";
import { path } from "./values.ts";

export const fonts = record(path());
