const SHARES = "layers: [{type: points, x: [1, 2, 3], y: [0.1, 0.5, 0.9]}]";

export const SCALE_CASES = [
  ["unused-key", `y: {scale: logit, unit: "%"}\n${SHARES}`, [{ at: "y", drop: "y.unit" }]],
  ["points-dropped", `y: {scale: probit}\n${SHARES.replace("0.9", "1")}`, ["y"]],
];
