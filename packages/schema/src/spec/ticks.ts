import type { Static } from "@sinclair/typebox";
import { named, object } from "./combinators.ts";

export const ticks = named("ticks", object("the ticks", {}));

export type TicksSpec = Static<typeof ticks>;
