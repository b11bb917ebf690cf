import { closeSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { RunError } from "../reporters/faults.ts";

/** A file that grows under a temporary name, and replaces the real one in one step. */
export class Draft {
  private readonly name: string;
  private readonly temporary: string;
  private descriptor: number | undefined;

  constructor(name: string) {
    this.name = name;
    const folder = dirname(resolve(name));
    this.temporary = join(folder, `.plotwright-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    this.attempt(() => {
      mkdirSync(folder, { recursive: true });
      this.descriptor = openSync(this.temporary, "wx");
    });
  }

  append(text: string): void {
    this.attempt(() => writeFileSync(this.descriptor as number, text));
  }

  commit(): void {
    this.attempt(() => {
      this.close();
      renameSync(this.temporary, this.name);
    });
  }

  discard(): void {
    this.close();
    rmSync(this.temporary, { force: true });
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  private attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      const message = `\`${this.name}\` cannot be written (${(error as Error).message.split(",")[0]}).`;
      throw new RunError("write-failed", message, "Check that the place can be written to and that its disk has room.");
    }
  }
}
