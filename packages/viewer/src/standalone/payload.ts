import type { CompileOptions } from "@plotwright/compiler";
import type { RecordedSearch } from "@plotwright/compiler/internal";
import type { SourceFile } from "@plotwright/diagnostics";

/** Deflated, then in base 64. */
type Packed = string;

/** What `@plotwright/emit-html` puts in a page. */
export interface Payload {
  /** Each calls `plotwrightChunk`. */
  readonly scripts: readonly Packed[];
  /** The JSON of an `EmbeddedFigure`. */
  readonly figure: Packed;
  readonly files: readonly (readonly [string, Packed])[];
  readonly assets: readonly (readonly [string, Packed])[];
  readonly licences: Packed;
}

export interface EmbeddedFigure {
  readonly source: SourceFile;
  readonly options: CompileOptions;
  readonly reads: readonly { readonly written: string; readonly from: string; readonly file: string }[];
  readonly searches?: readonly RecordedSearch[];
}

export async function unpack(packed: Packed): Promise<Uint8Array<ArrayBuffer>> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(inflated).arrayBuffer());
}

export const unpackText = async (packed: Packed) => new TextDecoder().decode(await unpack(packed));
