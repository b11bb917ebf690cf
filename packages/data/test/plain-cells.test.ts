import { expect, test } from "vitest";
import { read, seeded } from "./helpers.ts";

const ODD_CELLS = ["1O", "007", "1e", "1e999", '"5"', "2024-02-30", "5%", "1.234", "1,234", "# a", "", "1 2", "none"];

test("cells read from their bytes are as those read from their text", () => {
  let taken = 0;
  for (let seed = 1; seed <= 150; seed++) {
    const { random, below, pick } = seeded(seed * 7919);
    const delimiter = pick([",", ", ", ";", "\t", "|", "  "]);
    const marked = (text) => (delimiter === ";" ? text.replace(".", ",") : text);
    const instant = () => new Date((random() - 0.5) * 1e13).toISOString();
    const makers = Array.from({ length: 1 + below(3) }, () =>
      pick([
        () => String(below(2000) - 1000),
        () => marked((random() * 100).toFixed(below(5))),
        () => marked(String((random() - 0.5) * 10 ** (below(60) - 30))),
        () => instant().slice(0, pick([10, 16, 19, 24])),
        () => instant().replace("Z", pick(["+02:00", "-03:30", "125"])),
      ]),
    );
    const rows = Array.from({ length: 25 }, () => makers.map((make) => (random() < 0.05 ? "NA" : make())));
    if (seed % 2) pick(rows)[below(makers.length)] = pick(ODD_CELLS);
    if (random() < 0.8) rows.unshift(makers.map((_, index) => `é${index}`));
    const lines = [
      ...pick([[], ["# a note"]]),
      ...rows.map((row) => row.join(delimiter)),
      ...pick([[], [""], ["", ""]]),
    ];
    const bytes = Buffer.from(pick(["", "\uFEFF"]) + lines.join(pick(["\n", "\r\n"])));
    // With an order of dates, no column counts as plain.
    const [plain, general] = [read(bytes), read(bytes, { dateFormat: "dmy" })];
    if (plain.table) taken++;
    expect(plain.diagnostics, `seed ${seed}`).toEqual(general.diagnostics);
    expect(plain.table?.columns, `seed ${seed}`).toEqual(general.table?.columns);
  }
  expect(taken).toBeGreaterThan(70);
});

test("long decimals round exactly as JavaScript's do", () => {
  const { below } = seeded(3);
  const digits = (count) => Array.from({ length: count }, () => below(10)).join("");
  const cells = Array.from({ length: 10000 }, () => `${digits(1)}.${digits(13 + below(9))}e${below(20) - 5}`);
  cells.push("9007199254740993", "9007199254740993.0001", "4503599627370497.5");
  const { values } = read(`v\n${cells.join("\n")}`).table.columns[0];
  expect(cells.filter((cell, row) => values[row] !== Number(cell))).toEqual([]);
});

test("a cell of a large file still has its line", () => {
  const { table } = read(`t,v\n${"1.5,2.5\n".repeat(5000)}`);
  const problem = { severity: "error", code: "bad-cell", message: "" };
  expect(table.locate(problem, 4999, 1)).toMatchObject({ line: 5001, column: 5 });
});
