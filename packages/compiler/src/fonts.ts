import type { Site } from "@plotwright/diagnostics";
import type { Spec } from "@plotwright/schema";
import type { Typesetter } from "@plotwright/text";
import { type Host, typesetterFor as shared } from "./host.ts";

export async function typesetterFor(_spec: Spec, host: Host, _readFile: (path: string, site: Site) => Uint8Array | undefined, _site: Site): Promise<Typesetter> {
  return shared(host);
}
