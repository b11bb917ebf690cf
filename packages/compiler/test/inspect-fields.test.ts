// api.txt holds the fields of an inspection, apart from `stats`, which differ by layer. Add to these; never take away.
import { expect, test } from "vitest";
import { run } from "./support.ts";

const FILES = { "a.csv": "t,v,g,k\n1,2,a,p\n2,3,a,q\n3,5,b,p\n4,6,b,q\n5,9,c,p\n" };

/** Each field by its path, with its kind unless it is a number. */
function fieldsOf(value, path = "") {
  if (Array.isArray(value)) return typeof value[0] === "object" ? fieldsOf(value[0], `${path}[]`) : [`${path}[]`];
  if (typeof value !== "object") return [typeof value === "number" ? path : `${path}:${typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, path ? `${path}.${key}` : key));
}

test.each([
  ["{type: function, y: 1/x, asymptotes: true}", "poles[]"],
  ["{type: text, text: A, at: [1, 2]}", "box.height box.width box.x box.y"],
  ["{type: histogram, value: v}", "counts[] edges[] heights[]"],
  ["{type: box, value: v}", "count high low mean median notch[] outliers[] q1 q3"],
  ["{type: violin, value: v}", "bandwidth count densities[] high low mean median notch[] q1 q3 values[]"],
  [
    "{type: fit, x: t, y: v, model: a x + b, parameters: {a: 1, b: 1}}",
    "errors.a errors.b parameters.a parameters.b rSquared",
  ],
  ["{type: candlestick, x: t, open: v, close: v + 1, low: v - 1, high: v + 2}", "falling rising"],
  ["{type: pie, category: g, value: v, aggregate: sum}", "share value"],
  ["{type: pie, category: g, value: v, by: k}", "pies[].pie:string pies[].share pies[].value"],
  ["{type: heatmap, z: x y, samples: 4}", "columns max min missing rows"],
  ["{type: contour, z: x y}", "level"],
  ["{type: surface, z: x y, samples: 4}", "columns faces form:string max min rows vertices"],
])("the stats of %s keep their fields", async (layer, fields) => {
  const { diagnostics, inspect } = await run(`data: a.csv\nlayers: [${layer}]`, FILES);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const { stats } = JSON.parse(JSON.stringify(inspect().panels[0].layers[0].series[0]));
  expect(fieldsOf(stats).sort().join(" ")).toBe(fields);
});
