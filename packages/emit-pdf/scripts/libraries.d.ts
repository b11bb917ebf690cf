// The types of what bundle-libraries.js generates. pdfkit ships none, so this is the part of it that we use.
export { create, type Font, type Subset } from "fontkit";

/** A string value is written as a name, and a `String` object as text. */
export type Dictionary = Record<string, unknown>;

export interface Reference {
  readonly data: Dictionary;
  end(stream?: Uint8Array): void;
}

export interface Page {
  readonly dictionary: Reference;
  readonly resources: Reference;
  /** Starts by turning the page's coordinates so that y runs down. */
  readonly content: Reference;
}

export declare class PDFDocument {
  constructor(options: {
    pdfVersion: "1.4";
    autoFirstPage: boolean;
    compress: boolean;
    displayTitle: boolean;
    font: null;
  });
  readonly page: Page;
  readonly outline: { addItem(title: string): void };
  info: Record<string, string | Date>;
  protected _id: Uint8Array;
  addPage(options: { size: [number, number]; margin: number }): this;
  ref(data: Dictionary): Reference;
  end(): void;
  on(event: "data", listener: (chunk: Uint8Array) => void): void;
  on(event: "end", listener: () => void): void;
  protected endMetadata(): void;
}
