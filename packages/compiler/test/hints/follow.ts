import { isMap, parseDocument } from "yaml";

/** Code in a hint: between single backticks, or between double ones where it holds a backtick. */
const CODE = /`` (.+?) ``|`([^`]+)`/g;

/** Each `key: value` or `{key: value}` that a hint shows. */
export const settingsIn = (hint) =>
  Array.from(hint.matchAll(CODE), ([, double, single]) => double ?? single).filter((code) => /^\{?[\w.]+: /.test(code));

const pathOf = (place) => (place === "" ? [] : place.split("."));

function merge(document, path, node) {
  if (isMap(node) && (path.length === 0 || isMap(document.getIn(path))))
    for (const { key, value } of node.items) merge(document, [...path, key.value], value);
  else document.setIn(path, node);
}

/**
 * A spec with a setting written in `at` a dotted path. `drop` has the keys that it replaces, `fill` the values of its
 * placeholders, and `along` what the hint asks for in words, at `alongAt` if elsewhere. `isBefore` makes it a new item of a list.
 * The spec is edited as YAML, so that 3.10 keeps its spelling.
 */
export function withSetting(spec, setting, { at, drop = [], fill = {}, along, alongAt = at, isRemoved, isBefore }) {
  const document = parseDocument(spec);
  const filled = Object.entries(fill).reduce((text, [blank, value]) => text.replace(blank, value), setting);
  const { contents, errors } = parseDocument(filled);
  if (errors.length > 0) throw new Error(`\`${filled}\` is not YAML.`);
  for (const place of [drop].flat()) document.deleteIn(pathOf(place));
  if (isRemoved) for (const { key } of contents.items) document.deleteIn([...pathOf(at), key.value]);
  else if (isBefore) document.getIn(pathOf(at).slice(0, -1)).items.splice(Number(pathOf(at).at(-1)), 0, contents);
  else merge(document, pathOf(at), contents);
  if (along) merge(document, pathOf(alongAt), parseDocument(along).contents);
  return document.toString();
}

export const [FIGURE, LAYER, SECOND_LAYER, SOURCE] = ["", "layers.0", "layers.1", "data"];

/** For a setting that the hint gives along with the one before it, and not as another way. */
export const also = (at) => ({ at, isAlso: true });

/** For a setting that the hint says to take out. */
export const outOf = (at) => ({ at, isRemoved: true });
