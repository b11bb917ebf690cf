import { createHash } from "node:crypto";
import { zlibSync } from "fflate";
import { type Dictionary, PDFDocument, type Reference } from "./generated/libraries.js";
import { quickDeflate } from "./quick-deflate.ts";

/** In bytes of operators. */
const LONG_STREAM = 100_000;

/** A pdfkit document whose bytes depend on its content alone. */
export class PdfFile extends PDFDocument {
  readonly #contentHash = createHash("sha256");

  constructor(info: Record<string, string | Date>) {
    // Unless the font is null, pdfkit looks for Helvetica's metrics.
    super({ pdfVersion: "1.4", autoFirstPage: false, compress: false, displayTitle: "Title" in info, font: null });
    this.info = info;
    this.#contentHash.update(JSON.stringify(info));
  }

  addObject(dictionary: Dictionary): Reference {
    const reference = this.ref(dictionary);
    reference.end();
    return reference;
  }

  /** Does without Node's zlib, whose output varies with its version and the processor. */
  addStream(content: Uint8Array | string, dictionary: Dictionary = {}): Reference {
    const isText = typeof content === "string";
    const bytes = isText ? Buffer.from(content, "latin1") : content;
    const compressed = isText && bytes.length > LONG_STREAM ? quickDeflate(bytes) : zlibSync(bytes, { level: 4 });
    return this.addEncodedStream(compressed, { ...dictionary, Filter: "FlateDecode" });
  }

  addEncodedStream(bytes: Uint8Array, dictionary: Dictionary): Reference {
    this.#contentHash.update(bytes);
    const reference = this.ref(dictionary);
    reference.end(bytes);
    return reference;
  }

  /** Adds a page. Its operators work in points from the top left corner. */
  addDrawnPage(size: [number, number], operators: string, resources: Dictionary): void {
    this.#contentHash.update(size.join(" "));
    const { page } = this.addPage({ size, margin: 0 });
    page.dictionary.data.Contents = [page.content, this.addStream(operators)];
    // pdfkit always writes this key, which PDF 1.4 does not have.
    page.dictionary.data.UserUnit = undefined;
    Object.assign(page.resources.data, resources);
  }

  /** Lists the last page in the reader's side bar. */
  bookmarkPage(title: string): void {
    this.#contentHash.update(title);
    this.outline.addItem(title);
  }

  finish(): Promise<Uint8Array> {
    this._id = this.#contentHash.digest().subarray(0, 16);
    return new Promise((resolve) => {
      const chunks: Uint8Array[] = [];
      this.on("data", (chunk) => chunks.push(chunk));
      this.on("end", () => resolve(Buffer.concat(chunks)));
      this.end();
    });
  }

  /** pdfkit's XMP packet cannot do without a date, and only repeats the information dictionary. */
  protected override endMetadata(): void {}
}

/** Marks a value as text, which pdfkit would otherwise write as a name. */
export function pdfText(text: string): object {
  return Object(text);
}
