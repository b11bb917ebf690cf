import { cacheFolders, cachePlaces } from "./cache/index.ts";
import { refuseOverwrittenInputs, refuseSharedOutputs } from "./clashes.ts";
import { type CompileOptions, compilerOptions, UnclaimedNames } from "./compile-spec.ts";
import { loadConfig } from "./config.ts";
import { Delivery } from "./deliver.ts";
import { type Plan, pathOf, planDestinations, type Target } from "./destinations.ts";
import { EachPlaces } from "./each-names.ts";
import { diagnose, UsageError } from "./errors.ts";
import { findSpecs } from "./find-specs.ts";
import { sourceDate } from "./formats.ts";
import type { Job, Rendering } from "./job.ts";
import type { BuildOptions, FigureResult } from "./model.ts";
import { readOutputFlags } from "./output-flags.ts";
import { bindPages } from "./pages.ts";
import { checkPrune, Pruner } from "./prune.ts";
import { isError } from "./render.ts";
import { Renderer } from "./renderer.ts";
import { checkRoot, Roots } from "./root.ts";
import { isMarkdown } from "./search.ts";
import { inShard } from "./shard.ts";
import type { SpecFile } from "./spec-file.ts";

/** Builds the specs that `inputs` stand for, in order of name. Throws a `UsageError` if the request is wrong. */
export async function* buildFigures(
  inputs: readonly string[],
  options: BuildOptions = {},
): AsyncGenerator<FigureResult, void> {
  const run = await startRun(inputs, options);
  try {
    await checkOverrides(run.everything, run.renderer, options);
    await refuseSharedOutputs(run.plan, run.renderer);
    options.onPlan?.(run.targets.map(({ spec }) => spec.name));
    for await (const [target, rendering] of run.renderer.inOrder(run.targets)) {
      for (const { rendered = [], ...result } of await finish(target, rendering, run)) {
        run.pruner?.note(target, result, rendered);
        yield options.keepBytes ? { ...result, rendered } : result;
      }
    }
    run.pruner?.prune(options.onPrune);
  } finally {
    run.pruner?.save();
    run.renderer.close();
  }
}

const NO_PLAN: Plan = { targets: [], byPlace: new Map() };

async function startRun(inputs: readonly string[], options: BuildOptions) {
  const { output, root, shard } = options;
  const { formats } = readOutputFlags(options);
  checkRoot(root);
  checkLimits(options);
  const config = await loadConfig(options.config);
  const roots = new Roots(root);
  const hasCache = (options.cache ?? config?.cache) !== false;
  checkPrune(options, hasCache);
  const markdown = options.markdown === true && options.write === false;
  const searched = config && output !== undefined ? { ...config, output: undefined } : config;
  const { specs, embedded } = await sortOut(await findSpecs(inputs, searched, markdown), inputs, roots, markdown);
  const plan = specs.length > 0 ? planDestinations(specs, output, formats, config?.output) : NO_PLAN;
  const nowhere = { kind: "stream" } as const;
  const everything = [...plan.targets, ...embedded.map((spec) => ({ spec, destination: nowhere }))];
  const destination = plan.targets[0]?.destination ?? nowhere;
  if (shard && shard.count > 1 && destination.kind === "page") {
    throw new UsageError("output-conflict", `Shards cannot share the file \`${output}\`.`, "Give `-o` a folder.");
  }
  const mine = shard && new Set(inShard([...specs, ...embedded], shard, config));

  const creationDate = sourceDate();
  const { jobs = config?.jobs, timeLimit = config?.timeLimit, memoryLimit = config?.memoryLimit } = options;
  const flags = "format" in destination ? { ...options, formats: [destination.format] } : options;
  const readOnly = options.check === true || options.write === false;
  const renderer = new Renderer({
    options: compilerOptions(flags, config?.defaults),
    creationDate,
    roots,
    pool: { jobs, timeLimit, memoryLimit, root },
    placeOf: hasCache ? cachePlaces(config?.cache || undefined, roots) : undefined,
    readOnly,
  });
  const overrides = Object.values(options.data ?? {});
  const delivery = new Delivery(options, output ?? config?.output, async () => {
    if (specs.length > 1) await refuseOverwrittenInputs(plan, renderer, roots, overrides);
  });
  return {
    options,
    strict: options.strict ?? config?.strict,
    plan,
    everything,
    targets: mine ? everything.filter(({ spec }) => mine.has(spec)) : everything,
    roots,
    creationDate,
    renderer,
    delivery,
    pruner:
      hasCache && !readOnly
        ? new Pruner(cacheFolders(config?.cache || undefined, roots), options.prune === true, output ?? config?.output)
        : undefined,
    places: new EachPlaces(plan, mine ? plan.targets.filter(({ spec }) => !mine.has(spec)) : []),
    /** The figures so far, when they share one file. */
    pages: [] as (() => Promise<Rendering | Job>)[],
  };
}

/** Parts the specs from the Markdown files, and finds the figures in those. */
async function sortOut(files: readonly SpecFile[], inputs: readonly string[], roots: Roots, markdown: boolean) {
  const pages = files.filter(({ name }) => isMarkdown(name));
  const specs = files.filter(({ name }) => !isMarkdown(name));
  if (pages.length === 0) return { specs, embedded: [] };
  if (!markdown) {
    const hint = "Use `plotwright markdown` to render its figures, or `plotwright check` to check them.";
    throw new UsageError("no-specs", `\`${pages[0].name}\` is Markdown, not a spec.`, hint);
  }
  const { embeddedSpecs, refuseEmptySearch } = await import("./markdown/check.ts");
  const embedded = await embeddedSpecs(pages, specs, roots);
  if (specs.length + embedded.length === 0) refuseEmptySearch(inputs);
  return { specs, embedded };
}

function checkLimits({ jobs, timeLimit, memoryLimit }: BuildOptions): void {
  const refuse = (message: string, example: string) => {
    throw new UsageError("invalid-option", message, `Write, for example, \`${example}\`.`);
  };
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1)) {
    refuse("The number of jobs must be a whole number, 1 or more.", "--jobs 4");
  }
  if (timeLimit !== undefined && !(timeLimit > 0)) refuse("The time limit must be above 0 seconds.", "--time-limit 60");
  if (memoryLimit !== undefined && !(memoryLimit > 0)) {
    refuse("The memory limit must be above 0 megabytes.", "--memory-limit 2048");
  }
}

/** Compiles until every override has found a spec, so that a mistyped name writes no wrong figure. */
async function checkOverrides(targets: readonly Target[], renderer: Renderer, options: CompileOptions): Promise<void> {
  const unclaimed = new UnclaimedNames(options);
  for (const target of targets) {
    if (!unclaimed.remain) return;
    unclaimed.offerTo((await renderer.ahead(target)).unused);
  }
  unclaimed.refuse();
}

/** One result, or one for each figure of a spec with `each`. Those are written all together or not at all. */
async function finish(
  target: Target,
  rendering: Rendering,
  run: Awaited<ReturnType<typeof startRun>>,
): Promise<FigureResult[]> {
  const { spec, destination } = target;
  const { inputs, searches, figure, parts, cached = false } = rendering;
  const { check, write = true } = run.options;
  const diagnostics = spec.embedded?.place?.(rendering.diagnostics) ?? [...rendering.diagnostics];
  const result = {
    spec: spec.name,
    failed: false,
    cached,
    diagnostics,
    outputs: [],
    inputs,
    figure,
    ...(searches && { searches }),
  };
  const fails = () => diagnostics.some((diagnostic) => run.strict || isError(diagnostic));
  run.delivery.protect(inputs);
  if (fails()) return [{ ...result, failed: true }];
  let { files } = rendering;
  if (destination.kind === "stream") return [write && !check ? { ...result, stream: files[0] } : result];

  try {
    if (destination.kind === "page") {
      // A scene can't leave its worker, so a page that has kept to the limits there is compiled again here.
      run.pages.push(async () => (rendering.page ? rendering : run.renderer.prepare(target)));
      // A shared file is written with its last page, and only if none is missing.
      if (run.pages.length < run.plan.targets.length) return [result];
      const bound = await bindPages(run.pages, destination.format, run.roots, run.creationDate);
      diagnostics.push(...bound.diagnostics);
      if (fails()) return [{ ...result, failed: true }];
      files = bound.files;
    }
    if (parts) await run.places.reserveBefore(target, (other) => run.renderer.eachValues(other));
    const places = parts?.map(({ each }) => run.places.claim(target, destination, each)) ?? [destination];
    const share = files.length / places.length;
    const placed = files.map((file, index) => ({
      ...file,
      path: pathOf(places[Math.floor(index / share)], file.format),
    }));
    const delivered = await run.delivery.deliver(placed, destination, inputs);
    return places.map((_, index) => {
      const shareOf = <Item>(all: readonly Item[]) => all.slice(index * share, (index + 1) * share);
      const [outputs, part] = [shareOf(delivered), parts?.[index]];
      return {
        ...result,
        ...(part && { each: { column: part.each.column, value: part.each.value }, figure: part.figure }),
        diagnostics: index === 0 ? diagnostics : [],
        failed: outputs.some(({ state }) => state === "stale" || state === "missing"),
        outputs,
        rendered: shareOf(files).map(({ bytes }) => bytes),
      };
    });
  } catch (error) {
    if (error instanceof UsageError) throw error;
    return [{ ...result, failed: true, diagnostics: [...diagnostics, diagnose(error, spec.name)] }];
  }
}
