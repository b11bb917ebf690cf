import { dirname, extname, resolve } from "node:path";
import { type Destination, identityOf } from "./destinations.ts";
import { FigureError } from "./errors.ts";
import { formatNamed } from "./formats.ts";
import type { Rendering } from "./job.ts";
import type { BuildOptions, FigureResult } from "./model.ts";
import { displayName, isInside, realPath } from "./paths.ts";
import { hasDataEnding, holdsOtherData } from "./source-data/own-files.ts";
import { compareWithDisk, sweepDrafts, writeFailure, writeFiles } from "./write-files.ts";

/** Takes finished figures to the disk, or compares them with it. */
export class Delivery {
  private readonly options: BuildOptions;
  private readonly outputFolder: string | undefined;
  private beforeFirstWrite: (() => Promise<void>) | undefined;
  private readonly swept = new Set<string>();
  /** Inputs are traced to their real places only when there is something to write. */
  private readonly untraced = new Set<string>();
  private readonly inputs = new Set<string>();

  constructor(options: BuildOptions, outputFolder: string | undefined, beforeFirstWrite: () => Promise<void>) {
    this.options = options;
    this.outputFolder = outputFolder && realPath(resolve(outputFolder));
    this.beforeFirstWrite = beforeFirstWrite;
  }

  protect(names: readonly string[]): void {
    for (const name of names) this.untraced.add(name);
  }

  async deliver(
    rendered: readonly (Rendering["files"][number] & { readonly path: string })[],
    destination: Exclude<Destination, { kind: "stream" }>,
    ownInputs: readonly string[],
  ): Promise<FigureResult["outputs"]> {
    const { check, write = true } = this.options;
    const files = rendered.map(({ path, format, bytes }) => {
      return { path, format, bytes, state: write || check ? compareWithDisk({ path, bytes }) : ("unwritten" as const) };
    });
    const changed = files.filter(({ state }) => state !== "unchanged");
    if (changed.length > 0) {
      for (const { path } of changed) if (hasDataEnding(path)) guardData(path, ownInputs);
      await this.beforeFirstWrite?.();
      this.beforeFirstWrite = undefined;
      for (const { path } of changed) this.guard(path, destination.kind === "stem" && !destination.besideSpec);
    }
    const writes = write && !check;
    if (writes) {
      const folder = dirname(destination.path);
      if (!this.swept.has(folder)) sweepDrafts(folder);
      this.swept.add(folder);
      writeFiles(changed);
    }
    return files.map(({ path, format, bytes, state }) => ({
      path: displayName(path),
      format,
      size: bytes.length,
      state: writes && state !== "unchanged" ? "written" : state,
    }));
  }

  private guard(path: string, mirrored: boolean): void {
    for (const name of this.untraced) {
      // Only a file with the ending of a picture is at risk here, so a large batch keeps few of its inputs.
      for (const input of [resolve(name), realPath(resolve(name))]) {
        if (formatNamed(extname(input).slice(1)) && !hasDataEnding(input)) this.inputs.add(identityOf(input));
      }
    }
    this.untraced.clear();
    if (this.inputs.has(identityOf(path))) throw overwritesInput(path);
    if (mirrored && this.outputFolder && !isInside(this.outputFolder, realPath(dirname(path)))) {
      throw writeFailure(path, "a symbolic link leads out of the output folder");
    }
  }
}

function overwritesInput(path: string): FigureError {
  const message = `Writing \`${displayName(path)}\` would overwrite an input.`;
  return new FigureError("output-overwrites-input", message, "Rename the input, or write elsewhere with `-o`.");
}

/** Source data may replace only other source data, and not those that their figure reads. */
function guardData(path: string, inputs: readonly string[]): void {
  const place = identityOf(realPath(path));
  if (inputs.some((name) => identityOf(realPath(resolve(name))) === place)) throw overwritesInput(path);
  if (!holdsOtherData(path)) return;
  const message = `Writing \`${displayName(path)}\` would overwrite data that Plotwright did not write.`;
  throw new FigureError("output-overwrites-input", message, "Move or remove that file, or write elsewhere with `-o`.");
}
