import { expect, test } from "vitest";
import { columnOf } from "../src/index.ts";
import { read, seeded, valuesOf } from "./helpers.ts";

const ROUNDS = 150;

test("a table comes back from any dialect that it is written in", () => {
  for (let seed = 1; seed <= ROUNDS; seed++) {
    const { random, below, pick } = seeded(seed * 7919);
    const delimiter = pick([",", ";", "\t", "|"]);
    const decimal = pick([".", ","]);
    const padding = pick(["", " "]);
    const quoteAll = random() < 0.2;
    const makers = {
      number() {
        const value = (random() - 0.5) * 10 ** (below(40) - 30);
        return [value, String(value).replace(".", decimal)];
      },
      date() {
        const value = Math.round((random() - 0.5) * 1e13);
        return [value, new Date(value).toISOString()];
      },
      text() {
        const value = `a${Array.from({ length: below(6) }, () => pick([...',;\t|"\n# é😀'])).join("")}z`;
        return [value, value];
      },
    };
    const kinds = ["number", ...Array.from({ length: 1 + below(4) }, () => pick(Object.keys(makers)))];
    const rows = Array.from({ length: pick([1, 3, 20, 20, 20, 300]) }, () =>
      kinds.map((kind, index) => (index > 0 && random() < 0.1 ? [null, ""] : makers[kind]())),
    );
    const quote = (cell) =>
      quoteAll || /["\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
    const lines = [kinds.map((_, index) => `c${index}`), ...rows.map((row) => row.map(([, cell]) => cell))]
      .map((cells) => cells.map((cell) => padding + quote(cell) + padding).join(delimiter))
      .flatMap((line) => (random() < 0.1 ? [pick(["", '# a,"b;c']), line] : [line]));
    const text = pick(["", "\uFEFF"]) + lines.join(pick(["\n", "\r\n"])) + pick(["", "\n"]);

    const expected = Object.fromEntries(kinds.map((_, index) => [`c${index}`, rows.map((row) => row[index][0])]));
    expect(valuesOf(Buffer.from(text, pick(["utf8", "utf16le"]))), `seed ${seed}`).toEqual(expected);
  }
});

test("any text gives a whole table or one error, never a crash", () => {
  const pieces = [...',,;\t|""\n\n\n\r#  12.-a', "NA", "2024-01", "sep=", "1,234"];
  for (let seed = 1; seed <= ROUNDS * 10; seed++) {
    const { below, pick } = seeded(seed * 7919);
    const text = Array.from({ length: below(25) }, () => pick(pieces)).join("");
    const { table, diagnostics } = read(text);
    expect(diagnostics.filter(({ severity }) => severity === "error").length, text).toBe(table ? 0 : 1);
    for (const { values } of table?.columns ?? []) expect(values.length, text).toBe(table.rowCount);
  }
});

test("decimals of any length round exactly as JavaScript's do", () => {
  const { below, pick } = seeded(1);
  const digits = (count) => Array.from({ length: count }, () => below(10)).join("");
  const cells = Array.from({ length: 20000 }, () => `${pick(["", "-"])}${digits(1 + below(9))}.${digits(below(12))}`);
  const { values } = columnOf("x", cells);
  expect(cells.filter((cell, row) => !Object.is(values[row], Number(cell)))).toEqual([]);
});
