import { fail } from "@plotwright/diagnostics/internal";
import { conversion } from "@plotwright/expr";
import { AxisValues } from "@plotwright/layers/internal";
import type { AxisInput, PanelInput } from "@plotwright/layout/internal";
import { KEY } from "@plotwright/schema";
import type { PanelAxis } from "../axes/group.ts";
import type { FigureContext } from "../context.ts";
import { colorOfSeries } from "../keys/swatch.ts";
import type { Panel } from "../panels/panel.ts";
import { axisInput } from "./axis.ts";
import { resolveView } from "./view.ts";

/** A panel's coordinate system, for the layout. Undefined after an error. */
export function stageOf(panel: Panel, context: FigureContext): PanelInput["stage"] | undefined {
  const { spec, site } = panel;
  const { scope, radians } = context.definitions;
  const all = [...panel.axes.values()];
  const [x, y] = all;
  const layersOn = ({ name }: PanelAxis) =>
    panel.layers.filter(({ axisNames }) => axisNames.x === name || axisNames.y === name);

  const inputs = all.map((axis): AxisInput | undefined => {
    const isX = axis === x || axis.name === "x2";
    const first = axis.name === "z" ? axis : isX ? x : y;
    const derived =
      /\d/.test(axis.name) && !spec.layers?.some((layer) => layer?.axis?.some((own) => own === axis.name));
    if (!derived && axis.spec.from !== undefined) {
      const message = "`from` belongs on a second axis that has no layers of its own.";
      return fail(axis.site.at("from"), "unused-key", message, "Remove it, or draw the layers on the first axis.");
    }
    if (derived && axis.spec.from === undefined && axis.spec.unit === undefined) {
      // The layer that it was meant for may be one with an error.
      if (spec.layers?.includes(undefined)) return undefined;
      const hint = `Give a layer \`axis: ${axis.name}\`, or derive the axis with \`from\` or \`unit\`.`;
      return fail(site.at(axis.name, KEY), "unused-key", `Nothing is drawn against \`${axis.name}\`.`, hint);
    }

    const horizontal = isX !== !!spec.swap;
    const series = layersOn(axis).flatMap(({ layer }) => layer.series.filter(({ quiet }) => !quiet));
    const rivals = all.filter((other) => other.name[0] === axis.name[0] && layersOn(other).length > 0);
    const input = axisInput(axis, {
      scope,
      radians,
      mostTicks: context.limits.ticks,
      horizontal,
      other: (isX ? y : x).group,
      dendrogram: layersOn(axis)
        .map(({ layer }) => layer.dendrograms?.[isX ? "x" : "y"])
        .find(Boolean),
      derivedFrom: derived ? first.group : undefined,
      grid:
        axis.spec.grid ??
        (axis === first ? spec.grid : undefined) ??
        (axis.group.demands.some(({ prefersNoGrid }) => prefersNoGrid) ? false : undefined),
      tint: rivals.length > 1 && series.length === 1 ? colorOfSeries(series[0]) : undefined,
    });
    // `swap` turns categories to read downwards, but these must run as the other panels' do.
    return panel.crosses.y && axis === x && input?.kind === "category" ? { ...input, reverse: !input.reverse } : input;
  });
  if (!inputs.every((input) => input !== undefined)) return undefined;

  const radii = [panel.size.declared.spec?.sizes ?? []].flat().map((size) => size / 2);
  const common = {
    frame: spec.frame,
    overhang: Math.max(0, ...radii, ...panel.layers.map(({ layer }) => layer.overhang)),
  };
  if (panel.coordinates === "3d") {
    const view = resolveView(panel, context);
    return view && { ...common, kind: "3d", x: inputs[0], y: inputs[1], z: inputs[2], view };
  }
  if (panel.coordinates === "polar") {
    const isRadar = panel.kind === "radar";
    const fromTop = isRadar || x.group.values.compass;
    const { rotation = fromTop ? Math.PI / 2 / radians : 0, direction = fromTop ? "clockwise" : undefined } =
      spec.theta ?? {};
    const turned = AxisValues.plain("theta").read(rotation, scope, site.at("theta", "rotation"))?.value ?? 0;
    const [theta, r] = inputs;
    return {
      ...common,
      kind: "polar",
      theta,
      r,
      radians: isRadar ? (2 * Math.PI) / theta.max : radians,
      web:
        isRadar && theta.max >= 3 && !spec.layers?.some((layer) => layer?.type === "radar" && layer.grid === "round"),
      reflects: !!y.group.limits?.reflects,
      rotation: (turned * radians) % (2 * Math.PI),
      clockwise: direction === "clockwise",
    };
  }
  if (panel.kind === "pie") {
    const sizeIn = usesWholeFrame(panel) ? undefined : panel.layers.find(({ layer }) => layer.sizeIn)?.layer.sizeIn;
    return { ...common, kind: "cartesian", axes: inputs, frame: { style: "none", ...spec.frame }, sizeIn };
  }
  const [xUnit, yUnit] = [x.group.values.unit, y.group.values.unit];
  // Centimetres against metres are equal when they measure the same length.
  const aspect = spec.aspect === "equal" ? ((xUnit && yUnit && conversion(yUnit, xUnit)?.scale) ?? 1) : spec.aspect;
  const matchesSteps = aspect === 1 && x.group.isShared === y.group.isShared;
  const flanks = panel.layers.flatMap(({ layer }) => layer.flank ?? []);
  return { ...common, kind: "cartesian", axes: inputs, swap: spec.swap, aspect, matchesSteps, flanks };
}

/** Whether the spec draws a pie's frame, or places something by it that would land on the pie if the frame closed in. */
function usesWholeFrame({ spec: { frame, legend }, layers }: Panel): boolean {
  const position = String((legend || undefined)?.position ?? "best");
  const staysPut = ({ spec }: Panel["layers"][number]) =>
    spec.type === "pie" ||
    ("space" in spec && spec.space === "figure") ||
    (spec.type === "text" && String(spec.at) === "0.5,0.5");
  const isDrawn = !!frame?.background || (frame?.style ?? "none") !== "none";
  return isDrawn || !/^(best|direct|outside)/.test(position) || !layers.every(staysPut);
}
