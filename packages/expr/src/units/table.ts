import { PHYSICAL_CONSTANTS, PREFIXES, UNITS } from "../generated/unit-tables.ts";
import { DECIBEL, type Dimension, NONE } from "./dimension.ts";
import { type Measure, measure, tidy } from "./unit.ts";

/** Where mathjs has the angle among its base dimensions. */
const ANGLE = 7;
const LONGEST_PREFIX = 6;

/** What physical constants are called in print. */
export const USUAL_SYMBOLS = new Map([
  ["g", "gravity"],
  ["G", "gravitationConstant"],
  ["h", "planckConstant"],
  ["kB", "boltzmann"],
  ["mu0", "magneticConstant"],
  ["epsilon0", "electricConstant"],
  ["eps0", "electricConstant"],
]);

/** The tables are searched as text, so nothing is parsed but the row that is asked for. */
function row(table: string, name: string): string[] | undefined {
  const start = /^\w+$/.test(name) ? table.indexOf(` ${name}:`) : -1;
  return start < 0 ? undefined : table.slice(start + name.length + 2, table.indexOf(" ", start + 1)).split(":");
}

function namesIn(table: string): string[] {
  return table.match(/(?<= )\w+/g) ?? [];
}

function readPowers(text: string): { dimension: Dimension; angle: number } {
  const dimension = text.split(",").map(Number);
  const [angle = 0] = dimension.splice(ANGLE, 1);
  return { dimension, angle };
}

/** What a percentage is a share of. */
export const WHOLE = measure("", NONE, 1);

export function findUnit(written: string): Measure | undefined {
  if (written === "dB") return measure("dB", DECIBEL);
  if (written === "%" || written === "percent") return measure("%", NONE, 0.01);
  if (written === "rpm") return { ...measure("rpm", [0, 0, -1], Math.PI / 30, 1), rpm: 1 };
  const name = written
    .replace(/^[\u00B5\u03BC]/, "u")
    .replace(/[\u03A9\u2126]$/, "ohm")
    .replace(/^[\u00C5\u212B]$/, "angstrom")
    .replace("℃", "degC")
    .replace("℉", "degF")
    .replace("°", "deg");
  for (let cut = 0; cut <= LONGEST_PREFIX && cut < name.length; cut++) {
    const [prefix, base] = [name.slice(0, cut), name.slice(cut)];
    const found = row(UNITS, base);
    if (!found) continue;
    const [size, powers, set, offset] = found;
    const factor = cut === 0 ? 1 : Number(row(PREFIXES, set + prefix)?.[0]);
    if (!factor || (cut > 0 && offset)) continue;
    const { dimension, angle } = readPowers(powers);
    const unit = measure(symbolOf(prefix, base), dimension, tidy(factor * Number(size)), angle, Number(offset));
    return base === "Hz" || base === "hertz" ? { ...unit, hertz: 1 } : unit;
  }
  return undefined;
}

function symbolOf(prefix: string, base: string): string {
  if (prefix === "") {
    if (/^deg(rees?)?$/.test(base)) return "°";
    if (/^deg[CFR]$|^celsius$|^fahrenheit$/.test(base)) return `°${base.replace("deg", "")[0].toUpperCase()}`;
    if (base.startsWith("angstrom")) return "Å";
  }
  if (prefix.length > 2) return prefix + base;
  return (
    prefix.replace(/^u$/, "µ") +
    base
      .replace(/^ohms?$/, "Ω")
      .replace(/^m2$/, "m²")
      .replace(/^m3$/, "m³")
  );
}

export function unitNames(): string[] {
  const prefixed = ["m", "g", "s", "Hz", "Pa", "V", "A", "W", "J", "eV", "ohm"].flatMap((base) =>
    ["k", "m", "M"].map((prefix) => prefix + base),
  );
  return [...namesIn(UNITS), ...prefixed, "dB", "percent", "rpm"];
}

export function findPhysicalConstant(name: string): { value: number; dimension: Dimension } | undefined {
  // As a unit, `hbar` would be a hectobar.
  const found = row(PHYSICAL_CONSTANTS, name === "hbar" ? "reducedPlanckConstant" : name);
  return found && { value: Number(found[0]), dimension: readPowers(found[1]).dimension };
}

export function physicalConstantNames(): string[] {
  return namesIn(PHYSICAL_CONSTANTS);
}
