import type { Problem, Site } from "@plotwright/diagnostics";
import type { LayerSpec } from "@plotwright/schema/internal";
import { asksForData } from "@plotwright/table/internal";

const UNKNOWN = ["unknown-name", "unknown-column"];

/** The names that a layer's steps give to new columns. */
function namesMadeBy(layer: LayerSpec | undefined): string[] {
  const steps = (layer && "steps" in layer && layer.steps) || [];
  return steps.flatMap((step) => {
    if ("compute" in step) return Object.keys(step.compute);
    if ("summarize" in step) return Object.keys(step.summarize);
    if ("rename" in step) return Object.values(step.rename);
    if ("longer" in step) return [step.names ?? "name", step.values ?? "value"];
    return "fit" in step ? ["fitted", "residual"] : [];
  });
}

/** A layer's site, at which a name that only another layer's steps make gets the cure for that. */
export function knowingOtherSteps(site: Site, layer: LayerSpec, all: readonly (LayerSpec | undefined)[]): Site {
  const own = namesMadeBy(layer);
  const names = all.flatMap(namesMadeBy).filter((name) => !own.includes(name));
  if (names.length === 0) return site;
  const isAnnotation = ["rule", "band", "text", "arrow", "rect"].includes(layer.type) && !asksForData(layer);
  function cured(problem: Problem, value: unknown): Problem {
    const isSummary = problem.code === "unknown-function" && isAnnotation;
    const name = names.find((one) =>
      isSummary
        ? String(value).split(/\W+/).includes(one)
        : UNKNOWN.includes(problem.code) && problem.message.includes(`\`${one}\``),
    );
    if (!name) return problem;
    const place = all.findIndex((other) => namesMadeBy(other).includes(name)) + 1;
    const hint = `\`${name}\` is made by the \`steps\` of layer ${place}, which serve that layer alone. Give this layer the same \`steps\`, or move them to a source that both name as their \`data\`.`;
    return { ...problem, hint };
  }
  const within = (inner: Site, value: unknown): Site => ({
    at: (...path) =>
      within(
        inner.at(...path),
        path.reduce((node, key) => Object(node)[key], value),
      ),
    report: (problem) => inner.report(cured(problem, value)),
    ...(inner.file && { file: inner.file.bind(inner) }),
    written: () => inner.written?.(),
    ...(inner.keys && { keys: inner.keys.bind(inner) }),
  });
  return within(site, layer);
}
