// Writes the specs and the seeded data that the works read.
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROWS_PER_WRITE = 100_000;

export const workFile = (path) => fileURLToPath(new URL(`../works/${path}`, import.meta.url));
const specOf = (work) => readFileSync(workFile(`${work}/figure.plot.yaml`), "utf8");
const writeSpec = (folder, text, name = "figure") => writeFileSync(join(folder, `${name}.plot.yaml`), text);

/** Standard normal numbers, by Box and Muller's method over a Lehmer generator. */
function normals(seed) {
  let state = seed;
  const uniform = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

function writeData(folder, header, count, row, name = "data.csv") {
  const path = join(folder, name);
  writeFileSync(path, `${header}\n`);
  for (let first = 0; first < count; first += ROWS_PER_WRITE) {
    const length = Math.min(ROWS_PER_WRITE, count - first);
    appendFileSync(path, Array.from({ length }, (_, index) => `${row(first + index)}\n`).join(""));
  }
}

export function smallFigure(folder, scale) {
  const curve = (_, index) => `  - { type: function, y: sin(x + ${index + 1}/7), label: shift ${index + 1} }\n`;
  writeSpec(folder, specOf("small") + Array.from({ length: 2 * scale - 2 }, curve).join(""));
}

export function manyFigures(folder, scale) {
  const spec = specOf("small");
  for (let index = 0; index < 200 * scale; index++) {
    const varied = spec.replace("Two curves", `Two curves ${index}`).replace("-x/5", `-x/${(500 + index) / 100}`);
    writeSpec(folder, varied, String(index));
  }
}

/** A noisy signal. */
export function longLine(folder, scale) {
  const normal = normals(20_240_229);
  const count = 1_000_000 * scale;
  const value = (row) => Math.sin((40 * row) / count) + 0.1 * normal();
  writeSpec(folder, specOf("line"));
  writeData(folder, "t,v", count, (row) => `${(row / 1000).toFixed(3)},${value(row).toFixed(5)}`);
}

/** A server's log, with a time, plain and quoted names, a count and a fraction in each row. */
export function requests(folder, scale) {
  const normal = normals(20_240_101);
  const request = (row) => {
    const time = new Date(Date.UTC(2024, 0, 1) + 1000 * row).toISOString().slice(0, 19);
    const [host, method] = [(row * 7) % 6, Math.floor(Math.abs(normal()) * 1000) % 5];
    const load = 0.5 + 0.03 * method + 0.01 * host + 0.1 * normal();
    return `${time},host-${host},"M ${method}",${Math.round(400 + 80 * normal())},${load.toFixed(4)}`;
  };
  // Ten times the rows are past the usual limits.
  writeFileSync(join(folder, "plotwright.config.yaml"), "limits: {dataSize: 1000, cells: 110000000}\n");
  writeSpec(folder, specOf("requests"));
  writeData(folder, "time,host,method,bytes,load", 2_000_000 * scale, request);
}

/** Its size grows in columns. */
export function wideTable(folder, scale) {
  const normal = normals(20_240_102);
  const line = (cell) => Array.from({ length: 20_000 * scale }, cell).join(",");
  writeSpec(folder, specOf("wide"));
  writeData(
    folder,
    line((_, column) => `c${column}`),
    10,
    (row) => line(() => (row + 0.1 * normal()).toFixed(2)),
  );
}

/** A tilted normal cloud. */
export function cloud(folder, scale) {
  const normal = normals(19_991_231);
  writeSpec(folder, specOf("points"));
  writeData(folder, "x,y", 200_000 * scale, () => {
    const x = normal();
    return `${x.toFixed(5)},${(0.6 * x + 0.8 * normal()).toFixed(5)}`;
  });
}

/** Readings of a thousand sensors, each of one of many samples, for the spec of a step. */
export const measurements = (step) => (folder, scale) => {
  const normal = normals(20_010_101);
  const samples = 100_000 * scale;
  const reading = (row) => `s${row % 1000},${(row * 7919) % samples},${normal().toFixed(4)}`;
  writeSpec(folder, specOf(step));
  writeSpec(folder, readFileSync(workFile(`${step}/reading.plot.yaml`), "utf8"), "reading");
  writeData(folder, "sensor,sample,v", 1_000_000 * scale, reading);
  writeData(folder, "sample,mass", samples, (row) => `${row},${(10 + normal()).toFixed(3)}`, "samples.csv");
};

/** Scores that nearly all differ, for one statistical layer. */
export const scores = (layer) => (folder, scale) => {
  const normal = normals(20_011_225);
  const score = (row) => {
    const u = normal();
    return `${u.toFixed(6)},${(Math.sin(u) + (row % 2) + normal()).toFixed(6)},${row % 2}`;
  };
  writeSpec(folder, specOf(layer));
  writeSpec(folder, "layers: [{type: points, data: data.csv, steps: [{tail: 1000}], x: u, y: v}]", "reading");
  writeData(folder, "u,v,sick", 1_000_000 * scale, score);
};

/** The logs of ten methods, fifty rows for each seed. */
export function manyFiles(folder, scale) {
  const normal = normals(20_010_911);
  writeSpec(folder, specOf("files"));
  for (let method = 0; method < 10; method++) {
    const logs = join(folder, "logs", `method-${method}`);
    mkdirSync(logs, { recursive: true });
    for (let seed = 0; seed < 100 * scale; seed++) {
      const row = (_, step) => `${step},${(Math.exp(-step / (5 + 3 * method)) + 0.05 * normal()).toFixed(4)}\n`;
      writeFileSync(join(logs, `seed-${seed}.csv`), `step,loss\n${Array.from({ length: 50 }, row).join("")}`);
    }
  }
}

export function surface(folder, scale) {
  writeSpec(folder, specOf("surface").replace("samples: 100", `samples: ${Math.round(100 * Math.sqrt(scale))}`));
}

/** Every spec differs, and draws a curve beside points from one of ten shared files. */
export function project(folder, scale) {
  writeFileSync(join(folder, "plotwright.config.yaml"), "output: out\n");
  for (let file = 0; file < 10; file++) {
    const rows = Array.from({ length: 50 }, (_, t) => `${t / 5},${Math.sin(t / 5 + file).toFixed(3)}\n`);
    writeFileSync(join(folder, `runs-${file}.csv`), `t,v\n${rows.join("")}`);
  }
  for (let index = 0; index < 1000 * scale; index++) {
    const chapter = join(folder, `chapter-${Math.floor(index / 100)}`);
    mkdirSync(chapter, { recursive: true });
    const spec = `title: Run ${index}
layers:
  - {type: function, y: "exp(-x/${5 + (index % 37)}) * sin(x)", label: model}
  - {type: points, data: ../runs-${index % 10}.csv, x: t, y: v, label: measured}
`;
    writeSpec(chapter, spec, String(index));
  }
}
