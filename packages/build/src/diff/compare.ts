import { isDataFormat } from "@plotwright/compiler/internal";
import { countText } from "@plotwright/diagnostics/internal";
import type { Format } from "../formats.ts";
import { largeFileHash } from "./baseline.ts";
import { asPng, comparePixels, decodePair, paintDifference } from "./pixels.ts";

interface Versions {
  readonly path: string;
  readonly format: Format;
  readonly before?: Uint8Array;
  readonly after: Uint8Array;
}

export interface Picture {
  readonly type: string;
  readonly bytes: Uint8Array;
}

export interface Comparison {
  readonly summary: string;
  /** What happened to each output. */
  readonly files: readonly { readonly path: string; readonly finding: string }[];
  /** The output that stands for the figure, if a browser can show any. */
  readonly shown?: {
    readonly path: string;
    readonly before?: Picture;
    readonly after?: Picture;
    readonly difference?: Picture;
  };
}

interface Finding {
  readonly output: Versions;
  readonly verdict: string;
  /** The higher, the more there is to see in this output. */
  readonly interest: number;
  readonly detail?: string;
  paint?(): Promise<Uint8Array>;
}

const PAGED: readonly Format[] = ["pdf", "eps", "ps"];

export const isSame = ({ before, after }: Versions) => before !== undefined && Buffer.compare(before, after) === 0;

export async function compareOutputs(outputs: readonly Versions[]): Promise<Comparison> {
  const findings: Finding[] = [];
  for (const output of outputs) findings.push(await examine(output));
  const files = findings.map(({ output, verdict, detail }) => ({
    path: output.path,
    finding: detail ? `${verdict} (${detail})` : verdict,
  }));
  findings.sort((a, b) => b.interest - a.interest);
  const summary = findings[0].verdict;
  const best = findings.find(({ output }) => !PAGED.includes(output.format) && !isDataFormat(output.format));
  if (!best) return { summary, files };
  const { path, format, before, after } = best.output;
  const shown = {
    path,
    before: before && !best.verdict.startsWith(UNREADABLE) ? await pictureOf(before, format) : undefined,
    after: await pictureOf(after, format),
    difference: best.paint && { type: "image/png", bytes: await best.paint() },
  };
  return { summary, files, shown };
}

const UNREADABLE = "the old file cannot be shown";

async function examine(output: Versions): Promise<Finding> {
  const { format, before, after } = output;
  if (!before) return { output, interest: 1, verdict: "new file", detail: `${countText(after.length)} bytes` };
  if (isSame(output)) return { output, interest: 0, verdict: "unchanged" };
  if (largeFileHash(before)) return { output, interest: 2, verdict: `${UNREADABLE}: it is in Git LFS` };
  const sizes = `${countText(before.length)} → ${countText(after.length)} bytes`;
  if (isDataFormat(format)) return { output, interest: 4, verdict: "source data differ", detail: sizes };
  if (PAGED.includes(format) || format === "bmp" || format === "html") {
    const [old, now] = [pageSize(before), pageSize(after)];
    const detail = old && now && old !== now ? `page ${old} → ${now} pt; ${sizes}` : sizes;
    return { output, interest: 4, verdict: "bytes differ, pixels not compared", detail };
  }
  const pair = await decodePair(before, after, format);
  if (!pair) return { output, interest: 2, verdict: `${UNREADABLE}: it is damaged or too large`, detail: sizes };
  const difference = comparePixels(...pair);
  if (difference.changed === 0) return { output, interest: 3, verdict: "bytes differ, pixels don't", detail: sizes };
  const [old, now] = pair.map(({ width, height }) => `${width} × ${height}`);
  return {
    output,
    interest: 5,
    verdict: `${percent(difference.changed / difference.total)} of pixels changed`,
    detail: `${countText(difference.changed)} of ${countText(difference.total)}; ${old === now ? "" : `resized, ${old} → ${now} px; `}${sizes}`,
    paint: () => paintDifference(pair[1], difference),
  };
}

function percent(share: number): string {
  if (share < 1e-4) return "under 0.01%";
  if (share > 0.999 && share < 1) return "over 99.9%";
  return `${Number((100 * share).toFixed(share < 0.01 ? 2 : 1))}%`;
}

/** The size of the first page of a PDF or PostScript file, where that stands in plain text. */
function pageSize(bytes: Uint8Array): string | undefined {
  const box = /(?:\/MediaBox ?\[|%%BoundingBox:) ?0 0 ([\d.]{1,12}) ([\d.]{1,12})/;
  const match = box.exec(Buffer.from(bytes).toString("latin1"));
  return match
    ?.slice(1)
    .map((side) => Number(Number(side).toFixed(1)))
    .join(" × ");
}

async function pictureOf(bytes: Uint8Array, format: Format): Promise<Picture | undefined> {
  if (format !== "tiff") return { type: format === "svg" ? "image/svg+xml" : `image/${format}`, bytes };
  const png = await asPng(bytes);
  return png && { type: "image/png", bytes: png };
}
