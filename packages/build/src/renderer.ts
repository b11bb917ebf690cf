import type { SourceFile } from "@plotwright/diagnostics";
import { lookUp } from "./cache/index.ts";
import { eachValuesOf } from "./compile-spec.ts";
import type { Target } from "./destinations.ts";
import { takesMany } from "./each-names.ts";
import type { CachePlace, Job, Rendering } from "./job.ts";
import { readSpec } from "./read-spec.ts";
import { failure, render } from "./render.ts";
import type { Roots } from "./root.ts";
import type { SpecFile } from "./spec-file.ts";
import type { Pool, PoolOptions } from "./workers/pool.ts";

interface RendererOptions extends Pick<Job, "options" | "creationDate"> {
  readonly roots: Roots;
  readonly pool: PoolOptions;
  readonly placeOf?: (job: Job) => CachePlace | undefined;
  /** Reads the cache, and adds nothing to it. */
  readonly readOnly: boolean;
}

/** Finished figures that may wait for a slow one ahead of them. It keeps memory flat. */
const MOST_WAITING = 64;
/** The work that must remain for each new thread, which starts with cold code. */
const MILLISECONDS_FOR_A_THREAD = 700;
/** In a shorter batch V8's optimiser keeps a core busy, and a thread that took it would gain nothing. */
const MILLISECONDS_FOR_LAST_CORE = 8000;
/** The main thread leaves figures this slow to workers, where the limits hold, and only hands them out. */
const SLOW_MILLISECONDS = 250;
/** Until this much work is done, times tell more about cold code than about the figures. */
const SAMPLE_MILLISECONDS = 120;
/** The most that the first figure is likely to spend on loading code and fonts. */
const LOADING_MILLISECONDS = 600;
const FORMATS = { stream: "first", page: "none", file: "all", stem: "all" } as const;

interface Slot {
  readonly target: Target;
  rendering?: Rendering;
}

/** Gets each figure from the cache, the main thread or a worker, whichever is quickest and keeps to the limits. */
export class Renderer {
  private readonly settings: RendererOptions;
  private readonly early = new Map<Target, Rendering>();
  private pool: Pool | undefined;
  private standardInput: Promise<SourceFile> | undefined;
  /** Only a worker can be stopped, so a limit that was asked for sends every figure to one. */
  private workersOnly: boolean;
  private readonly pace = { seen: 0, built: 0, milliseconds: 0 };

  constructor(settings: RendererOptions) {
    this.settings = settings;
    this.workersOnly = settings.pool.timeLimit !== undefined || settings.pool.memoryLimit !== undefined;
  }

  source(spec: SpecFile): Promise<SourceFile> {
    if (spec.embedded?.source) return Promise.resolve(spec.embedded.source);
    if (spec.path) return readSpec(spec, this.settings.roots);
    this.standardInput ??= readSpec(spec, this.settings.roots);
    return this.standardInput;
  }

  /** The rendering if it is at hand, else the job that makes it. */
  async prepare(target: Target): Promise<Rendering | Job> {
    const known = target.spec.embedded?.failure ?? this.early.get(target);
    if (known) return known;
    const { creationDate, placeOf, readOnly, roots } = this.settings;
    const options = { ...this.settings.options, each: target.spec.embedded?.each };
    try {
      const source = await this.source(target.spec);
      const many = target.spec.embedded ? undefined : takesMany(target.destination) ? "apart" : "together";
      const bare: Job = { source, options, creationDate, formats: FORMATS[target.destination.kind], many };
      const job = { ...bare, cache: bare.formats === "none" ? undefined : placeOf?.(bare) };
      return lookUp(job, roots) ?? (readOnly ? bare : job);
    } catch (error) {
      return failure(error, target.spec.name);
    }
  }

  /** The figures that a spec's `each` would make. */
  async eachValues({ spec }: Target): ReturnType<typeof eachValuesOf> {
    const source = await this.source(spec).catch(() => undefined);
    return source && eachValuesOf(source, this.settings.options, this.settings.roots);
  }

  /** Renders a figure ahead of its turn, to learn something about it. */
  async ahead(target: Target): Promise<Rendering> {
    const job = await this.prepare(target);
    if (!("source" in job)) return job;
    const rendering = await (this.workersOnly ? (await this.openPool()).run(job) : render(job, this.settings.roots));
    if (this.early.size < MOST_WAITING) this.early.set(target, rendering);
    return rendering;
  }

  async *inOrder(targets: readonly Target[]): AsyncGenerator<[Target, Rendering], void> {
    const slots: Slot[] = [];
    let wake = () => {};
    const watch = (slot: Slot, work: Promise<Rendering>) =>
      work.then((rendering) => {
        slot.rendering = rendering;
        wake();
      });
    for (let next = 0; next < targets.length || slots.length > 0; ) {
      const [first] = slots;
      const full = slots.length >= MOST_WAITING || (this.workersOnly && this.pool?.hasIdleThread === false);
      if (first?.rendering) {
        slots.shift();
        yield [first.target, first.rendering];
      } else if (next === targets.length || full) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      } else {
        const slot: Slot = { target: targets[next++] };
        slots.push(slot);
        const job = await this.prepare(slot.target);
        this.early.delete(slot.target);
        this.pace.seen++;
        if (!("source" in job)) slot.rendering = job;
        else if (this.workersOnly) watch(slot, (await this.openPool()).run(job));
        else {
          const taken = this.pool?.offer(job);
          if (taken) watch(slot, taken);
          else slot.rendering = await this.renderHere(job, targets.length - next);
        }
      }
    }
  }

  close(): void {
    this.pool?.close();
  }

  private async renderHere(job: Job, remaining: number): Promise<Rendering> {
    const { pace, settings } = this;
    const start = process.uptime();
    const rendering = await render(job, settings.roots);
    const loading = pace.built++ === 0 ? LOADING_MILLISECONDS : 0;
    pace.milliseconds += Math.max(0, (process.uptime() - start) * 1000 - loading);
    if (job.formats === "none" || settings.pool.jobs === 1 || pace.milliseconds < SAMPLE_MILLISECONDS) return rendering;

    const each = pace.milliseconds / Math.max(1, pace.built - 1);
    if (this.pool) {
      // Lets in the answers of the workers.
      await new Promise(setImmediate);
      this.workersOnly = each > SLOW_MILLISECONDS && this.pool.proven;
      return rendering;
    }
    const toBuild = (remaining * pace.built) / pace.seen;
    let worthwhile = Math.floor(Math.min((each * toBuild) / MILLISECONDS_FOR_A_THREAD, toBuild - 1));
    const isBrief = each <= SLOW_MILLISECONDS && each * toBuild < MILLISECONDS_FOR_LAST_CORE;
    if (worthwhile > 0 && isBrief && settings.pool.jobs === undefined) {
      worthwhile = Math.min(worthwhile, (await import("node:os")).availableParallelism() - 2);
    }
    if (worthwhile > 0) {
      const pool = await this.openPool();
      const started = pool.warm(Math.min(worthwhile, pool.jobs - 1));
      if (each > SLOW_MILLISECONDS) {
        await started;
        this.workersOnly = pool.proven;
      }
    }
    return rendering;
  }

  private async openPool(): Promise<Pool> {
    this.pool ??= await (await import("./workers/pool.ts")).openPool(this.settings.pool);
    return this.pool;
  }
}
