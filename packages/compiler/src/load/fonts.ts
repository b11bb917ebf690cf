import type { Site } from "@plotwright/diagnostics";
import type { Spec } from "@plotwright/schema";
import { createTypesetter, type FontFamily, readFontFile, type Typesetter } from "@plotwright/text";
import type { Host } from "../host.ts";

type ReadFile = (path: string, site: Site) => Uint8Array | undefined;

const FACES = ["regular", "bold", "italic", "boldItalic"] as const;
/** Keys of a figure, a panel or a layer. */
const NEVER_MARKUP = ["$schema", "data", "define", "fonts", "output", "description"];

const typesetters = new WeakMap<Host["readAsset"], Typesetter>();

/** A typesetter that knows the figure's own fonts, and is ready for its maths. */
export async function typesetterFor(spec: Spec, host: Host, readFile: ReadFile, site: Site): Promise<Typesetter> {
  const shared = typesetters.get(host.readAsset) ?? createTypesetter((name) => host.readAsset(name));
  typesetters.set(host.readAsset, shared);
  await shared.prepare(textsWithDollars(spec));
  return spec.fonts ? shared.withFonts(await readFamilies(spec.fonts, readFile, site.at("fonts"))) : shared;
}

/** A family whose files are at fault keeps its name, so that its uses are not reported too. */
async function readFamilies(fonts: NonNullable<Spec["fonts"]>, readFile: ReadFile, site: Site) {
  const families: [string, FontFamily][] = [];
  for (const [name, paths] of Object.entries(fonts)) {
    const family: FontFamily = {};
    for (const face of FACES) {
      const path = paths[face];
      const bytes = path === undefined ? undefined : readFile(path, site.at(name, face));
      if (!bytes) continue;
      const read = await readFontFile(bytes);
      if ("problem" in read) site.at(name, face).report(read.problem);
      else family[face] = read.font;
    }
    families.push([name, family]);
  }
  return Object.fromEntries(families);
}

/** Every string that may be markup. Looking everywhere else means that no kind of label can be forgotten. */
function textsWithDollars(value: unknown, found: string[] = []): string[] {
  if (typeof value === "string") {
    if (value.includes("$")) found.push(value);
  } else if (Array.isArray(value)) for (const item of value) textsWithDollars(item, found);
  else if (typeof value === "object" && value !== null) {
    const isPart = "type" in value || "layers" in value || "panels" in value;
    for (const [key, inner] of Object.entries(value)) {
      if (!(isPart && NEVER_MARKUP.includes(key))) textsWithDollars(inner, found);
    }
  }
  return found;
}
