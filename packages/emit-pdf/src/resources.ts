import type { Box, FontFace } from "@plotwright/scene";
import type { PdfFile } from "./file.ts";
import { FontSubset } from "./font-subset.ts";
import type { Dictionary } from "./generated/libraries.js";
import { Images } from "./images.ts";
import { round } from "./operators.ts";

/** The fonts, opacities, shapes and images that operators refer to by name, each stored once. */
export class Resources {
  readonly images = new Images();
  readonly #fonts = new Map<FontFace, FontSubset>();
  readonly #opacities: Dictionary = {};
  readonly #forms = new Map<string, { name: string; operators: string; bounds: Box }>();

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
    const key = `${bounds.width} ${operators}`;
    const form = this.#forms.get(key) ?? { name: `S${this.#forms.size}`, operators, bounds };
    this.#forms.set(key, form);
    return form.name;
  }

  /** Writes them all, and returns the pages' resource dictionary. */
  embed(file: PdfFile): Dictionary {
    const ExtGState = file.addObject(this.#opacities);
    const Font: Dictionary = {};
    for (const font of this.#fonts.values()) Font[font.resourceName] = font.embed(file);
    const XObject = this.images.embed(file);
    for (const { name, operators, bounds } of this.#forms.values()) {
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
