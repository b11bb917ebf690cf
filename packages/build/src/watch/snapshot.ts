import type { CompileOptions as CompilerOptions } from "@plotwright/compiler";
import type { RecordedSearch } from "@plotwright/compiler/internal";
import type { Diagnostic, SourceFile } from "@plotwright/diagnostics";
import { compileSource, eachValuesOf } from "../compile-spec.ts";
import { diagnose } from "../errors.ts";
import type { FileSearch } from "../file-search.ts";
import { emit } from "../formats.ts";
import { inputsOf, type Read } from "../host.ts";
import { readSpec } from "../read-spec.ts";
import type { Roots } from "../root.ts";
import type { SpecFile } from "../spec-file.ts";

type Done = Required<Pick<Read, "written" | "from" | "file" | "bytes">>;

/** A spec as it was at one moment. */
export interface Snapshot {
  readonly diagnostics: readonly Diagnostic[];
  /** The spec and every file that it read or failed to find. */
  readonly inputs: readonly string[];
  readonly searches?: readonly FileSearch[];
  /** The picture, and all that it takes to compile it again away from the disk. Absent after an error. */
  readonly figure?: {
    readonly source: SourceFile;
    readonly options: CompilerOptions;
    readonly reads: readonly Done[];
    readonly searches: readonly RecordedSearch[];
    /** With `output.each`. The options choose the first value. */
    readonly each?: { readonly column: string; readonly values: readonly string[] };
    readonly svg: Uint8Array;
    readonly description: string;
    /** Width over height. */
    readonly aspect: number;
  };
}

/** Never throws: a fault becomes a diagnostic. */
export async function takeSnapshot(spec: SpecFile, given: CompilerOptions, roots: Roots): Promise<Snapshot> {
  let needs: Pick<Snapshot, "inputs" | "searches"> = { inputs: [spec.name] };
  try {
    const source = await readSpec(spec, roots);
    const each = await eachValuesOf(source, given, roots);
    const options = { ...given, each: each?.values[0] };
    const { compilation, diagnostics, reads } = await compileSource(source, options, roots);
    needs = inputsOf(spec.name, reads);
    if (!compilation?.scene) return { diagnostics, ...needs };
    const { scene, output } = compilation;
    const { bytes: svg } = await emit([{ scene, output, origin: { source, options, reads } }], "svg", undefined);
    const done = reads.filter((read): read is Done => read.bytes !== undefined);
    const searches = reads.flatMap(({ written, from, found }) => (found ? [{ written, from, paths: found }] : []));
    const { width, height, description = "" } = scene;
    return {
      diagnostics,
      ...needs,
      figure: { source, options, reads: done, searches, each, svg, description, aspect: width / height },
    };
  } catch (error) {
    return { diagnostics: [diagnose(error, spec.name)], ...needs };
  }
}
