// Draws `count` figures in one process.
import { writeFileSync } from "node:fs";
import { parse, View } from "vega";
import { compile } from "vega-lite";

const [out, count] = process.argv.slice(2);
for (let i = 0; i < Number(count); i++) {
  const { spec } = compile({
    title: `Two curves ${i}`,
    width: 432,
    height: 288,
    autosize: "fit",
    data: { sequence: { start: 0, stop: 20.01, step: 0.05, as: "x" } },
    transform: [
      { calculate: "sin(datum.x)", as: "steady" },
      { calculate: `exp(-datum.x / ${5 + i / 100}) * cos(2 * datum.x)`, as: "damped" },
      { fold: ["steady", "damped"] },
    ],
    mark: "line",
    encoding: {
      x: { field: "x", type: "quantitative", title: "Time (s)" },
      y: { field: "value", type: "quantitative", title: "Amplitude" },
      color: { field: "key", type: "nominal", title: null },
    },
  });
  const view = new View(parse(spec), { renderer: "none" });
  writeFileSync(`${out}/${i}.svg`, await view.toSVG());
  view.finalize();
}
