import { Tinypool } from "tinypool";
import { FigureError } from "../errors.ts";
import type { Job, Rendering } from "../job.ts";

export interface Limits {
  /** Seconds for a figure. */
  readonly timeLimit: number;
  /** Megabytes of heap for a thread. */
  readonly memoryLimit: number;
}

/** Jobs that a thread may hold, so that it has work while the main thread is busy with a figure of its own. */
export const DEPTH = 4;
const LONGEST_TIMER = 2 ** 31 - 1;

/** A pool of one, so that stopping a figure disturbs no other thread. It is not used again after a fault. */
export class Thread {
  /** The jobs that it holds, and that it has ever been given. */
  load = 0;
  given = 0;
  state: "starting" | "ready" | "stopped" = "starting";
  readonly started: Promise<unknown>;
  private readonly pool: Tinypool;
  private readonly limits: Limits;
  private last: Promise<unknown>;
  private readonly waiting = new Set<(reason: unknown) => void>();

  constructor(filename: string, limits: Limits) {
    this.limits = limits;
    this.pool = new Tinypool({
      filename,
      name: "work",
      minThreads: 1,
      maxThreads: 1,
      concurrentTasksPerWorker: DEPTH + 1,
      useAtomics: false,
      // The stack is about that of the main thread, so that the same specs are too deep for both.
      resourceLimits: { maxOldGenerationSizeMb: limits.memoryLimit, stackSizeMb: 1.2 },
    });
    this.pool.on("error", (error) => this.stop(error));
    const [worker] = this.pool.threads;
    worker.once("error", (error) => this.stop(error));
    worker.once("exit", () => this.stop(new Error("Its thread stopped")));
    this.started = this.send({}).then(() => {
      if (this.state === "starting") this.state = "ready";
    });
    this.last = this.started.catch((error) => this.stop(error));
  }

  /** Rejects with a `FigureError` if the job passes its time limit, and with anything else if the thread ends. */
  run(job: Job, root: string | undefined): Promise<Rendering> {
    const { timeLimit } = this.limits;
    this.load++;
    this.given++;
    let timer: NodeJS.Timeout | undefined;
    let settled = false;
    const result = new Promise<Rendering>((resolve, reject) => {
      const expire = () => {
        const message = `The figure passed its time limit of ${timeLimit} s.`;
        const hint = "Make it simpler, or allow more seconds with `--time-limit` or the config's `timeLimit`.";
        reject(new FigureError("time-limit", message, hint));
        this.stop();
      };
      // Waiting for the thread, or for the jobs ahead, is not the figure's own time.
      this.last.then(() => {
        if (!settled) timer = setTimeout(expire, Math.min(timeLimit * 1000, LONGEST_TIMER));
      });
      this.send({ job, root }).then(resolve, (error) => {
        reject(error);
        this.stop(error);
      });
    }).finally(() => {
      settled = true;
      clearTimeout(timer);
      this.load--;
    });
    this.last = result.catch(() => {});
    return result;
  }

  stop(reason: unknown = new Error("Its thread was stopped")): void {
    if (this.state === "stopped") return;
    this.state = "stopped";
    for (const reject of this.waiting) reject(reason);
    this.pool.destroy().catch(() => {});
  }

  private send(task: object): Promise<Rendering> {
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      this.pool
        .run(task)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }
}
