import type { Spec } from "@plotwright/schema";

/** A value in a spec that may be the cause of what is drawn. */
export interface Setting {
  readonly path: readonly (string | number)[];
  /** The path with dots between its steps. */
  readonly name: string;
  readonly value: string | number;
  /** The words that it styles, where they stand beside it. */
  readonly text?: string;
}

/** Their keys are the user's names, not the language's. */
const FREE_FORM = ["data", "define", "fonts", "parameters"];

/** Every size, line width and font that a spec sets. A drawing doesn't record their origins, so they are traced by value. */
export function settingsOf(spec: Spec): Setting[] {
  const found: Setting[] = [];
  const visit = (holder: object, above: readonly (string | number)[]) => {
    if (Array.isArray(holder) && !holder.some((item) => typeof item === "object")) return;
    const text = "text" in holder && typeof holder.text === "string" ? holder.text : undefined;
    for (const [key, value] of Object.entries(holder)) {
      const path = [...above, Array.isArray(holder) ? Number(key) : key];
      if (typeof value === "object") {
        if (value && !FREE_FORM.includes(key)) visit(value, path);
      } else if (path[0] === "theme" || key === "size" || key === "font" || key === "lineWidth") {
        found.push({ path, name: path.join("."), value, text });
      }
    }
  };
  visit(spec, []);
  return found;
}

export const isOfTheme = ({ path }: Setting): boolean => path[0] === "theme";

export const isNear = (a: string | number, b: number): boolean => typeof a === "number" && Math.abs(a - b) < 1e-6;
