import { isMap, isScalar, isSeq, parseDocument } from "yaml";
import { childOf, formsAt, formsOf, type Path, type Schema } from "./schema-walk.ts";

interface Suggestion {
  readonly kind: "key" | "value";
  readonly label: string;
  /** What to write. */
  readonly apply: string;
  readonly description?: string;
}

/** Stands for the word being typed, so that the parser can say where that is. */
const CURSOR = "__cursor__";

function findCursor(node: unknown, path: Path = []): { path: Path; isKey: boolean } | undefined {
  if (isScalar(node)) return node.value === CURSOR ? { path, isKey: false } : undefined;
  if (isSeq(node)) return node.items.map((item, index) => findCursor(item, [...path, index])).find(Boolean);
  if (!isMap(node)) return undefined;
  return node.items
    .map(({ key, value }) =>
      String(key) === CURSOR ? { path, isKey: true } : findCursor(value, [...path, String(key)]),
    )
    .find(Boolean);
}

/** What the schema allows at `offset`, to replace the text from `from` up to there. */
export function suggest(schema: Schema, text: string, offset: number): { from: number; suggestions: Suggestion[] } {
  const line = text.slice(text.slice(0, offset).lastIndexOf("\n") + 1, offset);
  const lead = line.replace(/\w[\w-]*$/, "");
  const from = offset - (line.length - lead.length);
  const rest = text.slice(offset).replace(/^[\w-]+/, "");
  const hasColon = /^ *:/.test(rest);
  const isBare = /^ *(- +)*$/.test(lead) && !hasColon;

  // A word alone on its line may become a key or a value, so both readings are tried.
  const suggestions = (isBare ? [`${CURSOR}: `, CURSOR] : [CURSOR]).flatMap((word) => {
    const document = parseDocument(text.slice(0, from) + word + rest);
    const place = findCursor(document.contents);
    if (!place) return [];
    const spec = plainValue(document);
    const forms = formsAt(schema, spec, place.path);
    if (!place.isKey) return valuesOf(schema, forms, place.path);
    return keysOf(forms, place.path.reduce(childOf, spec), hasColon ? "" : ": ");
  });
  const isFirst = (one: Suggestion, at: number) => suggestions.findIndex(({ apply }) => apply === one.apply) === at;
  return { from, suggestions: suggestions.filter(isFirst) };
}

function plainValue(document: ReturnType<typeof parseDocument>): unknown {
  try {
    return document.toJS();
  } catch {
    // An alias may not have its anchor yet.
    return undefined;
  }
}

function keysOf(forms: Schema[], mapping: unknown, colon: string): Suggestion[] {
  return forms
    .flatMap((form) => Object.entries(form.properties ?? {}))
    .filter(([label]) => childOf(mapping, label) === undefined)
    .map(([label, { description }]) => ({ kind: "key", label, apply: label + colon, description }));
}

function valuesOf(root: Schema, forms: Schema[], path: Path): Suggestion[] {
  const isLayerType = path.at(-1) === "type" && path.at(-3) === "layers";
  const layerDescription = (type: string) =>
    formsOf(root, { $ref: `${type}Layer` }).find((form) => form.properties)?.properties?.type.description;
  return forms.flatMap((form) => {
    const values = [...(form.enum ?? []), form.const, ...([form.type].flat().includes("boolean") ? [true, false] : [])];
    return values
      .filter((value) => value !== undefined)
      .map((value): Suggestion => {
        const label = String(value);
        const apply = typeof value !== "string" || /^\w[\w -]*$/.test(label) ? label : JSON.stringify(label);
        return {
          kind: "value",
          label,
          apply,
          description: isLayerType ? layerDescription(label) : forms[0].description,
        };
      });
  });
}
