import type { Scene } from "@plotwright/scene";
import { Definitions, PREFIX } from "../definitions.ts";
import { documentMarkup } from "../document.ts";
import { nodesMarkup } from "../nodes.ts";
import { LiveFonts } from "./fonts.ts";
import { liveTextMarkup } from "./text.ts";

export async function editableDocument(scene: Scene): Promise<string> {
  const definitions = new Definitions();
  const fonts = new LiveFonts();
  let groups = 0;
  const body = nodesMarkup(scene.children, definitions, {
    text: (node) => liveTextMarkup(node, definitions, fonts),
    groupId: (name) => `${name.replace(/\W+/g, "_").replace(/^\d/, "_$&").slice(0, 40)}-${PREFIX}${groups++}`,
  });
  return documentMarkup(scene, (await fonts.styleMarkup()) + definitions.markup(), body);
}
