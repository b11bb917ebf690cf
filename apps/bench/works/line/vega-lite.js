import { writeFileSync } from "node:fs";
import { parse, View } from "vega";
import { compile } from "vega-lite";

const { spec } = compile({
  width: 432,
  height: 288,
  autosize: "fit",
  data: { url: "data.csv", format: { type: "csv", parse: { t: "number", v: "number" } } },
  mark: { type: "line", order: false, aria: false },
  encoding: { x: { field: "t", type: "quantitative" }, y: { field: "v", type: "quantitative" } },
});
writeFileSync(`${process.argv[2]}/figure.svg`, await new View(parse(spec), { renderer: "none" }).toSVG());
