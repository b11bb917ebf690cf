import type { DefinitionOf } from "../../model/definition.ts";
import { resolveCandlestick } from "./candlestick.ts";
import { resolveHilo } from "./hilo.ts";
import { spanQuery } from "./spans.ts";

export const hiloType: DefinitionOf<"hilo"> = {
  query: spanQuery,
  liesDown: ({ y }) => y !== undefined,
  resolve: resolveHilo,
  chart: "high-low chart",
  ink: "thin",
};

export const candlestickType: DefinitionOf<"candlestick"> = {
  query: spanQuery,
  liesDown: ({ y }) => y !== undefined,
  resolve: resolveCandlestick,
  chart: "candlestick chart",
};
