import { concatenate, latin1, unreadable, viewOf } from "./bytes.ts";

export interface Jpeg {
  /** As stored, before any turn. */
  readonly width: number;
  readonly height: number;
  readonly components: number;
  /** Adobe's files store CMYK inverted. */
  readonly isAdobe: boolean;
  /** EXIF's number, 1 to 8. */
  readonly orientation: number;
  /** The file without its metadata, so that no renderer turns or recolours it by itself. */
  readonly bytes: Uint8Array;
}

const Marker = { tables: 0xdb, scan: 0xda, end: 0xd9, jfif: 0xe0, exif: 0xe1, adobe: 0xee } as const;

/** Checks a file's structure. The compressed pixels are left as they are. */
export function readJpeg(bytes: Uint8Array): Jpeg {
  if (bytes[0] !== 0xff || bytes[1] !== 0xd8) throw unreadable("JPEG", "it does not start as a JPEG file does");
  const damaged = () => unreadable("JPEG", "its data is damaged");
  const kept = [bytes.subarray(0, 2)];
  const seen = new Set<number>();
  let frame: Pick<Jpeg, "width" | "height" | "components"> | undefined;
  let orientation: number | undefined;
  for (let at = 2; at + 2 <= bytes.length; ) {
    if (bytes[at] !== 0xff) throw damaged();
    const marker = bytes[at + 1];
    if (marker === 0xff) {
      at++;
      continue;
    }
    if (marker === Marker.end) {
      if (!(frame && seen.has(Marker.scan) && seen.has(Marker.tables))) throw damaged();
      kept.push(bytes.subarray(at, at + 2));
      return { ...frame, isAdobe: seen.has(Marker.adobe), orientation: orientation ?? 1, bytes: concatenate(kept) };
    }
    let end = at + 2 + ((bytes[at + 2] << 8) | bytes[at + 3]);
    if (end > bytes.length) break;
    const data = bytes.subarray(at + 4, end);
    if (marker >> 4 === 0xc && marker !== 0xc4) {
      if (marker > 0xc2 || data[0] !== 8) throw unreadable("JPEG", "it is not an 8-bit baseline or progressive file");
      frame = { height: (data[1] << 8) | data[2], width: (data[3] << 8) | data[4], components: data[5] };
      if (!(frame.width && frame.height && [1, 3, 4].includes(frame.components))) throw damaged();
    }
    if (marker === Marker.exif && latin1(data.subarray(0, 4)) === "Exif") {
      orientation ??= orientationIn(data.subarray(6));
    }
    if (marker === Marker.scan) end = endOfScan(bytes, end);
    if (marker <= Marker.jfif || marker === Marker.adobe) kept.push(bytes.subarray(at, end));
    seen.add(marker);
    at = end;
  }
  throw unreadable("JPEG", "the file is cut short");
}

/** The next marker that is neither an escaped byte nor a restart. */
function endOfScan(bytes: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const next = bytes[at + 1];
    if (next !== 0 && next !== 0xff && (next & 0xf8) !== 0xd0) return at;
  }
  return bytes.length;
}

/** Like viewers, takes damaged metadata to say nothing. */
function orientationIn(tiff: Uint8Array): number | undefined {
  if (tiff.length < 8) return undefined;
  const [view, isLittle] = [viewOf(tiff), tiff[0] === 0x49];
  const start = view.getUint32(4, isLittle) + 2;
  if (start > tiff.length) return undefined;
  const end = Math.min(tiff.length, start + 12 * view.getUint16(start - 2, isLittle));
  for (let at = start; at + 12 <= end; at += 12) {
    const value = view.getUint16(at + 8, isLittle);
    if (view.getUint16(at, isLittle) === 0x112 && value >= 1 && value <= 8) return value;
  }
  return undefined;
}
