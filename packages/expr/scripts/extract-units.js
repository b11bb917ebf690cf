// Writes the units, prefixes and physical constants of mathjs into src/generated, as strings that cost nothing to load.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

// The bundle loads ten times faster than the modules.
const math = createRequire(import.meta.url)("mathjs/lib/browser/math.js");
const { UNITS, PREFIXES } = math.Unit;
const PLAIN_CONSTANTS = ["fineStructure", "weakMixingAngle", "efimovFactor", "sackurTetrode"];

const table = (rows) => JSON.stringify(`${rows.map((row) => ` ${row.join(":")}`).join("")} `);
const powers = (dimensions) => dimensions.join(",").replace(/(,0)+$/, "");
// The value of VAR is imaginary, and that of degF a fraction.
const size = (value) => (math.isComplex(value) ? value.abs() : Number(value));
const sets = Object.values(PREFIXES).filter((set) => Object.values(UNITS).some(({ prefixes }) => prefixes === set));

const units = Object.entries(UNITS).map(([name, { value, dimensions, prefixes, offset }]) => [
  name,
  size(value),
  powers(dimensions),
  sets.indexOf(prefixes),
  offset || "",
]);
const prefixes = sets.flatMap((set, index) =>
  Object.values(set).flatMap(({ name, value }) => (name ? [[`${index}${name}`, value]] : [])),
);
// `coulomb` is an old name of `coulombConstant`, and would hide the unit.
const constants = Object.keys(math).flatMap((name) => {
  if (PLAIN_CONSTANTS.includes(name)) return [[name, math[name], 0]];
  return math[name]?.type === "Unit" && name !== "coulomb"
    ? [[name, math[name].value, powers(math[name].dimensions)]]
    : [];
});

const generated = new URL("../src/generated/", import.meta.url);
mkdirSync(generated, { recursive: true });
writeFileSync(
  new URL("unit-tables.ts", generated),
  `// From mathjs (Apache 2.0, see NOTICE), by scripts/extract-units.js.
/** name:size:powers:prefix set:offset */
export const UNITS: string = ${table(units)};
/** prefix set and name:size */
export const PREFIXES: string = ${table(prefixes)};
/** name:value:powers */
export const PHYSICAL_CONSTANTS: string = ${table(constants)};
`,
);
