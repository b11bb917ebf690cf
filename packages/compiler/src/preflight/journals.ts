import type { Format } from "../spec/output.ts";

/** Only what was read on the publisher's own pages. docs/journals.md also has the values that may not warn. */
export interface Journal {
  readonly name: string;
  /** Millimetres. */
  readonly width?: { readonly columns: readonly number[] } | { readonly min: number; readonly max: number };
  readonly maxHeight?: number;
  /** Points. `slack` is allowed on either side of sizes that are stated as approximate. */
  readonly text: { readonly min: number; readonly max?: number; readonly slack?: number; readonly script?: number };
  readonly fonts?: readonly string[];
  readonly thinnestLine?: number;
  /** `min` is for any pixels; `mixed` and `lineArt` are for a whole figure, with colour and without. */
  readonly dpi: { readonly min: number; readonly mixed?: number; readonly lineArt?: number; readonly max?: number };
  readonly formats?: readonly Format[];
  readonly liveText?: boolean;
  readonly outlinedEps?: boolean;
  readonly compressedTiff?: boolean;
}

/** By the name of the theme. */
export const JOURNALS: Readonly<Record<string, Journal | undefined>> = {
  nature: {
    name: "Nature",
    width: { columns: [89, 183] },
    maxHeight: 170,
    text: { min: 5, max: 7 },
    fonts: ["Arial", "Helvetica"],
    dpi: { min: 300 },
    liveText: true,
  },
  ieee: {
    name: "IEEE",
    width: { columns: [88.9, 182] },
    maxHeight: 220,
    text: { min: 9, max: 10, slack: 1 },
    dpi: { min: 300, lineArt: 600 },
    formats: ["pdf", "eps", "ps", "png", "tiff"],
  },
  elsevier: {
    name: "Elsevier",
    text: { min: 7, script: 6 },
    fonts: ["Arial", "Helvetica", "Times", "Courier"],
    thinnestLine: 0.1,
    dpi: { min: 300, mixed: 500, lineArt: 1000 },
    formats: ["pdf", "eps", "tiff", "jpeg"],
  },
  plos: {
    name: "PLOS",
    width: { min: 66.8, max: 190.5 },
    maxHeight: 222.3,
    text: { min: 8, max: 12 },
    fonts: ["Arial", "Times", "Symbol"],
    dpi: { min: 300, max: 600 },
    formats: ["tiff", "eps"],
    outlinedEps: true,
    compressedTiff: true,
  },
};
