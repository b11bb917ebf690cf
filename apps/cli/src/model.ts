import type { BuildOptions } from "@plotwright/build";
import type { CommandName, FlagName } from "./commands.ts";

export const REPORTERS = ["pretty", "json", "github", "sarif"] as const;

export type ReporterName = (typeof REPORTERS)[number];

export interface CommandLine {
  /** As typed. */
  readonly args: readonly string[];
  readonly command?: CommandName;
  readonly inputs: readonly string[];
  readonly options: BuildOptions;
  /** Each flag with every value that it was given. */
  readonly given: Readonly<Partial<Record<FlagName, string[]>>>;
  readonly reporter: ReporterName;
  readonly quiet: boolean;
  readonly help: boolean;
  readonly version: boolean;
}
