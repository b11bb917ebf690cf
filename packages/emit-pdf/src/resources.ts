import type { Box, FontFace } from "@plotwright/scene";
import type { PdfFile } from "./file.ts";
import { FontSubset } from "./font-subset.ts";
import type { Dictionary } from "./generated/libraries.js";
import { round } from "./operators.ts";

/** The fonts, opacities and shapes that operators refer to by name, each stored once. */
export class Resources {
  readonly #fonts = new Map<FontFace, FontSubset>();
  readonly #opacities: Dictionary = {};
  readonly #forms = new Map<string, { name: string; bounds: Box }>();

  font(face: FontFace): FontSubset {
    const font = this.#fonts.get(face) ?? new FontSubset(face, `F${this.#fonts.size}`);
    this.#fonts.set(face, font);
    return font;
  }

  /** The operator that sets the opacity of fills and strokes. */
  opacity(fill: number, stroke = 1): string {
    const state = { ca: round(fill, 10_000), CA: round(stroke, 10_000) };
    const name = `A${state.ca}_${state.CA}`;
    this.#opacities[name] = state;
    return `/${name} gs `;
  }

  /** The name of a reusable drawing. */
  form(operators: string, bounds: Box): string {
    const form = this.#forms.get(operators) ?? { name: `S${this.#forms.size}`, bounds };
    this.#forms.set(operators, form);
    return form.name;
  }

  /** Writes them all, and returns the page's resource dictionary. */
  embed(file: PdfFile): Dictionary {
    const ExtGState = file.addObject(this.#opacities);
    const Font: Dictionary = {};
    for (const font of this.#fonts.values()) Font[font.resourceName] = font.embed(file);
    const XObject: Dictionary = {};
    for (const [operators, { name, bounds }] of this.#forms) {
      XObject[name] = file.addStream(operators, {
        Type: "XObject",
        Subtype: "Form",
        BBox: [bounds.x, bounds.y, bounds.x + bounds.width, bounds.y + bounds.height],
        Resources: { ExtGState },
      });
    }
    return { ExtGState, Font, XObject };
  }
}
