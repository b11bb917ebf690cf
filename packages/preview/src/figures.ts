import { createHash } from "node:crypto";
import type { LiveProject, Snapshot } from "@plotwright/build/internal";
import type { FigureState, GoodFigure } from "./protocol.ts";

type Figure = NonNullable<Snapshot["figure"]>;

interface Kept {
  readonly figure: Figure;
  readonly good: GoodFigure;
}

/** Keeps the last good version of each spec. It is the only source of users' bytes, and it never opens a path. */
export class Figures {
  readonly #project: LiveProject;
  readonly #kept = new Map<string, Kept>();

  constructor(project: LiveProject) {
    this.#project = project;
  }

  async state(name: string): Promise<FigureState | undefined> {
    const pending = this.#project.snapshot(name);
    if (!pending) return undefined;
    const { diagnostics, figure } = await pending;
    if (figure && figure !== this.#kept.get(name)?.figure) this.#kept.set(name, { figure, good: describe(figure) });
    return { diagnostics, good: this.#kept.get(name)?.good };
  }

  picture(name: string): Uint8Array | undefined {
    return this.#kept.get(name)?.figure.svg;
  }

  file(name: string, hash: string): Uint8Array | undefined {
    const kept = this.#kept.get(name);
    return kept?.figure.reads[kept.good.files.findIndex((file) => file.hash === hash)]?.bytes;
  }

  forgetDeleted(): void {
    const names = new Set(this.#project.specs.map(({ name }) => name));
    for (const name of this.#kept.keys()) if (!names.has(name)) this.#kept.delete(name);
  }
}

function describe({ source, options, description, aspect, reads, searches, each }: Figure): GoodFigure {
  const files = reads.map(({ bytes, ...read }) => ({ ...read, hash: hashOf(bytes) }));
  return {
    id: hashOf(JSON.stringify([source, options, files, searches])),
    source,
    options,
    description,
    aspect,
    files,
    searches,
    each,
  };
}

const hashOf = (content: string | Uint8Array) => createHash("sha256").update(content).digest("hex").slice(0, 32);
