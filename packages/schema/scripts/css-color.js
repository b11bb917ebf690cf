// The part of culori that specs need. It is bundled at build time, because its many modules are slow to load.
import {
  colorsNamed,
  converter,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  parse,
  useMode as register,
} from "culori/fn";

export { colorsNamed };

let toRgb;

export function parseToRgb(text) {
  if (!toRgb) {
    const functions = [modeRgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch];
    const spaces = [modeLrgb, modeP3, modeA98, modeProphoto, modeRec2020, modeXyz50, modeXyz65];
    for (const mode of [...functions, ...spaces]) register(mode);
    toRgb = converter("rgb");
  }
  try {
    const color = parse(text);
    return color && toRgb(color);
  } catch {
    // culori throws on some malformed functions, and returns undefined for the rest.
    return undefined;
  }
}
