// pdfkit ships no types, and the published ones leave out its object model. This is the part that we use.
declare module "pdfkit" {
  import { Readable } from "node:stream";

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

  export class PDFDocument extends Readable {
    constructor(options: {
      pdfVersion: "1.4";
      autoFirstPage: boolean;
      compress: boolean;
      displayTitle: boolean;
      font: null;
    });
    readonly page: Page;
    info: Record<string, string | Date>;
    protected _id: Uint8Array;
    addPage(options: { size: [number, number]; margin: number }): this;
    ref(data: Dictionary): Reference;
    end(): void;
    protected endMetadata(): void;
  }
}
