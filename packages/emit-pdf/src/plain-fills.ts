import { type Color, type Path, type PathNode, type SceneNode, Verb } from "@plotwright/scene";
import { colorOperands } from "./operators.ts";
import type { Resources } from "./resources.ts";

type PlainFill = PathNode & { readonly fill: Color };

/** Within this, a coordinate in hundredths is a small integer. */
const LARGEST = 1e7;
const CODE = { space: 32, newline: 10, minus: 45, point: 46, zero: 48, l: 108, m: 109, f: 102 };

/** A filled polygon and nothing more, as the faces of a surface are. */
export function isPlainFill(node: SceneNode | undefined): node is PlainFill {
  if (node?.kind !== "path" || !node.fill || node.stroke || node.fillRule === "evenodd") return false;
  const { verbs, coordinates } = node.path;
  // Curves have more than a point to each verb.
  let points = 0;
  for (let at = 0; at < verbs.length; at++) if (verbs[at] !== Verb.close) points++;
  if (points < 2 || 2 * points !== coordinates.length) return false;
  for (let at = 1; at < verbs.length; at++) if (verbs[at - 1] === Verb.close && verbs[at] === Verb.line) return false;
  for (let at = 0; at < coordinates.length; at++) if (!(Math.abs(coordinates[at]) < LARGEST)) return false;
  return true;
}

/** Paints many in one graphics state. Digits go straight into bytes, since making strings of them takes far longer. */
export function drawPlainFills(nodes: readonly PlainFill[], resources: Resources): string {
  const bytes = Buffer.allocUnsafe(nodes.reduce((sum, { path }) => sum + 64 + 14 * path.coordinates.length, 0));
  const colors = new Map<number, Uint8Array>();
  let opacity = 1;
  let end = 0;
  for (const { fill, path } of nodes) {
    if (fill.a !== opacity) end += bytes.write(resources.opacity(fill.a), end, "latin1");
    opacity = fill.a;
    const key = (fill.r << 16) | (fill.g << 8) | fill.b;
    const color = colors.get(key) ?? Buffer.from(`${colorOperands(fill)} rg `.replaceAll("0.", "."), "latin1");
    colors.set(key, color);
    bytes.set(color, end);
    end = writePolygon(bytes, end + color.length, path);
  }
  return `q\n${bytes.toString("latin1", 0, end)}Q\n`;
}

/** Filling closes a path by itself. */
function writePolygon(bytes: Uint8Array, start: number, { verbs, coordinates }: Path): number {
  let end = start;
  for (let index = 0, at = 0; index < verbs.length; index++) {
    if (verbs[index] === Verb.close) continue;
    end = writeNumber(bytes, end, coordinates[at++]);
    end = writeNumber(bytes, end, coordinates[at++]);
    bytes[end++] = verbs[index] === Verb.move ? CODE.m : CODE.l;
    bytes[end++] = CODE.space;
  }
  bytes[end++] = CODE.f;
  bytes[end++] = CODE.newline;
  return end;
}

function writeNumber(bytes: Uint8Array, start: number, value: number): number {
  let end = start;
  const signed = Math.round(value * 100) | 0;
  if (signed < 0) bytes[end++] = CODE.minus;
  const hundredths = Math.abs(signed);
  let place = 100;
  while (place * 10 <= hundredths) place *= 10;
  for (; place >= 100 || (place >= 1 && hundredths % (place * 10) !== 0); place = (place / 10) | 0) {
    if (place === 10) bytes[end++] = CODE.point;
    bytes[end++] = CODE.zero + (((hundredths / place) | 0) % 10);
  }
  bytes[end++] = CODE.space;
  return end;
}
