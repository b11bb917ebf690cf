import type { CompileOptions as CompilerOptions } from "@plotwright/compiler";
import type { Diagnostic, SourceFile } from "@plotwright/diagnostics";
import { compileSource } from "../compile-spec.ts";
import { diagnose } from "../errors.ts";
import { emit } from "../formats.ts";
import { inputsOf, type Read } from "../host.ts";
import { readSpec } from "../read-spec.ts";
import type { Roots } from "../root.ts";
import type { SpecFile } from "../spec-file.ts";

/** A spec as it was at one moment. */
export interface Snapshot {
  readonly diagnostics: readonly Diagnostic[];
  /** The spec and every file that it read or failed to find. */
  readonly inputs: readonly string[];
  /** The picture, and all that it takes to compile it again away from the disk. Absent after an error. */
  readonly figure?: {
    readonly source: SourceFile;
    readonly options: CompilerOptions;
    readonly reads: readonly Required<Read>[];
    readonly svg: Uint8Array;
    readonly description: string;
    /** Width over height. */
    readonly aspect: number;
  };
}

/** Never throws: a fault becomes a diagnostic. */
export async function takeSnapshot(spec: SpecFile, options: CompilerOptions, roots: Roots): Promise<Snapshot> {
  let inputs = [spec.name];
  try {
    const source = await readSpec(spec, roots);
    const { compilation, diagnostics, reads } = await compileSource(source, options, roots);
    inputs = inputsOf(spec.name, reads);
    if (!compilation?.scene) return { diagnostics, inputs };
    const { scene, output } = compilation;
    const { bytes: svg } = await emit([{ scene, output, origin: { source, options, reads } }], "svg", undefined);
    const done = reads.filter((read): read is Required<Read> => read.bytes !== undefined);
    const { width, height, description = "" } = scene;
    return { diagnostics, inputs, figure: { source, options, reads: done, svg, description, aspect: width / height } };
  } catch (error) {
    return { diagnostics: [diagnose(error, spec.name)], inputs };
  }
}
