export { emitPdf, type PdfOptions } from "./document.ts";
