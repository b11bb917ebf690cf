import { decimalsOf } from "./decimal.ts";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

const pad = (value: number, length = 2) => String(value).padStart(length, "0");

/** An instant's calendar fields in UTC. `fraction` holds the decimals of its second, with no trailing zeros. */
function fieldsOf(time: number) {
  const date = new Date(Math.floor(time));
  const belowMillisecond = Number.isInteger(time)
    ? ""
    : (time - Math.floor(time)).toFixed(Math.min(decimalsOf(time), 9));
  return {
    year: String(date.getUTCFullYear()).replace("-", "\u2212"),
    month: MONTHS[date.getUTCMonth()],
    day: date.getUTCDate(),
    clock: `${pad(date.getUTCHours())}:${pad(date.getUTCMinutes())}`,
    second: pad(date.getUTCSeconds()),
    fraction: (pad(date.getUTCMilliseconds(), 3) + belowMillisecond.slice(2)).replace(/0+$/, ""),
  };
}

type Fields = ReturnType<typeof fieldsOf>;
type Form = (fields: Fields) => [text: string, context: string];

/** The coarsest form that says all there is to say about these instants. */
function formFor(instants: Fields[]): Form {
  const date = ({ day, month, year }: Fields) => `${day} ${month} ${year}`;
  const decimals = Math.max(...instants.map(({ fraction }) => fraction.length));
  if (decimals > 0) return (at) => [`${at.clock}:${at.second}.${at.fraction.padEnd(decimals, "0")}`, date(at)];
  if (instants.some(({ second }) => second !== "00")) return (at) => [`${at.clock}:${at.second}`, date(at)];
  if (instants.some(({ clock }) => clock !== "00:00")) return (at) => [at.clock, date(at)];
  if (instants.some(({ day }) => day !== 1)) return (at) => [`${at.day} ${at.month}`, at.year];
  if (instants.some(({ month }) => month !== "Jan")) return (at) => [at.month, at.year];
  return (at) => [at.year, ""];
}

/** Labels for ascending instants. The year or date goes on a second line, on the first and wherever it changes. */
export function timeLabels(values: number[]): string[] {
  const instants = values.map(fieldsOf);
  const lines = instants.map(formFor(instants));
  return lines.map(([text, context], index) =>
    context === "" || context === lines[index - 1]?.[1] ? text : `${text}\n${context}`,
  );
}
