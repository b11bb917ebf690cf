import { availableParallelism } from "node:os";
import { BUNDLE } from "../cache/build-id.ts";
import { FigureError } from "../errors.ts";
import type { Job, Rendering } from "../job.ts";
import { failure } from "../render.ts";
import { DEPTH, type Limits, Thread } from "./thread.ts";

const DEFAULT_LIMITS: Limits = { timeLimit: 300, memoryLimit: 4096 };
/** Each thread has its own heap, and a container often shows more cores than it may use. */
const MOST_JOBS_UNASKED = 8;

export interface PoolOptions extends Partial<Limits> {
  readonly jobs?: number;
  readonly root?: string;
}

export async function openPool(options: PoolOptions): Promise<Pool> {
  const { location } = await import("./worker.ts");
  // The command's chunks can be run only by its loader.
  return new Pool(BUNDLE ? new URL("../worker.mjs", location).href : location, options);
}

export class Pool {
  readonly jobs: number;
  private readonly filename: string;
  private readonly limits: Limits;
  private readonly root: string | undefined;
  private threads: Thread[] = [];
  private readonly retries = new Set<Thread>();
  private closed = false;
  /** A thread has started, so this installation can run them. */
  proven = false;

  constructor(filename: string, { jobs, root, timeLimit, memoryLimit }: PoolOptions) {
    this.filename = filename;
    this.root = root;
    this.jobs = jobs ?? Math.min(availableParallelism(), MOST_JOBS_UNASKED);
    this.limits = {
      timeLimit: timeLimit ?? DEFAULT_LIMITS.timeLimit,
      memoryLimit: memoryLimit ?? DEFAULT_LIMITS.memoryLimit,
    };
  }

  /** Starts threads until there are `count`. Resolves when they are running, or have failed to. */
  warm(count: number): Promise<unknown> {
    while (this.threads.length < count) this.threads.push(this.startThread());
    return Promise.allSettled(this.threads.map(({ started }) => started));
  }

  /** Gives the job to a running thread with room in its queue, if there is one. */
  offer(job: Job): Promise<Rendering> | undefined {
    if (this.proven) this.threads = this.threads.map((one) => (one.state === "stopped" ? this.startThread() : one));
    const free = this.threads.filter(({ state, load }) => state === "ready" && load < DEPTH);
    const [thread] = free.sort((a, b) => a.load - b.load);
    return thread && this.runOn(thread, job);
  }

  get hasIdleThread(): boolean {
    const busy = this.threads.filter(({ state, load }) => state !== "stopped" && load > 0);
    return busy.length + this.retries.size < this.jobs;
  }

  /** Gives the job to an idle thread, or to a new one. */
  run(job: Job): Promise<Rendering> {
    this.threads = this.threads.filter(({ state }) => state !== "stopped");
    const idle = this.threads.find(({ load }) => load === 0);
    if (!idle) this.warm(this.threads.length + 1);
    return this.runOn(idle ?? this.threads[this.threads.length - 1], job);
  }

  close(): void {
    this.closed = true;
    for (const thread of [...this.threads, ...this.retries]) thread.stop();
  }

  private startThread(): Thread {
    const thread = new Thread(this.filename, this.limits);
    thread.started.then(
      () => {
        this.proven = true;
      },
      () => {},
    );
    return thread;
  }

  private async runOn(thread: Thread, job: Job): Promise<Rendering> {
    try {
      return await thread.run(job, this.root);
    } catch (error) {
      if (error instanceof FigureError || thread.given === 1 || this.closed) {
        return failure(this.explain(error), job.source.file);
      }
    }
    // Another job may have ended the thread or filled its heap, so a figure is blamed only when it was alone.
    const own = this.startThread();
    this.retries.add(own);
    const rendering = await this.runOn(own, job);
    this.retries.delete(own);
    own.stop();
    return rendering;
  }

  private explain(error: unknown): unknown {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== "ERR_WORKER_OUT_OF_MEMORY") return error;
    return new FigureError(
      "memory-limit",
      `The figure passed its memory limit of ${this.limits.memoryLimit} MB.`,
      "Make it simpler, or allow more megabytes with `--memory-limit` or the config's `memoryLimit`.",
    );
  }
}
