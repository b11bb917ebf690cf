import { afterEach, describe, expect, test, vi } from "vitest";
import { chooseTicks } from "../src/ticks/choose.ts";

const widthOf = (label) => 5 * Math.max(...label.split("\n").map((line) => line.length));

function axis(kind, min, max, { length = 380, ...rest } = {}) {
  const scale = kind === "log" ? Math.log : (value) => (Math.max(-min, max) > 1e300 ? value / 2 : value);
  const position = (value) => ((scale(value) - scale(min)) / (scale(max) - scale(min))) * length;
  return { kind, min, max, position, labelSize: widthOf, gap: 6, spacing: 55, ...rest };
}

const ticks = (...args) => chooseTicks(axis(...args));
const written = ({ major }) => major.map(({ label }) => label.replaceAll("\u202f", "_")).join(" | ");
const dates = (from, to, options) => ticks("time", Date.parse(from), Date.parse(to), options);

afterEach(() => vi.unstubAllEnvs());

describe("linear ticks", () => {
  test.each([
    [-0.6, 0.6, "−0.6 | −0.4 | −0.2 | 0.0 | 0.2 | 0.4 | 0.6"],
    [0, 0.7, "0.0 | 0.1 | 0.2 | 0.3 | 0.4 | 0.5 | 0.6 | 0.7"],
    [0.1 + 0.2, 0.7 + 0.1, "0.3 | 0.4 | 0.5 | 0.6 | 0.7 | 0.8"],
    [5e9, 5e9 + 2, "5_000_000_000.0 | 5_000_000_000.5 | 5_000_000_001.0 | 5_000_000_001.5 | 5_000_000_002.0"],
    [0, 25000, "0 | 5000 | 10_000 | 15_000 | 20_000 | 25_000"],
    [0, 125e6, "0 | 0.2 × 10⁸ | 0.4 × 10⁸ | 0.6 × 10⁸ | 0.8 × 10⁸ | 1.0 × 10⁸ | 1.2 × 10⁸"],
    [0, 5e-300, "0 | 1 × 10⁻³⁰⁰ | 2 × 10⁻³⁰⁰ | 3 × 10⁻³⁰⁰ | 4 × 10⁻³⁰⁰ | 5 × 10⁻³⁰⁰"],
    [-1.7e308, 1.7e308, "−1 × 10³⁰⁸ | 0 | 1 × 10³⁰⁸"],
    [0.3, 0.1 + 0.2, "0.30000000000000000 | 0.30000000000000004"],
    [-0, 5e-324, "0 | 5 × 10⁻³²⁴"],
  ])("from %d to %d", (min, max, expected) => {
    expect(written(ticks("linear", min, max, { length: 400 }))).toBe(expected);
  });

  test("steps of 25 are used where they suit, but never 2.5", () => {
    expect(written(ticks("linear", 25, 125, { length: 220 }))).toBe("25 | 50 | 75 | 100 | 125");
    expect(written(ticks("linear", 2.5, 12.5, { length: 220 }))).toBe("4 | 6 | 8 | 10 | 12");
  });

  test("counts and years take whole steps, minor ones too", () => {
    expect(written(ticks("linear", -0.1, 2.1, { wholeNumbers: true }))).toBe("0 | 1 | 2");
    const years = ticks("linear", 2019, 2021, { wholeNumbers: true });
    expect([written(years), years.minor]).toEqual(["2019 | 2020 | 2021", []]);
  });

  test("whole numbers give way when only one is in range", () => {
    expect(written(ticks("linear", 0.5, 1.5, { wholeNumbers: true }))).toBe("0.6 | 0.8 | 1.0 | 1.2 | 1.4");
  });

  test("minor ticks are exact, and thin out on a short axis", () => {
    expect(ticks("linear", 0, 1).minor.slice(0, 6)).toEqual([0.05, 0.1, 0.15, 0.25, 0.3, 0.35]);
    expect(ticks("linear", 0, 2, { length: 36, labelSize: () => 5 }).minor).toEqual([0.5, 1.5]);
  });

  test("a short axis keeps two labels while it can, and says when it cannot", () => {
    expect(ticks("linear", -1, 1, { length: 16 })).toMatchObject({ major: [{ value: -1 }, { value: 1 }], fits: true });
    expect(written(ticks("linear", 13, 87, { length: 16 }))).toBe("13 | 87");
    for (const length of [8, 0]) {
      expect(ticks("linear", -1, 1, { length })).toMatchObject({
        major: [{ value: 0, label: "0" }],
        minor: [],
        fits: false,
      });
    }
  });

  test("a roomy axis measures only the labels it keeps, once each", () => {
    const labelSize = vi.fn(widthOf);
    expect(ticks("linear", 0, 10, { labelSize }).major).toHaveLength(labelSize.mock.calls.length);
  });
});

describe("log ticks", () => {
  test.each([
    [3, 8, "3 | 4 | 5 | 6 | 7 | 8"],
    [6, 70, "7 | 10 | 20 | 30 | 50 | 70"],
    [1.02, 1.07, "1.02 | 1.03 | 1.04 | 1.05 | 1.06 | 1.07"],
    [1e-300, 1e300, "10⁻³⁰⁰ | 10⁻²⁰⁰ | 10⁻¹⁰⁰ | 10⁰ | 10¹⁰⁰ | 10²⁰⁰ | 10³⁰⁰"],
    [0.010000000000000002, 99.99999999999997, "0.01 | 0.1 | 1 | 10 | 100"],
    [1, 100, "1 | 2 | 5 | 10 | 20 | 50 | 100"],
    [1, 1e6, "10⁰ | 10¹ | 10² | 10³ | 10⁴ | 10⁵ | 10⁶"],
    [2e7, 9e8, "2 × 10⁷ | 5 × 10⁷ | 1 × 10⁸ | 2 × 10⁸ | 5 × 10⁸"],
  ])("from %d to %d", (min, max, expected) => {
    expect(written(ticks("log", min, max))).toBe(expected);
    expect(ticks("log", min, max, { length: 70 }).major.length).toBeGreaterThanOrEqual(2);
  });

  test("minor ticks mark the digits or the skipped decades, while there is room", () => {
    expect(ticks("log", 1, 1000).minor.slice(0, 9)).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 20]);
    expect(ticks("log", 1e-12, 1).minor).toEqual([1e-11, 1e-9, 1e-7, 1e-5, 1e-3, 0.1]);
    expect(ticks("log", 1, 100, { length: 50 }).minor).toEqual([]);
  });
});

describe("time ticks", () => {
  const cases = [
    ["1958-03-01", "2020-04-01", "1960 | 1970 | 1980 | 1990 | 2000 | 2010 | 2020"],
    ["0001-01-01", "0070-01-01", "10 | 20 | 30 | 40 | 50 | 60 | 70"],
    ["-002000-01-01", "1000-01-01", "−2000 | −1500 | −1000 | −500 | 0 | 500 | 1000"],
    ["2023-06-10", "2024-12-01", "Jul\n2023 | Oct | Jan\n2024 | Apr | Jul | Oct"],
    ["2024-01-25", "2024-02-07", "26 Jan\n2024 | 28 Jan | 30 Jan | 1 Feb | 3 Feb | 5 Feb | 7 Feb"],
    ["2024-02-26", "2024-03-02", "26 Feb\n2024 | 27 Feb | 28 Feb | 29 Feb | 1 Mar | 2 Mar"],
    [
      "2024-03-03T21:00Z",
      "2024-03-04T02:00Z",
      "21:00\n3 Mar 2024 UTC | 22:00 | 23:00 | 00:00\n4 Mar 2024 | 01:00 | 02:00",
    ],
    [
      "2024-10-27T02:30+02:00",
      "2024-10-27T02:30+01:00",
      "00:30\n27 Oct 2024 UTC | 00:40 | 00:50 | 01:00 | 01:10 | 01:20 | 01:30",
    ],
    [
      "1969-12-31T23:59:59.999Z",
      "1970-01-01T00:00:00.001Z",
      "23:59:59.999\n31 Dec 1969 UTC | 00:00:00.000\n1 Jan 1970 | 00:00:00.001",
    ],
  ];

  test.each(cases)("from %s to %s, in any time zone", (from, to, expected) => {
    for (const zone of ["UTC", "Europe/Berlin", "Pacific/Chatham", "America/St_Johns"]) {
      vi.stubEnv("TZ", zone);
      expect(written(dates(from, to, { wholeNumbers: true }))).toBe(expected);
    }
  });

  test("thirty dates at 85 mm are thinned to Mondays", () => {
    expect(written(dates("2024-03-01", "2024-03-30", { length: 200 }))).toBe("4 Mar\n2024 | 11 Mar | 18 Mar | 25 Mar");
  });

  test("a range beyond the calendar is ticked as numbers", () => {
    expect(written(ticks("time", 0, 5e20))).toBe("0 | 1 × 10²⁰ | 2 × 10²⁰ | 3 × 10²⁰ | 4 × 10²⁰ | 5 × 10²⁰");
  });
});

describe("on random axes", () => {
  function parseNumber(label) {
    const text = label
      .replace(/(^| × )10([⁻⁰¹²³⁴-⁹]+)$/, (_, times, power) => `${times ? "" : 1}e${power.normalize("NFKC")}`)
      .replaceAll("−", "-")
      .replaceAll("\u202f", "");
    return Number(text);
  }

  /** Reads dates as a person would: a label without context takes the last one given. */
  function parseDates(labels) {
    let context = "";
    return labels.map((label) => {
      const [text, below] = label.replace(/\sUTC$/, "").split("\n");
      context = below ?? context;
      const pattern = /^(?:(\d\d):(\d\d)(?::([\d.]+))? )?(?:(\d+) )?(?:([A-Z]\w\w) )?(−?\d+)$/;
      const [, hour = 0, minute = 0, second = 0, day = 1, month = "Jan", year] = pattern.exec(
        `${text} ${context}`.trim(),
      );
      const monthIndex = "JanFebMarAprMayJunJulAugSepOctNovDec".indexOf(month) / 3;
      const midnight = new Date(0).setUTCFullYear(parseNumber(year), monthIndex, Number(day));
      return midnight + (hour * 3600 + minute * 60 + Number(second)) * 1000;
    });
  }

  let seed = 1;
  function between(low, high) {
    seed = (seed * 48271) % 2147483647;
    return low + ((high - low) * seed) / 2147483647;
  }
  const magnitude = () => 10 ** (between(0, 1) < 0.7 ? between(-6, 9) : between(-305, 305));
  const ranges = {
    linear() {
      const size = magnitude();
      const min = size * between(-1, 1);
      return [min, min + size * 10 ** (between(0, 1) < 0.7 ? between(-1, 1) : between(-15, 0))];
    },
    log() {
      const min = magnitude();
      return [min, Math.min(min * 10 ** (10 ** between(-3, 2.7)), Number.MAX_VALUE)];
    },
    time() {
      const min = between(-3e12, 3e12);
      return [min, min + 10 ** between(-1, 15)];
    },
  };

  test.each(Object.keys(ranges))("%s labels are true, in range and apart", (kind) => {
    seed = 1;
    for (let run = 0; run < 800; run++) {
      const [min, max] = ranges[kind]();
      const length = between(20, 700) * (run % 3 ? 1 : -1);
      const upright = run % 2 ? { labelSize: () => 9, gap: 3, spacing: 35 } : {};
      const request = axis(kind, min, max, { length, wholeNumbers: run % 5 === 0, ...upright });
      const { major, minor, fits } = chooseTicks(request);
      const values = major.map(({ value }) => value);
      const labels = major.map(({ label }) => label);
      const read = kind === "time" ? parseDates(labels) : labels.map(parseNumber);
      const place = request.position;
      const clearBefore = (index) =>
        Math.abs(place(values[index]) - place(values[index - 1])) -
        (request.labelSize(labels[index]) + request.labelSize(labels[index - 1])) / 2;
      const ascends = (list) => list.every((value, index) => index === 0 || value > list[index - 1]);
      const holds = {
        true: values.every((value, index) => Math.abs(read[index] - value) <= (kind === "time" ? 5e-4 : 0)),
        ascending: ascends(read) && ascends(minor),
        inRange: [...values, ...minor].every((value) => Math.abs(place(value) / length - 0.5) <= 0.5002),
        apart: values.every((_, index) => index === 0 || clearBefore(index) >= request.gap),
        minorBetween: minor.every((value) => !values.includes(value)),
        counted: fits ? values.length >= 2 && values.length <= 13 : values.length === 1,
        fitsWithRoom: fits || Math.abs(length) < 3 * request.labelSize("−1.234567890123456 × 10⁻³⁰⁰"),
        noMinusZero: !values.includes(0) || !labels[values.indexOf(0)].startsWith("−"),
      };
      const broken = Object.keys(holds).filter((name) => !holds[name]);
      expect(broken, `${min} to ${max} over ${length}: ${labels}`).toEqual([]);
    }
  });
});
