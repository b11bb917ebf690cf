import type { MathEngine } from "./types.ts";

export { splitMath } from "./split.ts";
export type { MathEngine, SetMath } from "./types.ts";

/** Loads MathJax. The engine that it gives is synchronous. */
export async function loadMath(readAsset: (name: string) => Uint8Array): Promise<MathEngine> {
  const { createMathEngine } = await import("./engine.ts");
  return createMathEngine(readAsset);
}
