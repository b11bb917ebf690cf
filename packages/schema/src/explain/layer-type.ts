import { likelyName, type Problem } from "@plotwright/diagnostics";
import { entryOf, error, type MapNode } from "../tree.ts";
import { shown } from "../yaml/quoting.ts";
import { headOf } from "./keys.ts";
import { ourKey, ourValue } from "./other-tools.ts";
import { didYouMean, listed } from "./wording.ts";

/** For a layer whose `type` is absent or is none of `types`. */
export function layerTypeProblem(layer: MapNode, types: readonly string[]): Problem {
  const likelyType = (word: string) => ourValue(word, types) ?? likelyName(word, types);
  const choices = `The types are ${listed(types, "and")}.`;
  const type = entryOf(layer, "type");
  if (type) {
    const word = type.value.kind === "scalar" ? type.value.written : "";
    if (!word) return error("unknown-layer-type", type.key, "`type` must name a layer type.", choices);
    const likely = likelyType(word);
    const message = `There is no layer type ${shown(word)}.`;
    return error("unknown-layer-type", type.value, message, likely ? didYouMean(likely) : choices);
  }
  const slip = layer.entries.find(({ name }) => ourKey(name, ["type"]) ?? likelyName(name, ["type"]));
  if (slip) return error("unknown-key", slip.key, `A layer has no key ${shown(slip.name)}.`, didYouMean("type"));
  const hint = `Add one, as in \`type: ${types[0]}\`. ${choices} If these keys belong to the layer above, remove their \`- \`.`;
  return error("missing-key", headOf(layer), "A layer needs `type`.", hint);
}
