import type { DefinitionOf } from "../../model/definition.ts";
import { resolveCandlestick } from "./candlestick.ts";
import { resolveHilo } from "./hilo.ts";

export const hiloType: DefinitionOf<"hilo"> = {
  resolve: resolveHilo,
  chart: "high-low chart",
  ink: "thin",
};

export const candlestickType: DefinitionOf<"candlestick"> = {
  resolve: resolveCandlestick,
  chart: "candlestick chart",
};
