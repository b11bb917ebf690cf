import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { conversion } from "@plotwright/expr";
import { AxisValues, readDegrees } from "@plotwright/layers/internal";
import type { ViewInput } from "@plotwright/layout/internal";
import { KEY } from "@plotwright/schema";
import type { FigureContext } from "../context.ts";
import type { Panel } from "../panels/panel.ts";

type Refuse = (site: Site, code: string, message: string, hint: string) => void;

const NAMES = ["x", "y", "z"] as const;
const FLAT_KEYS = {
  breaks: "Remove it, and narrow the `range` or use `scale: log`.",
  position: "Remove it: the `view` decides which edge an axis is on.",
  labelAngle: "Remove it: labels run along their edges.",
  zeroLine: "Remove it, or draw a `line` there.",
  alignZero: "Remove it: a 3D panel has no second axes.",
} as const;

/** The camera and the box of a 3D panel. Undefined after an error. */
export function resolveView(panel: Panel, { definitions: { scope } }: FigureContext): ViewInput | undefined {
  const { view = {} } = panel.spec;
  const site = panel.site.at("view");
  let sound = true;
  const refuse: Refuse = (...problem) => {
    sound = false;
    fail(...problem);
  };
  refuseFlatKeys(panel, refuse);
  refuseConflicts(panel, refuse);
  const checked = (value: number | undefined) => {
    sound &&= value !== undefined;
    return value ?? 0;
  };
  const angle = (key: "azimuth" | "elevation" | "roll") =>
    view[key] === undefined ? undefined : checked(readDegrees(view[key], scope, site.at(key)));
  const vector = (key: "eye" | "center" | "up"): ViewInput["eye"] => {
    const parts = view[key]?.map((part, index) => {
      const values = key === "up" ? AxisValues.plain(NAMES[index]) : panel.axes.get(NAMES[index])?.group.values;
      return checked(values?.read(part, scope, site.at(key, index))?.value);
    });
    return parts && [parts[0], parts[1], parts[2]];
  };
  const input: ViewInput = {
    azimuth: angle("azimuth"),
    elevation: angle("elevation"),
    roll: angle("roll"),
    eye: vector("eye"),
    center: vector("center"),
    up: vector("up"),
    perspective: view.projection ? view.projection === "perspective" : (view.eye ?? view.distance) !== undefined,
    distance: view.distance,
    box: view.box,
    unitLengths: unitLengthsOf(panel),
    planes: [view.planes?.yz, view.planes?.xz, view.planes?.xy],
    site,
  };
  return sound ? input : undefined;
}

/** Centimetres against metres are equal when they measure the same length. A ratio leaves the height free. */
function unitLengthsOf({ spec: { aspect }, axes }: Panel): number[] | undefined {
  if (aspect !== "equal") return aspect === undefined ? undefined : [1, aspect];
  const units = NAMES.map((name) => axes.get(name)?.group.values.unit);
  const common = units.find(Boolean);
  return units.map((unit) => (unit && common && conversion(unit, common)?.scale) ?? 1);
}

function refuseFlatKeys(panel: Panel, refuse: Refuse): void {
  for (const { spec, site } of panel.axes.values()) {
    for (const [key, hint] of Object.entries(FLAT_KEYS)) {
      if (spec[key as keyof typeof FLAT_KEYS] !== undefined)
        refuse(site.at(key, KEY), "wrong-coordinates", `\`${key}\` has no meaning in a 3D panel.`, hint);
    }
  }
  for (const { spec, site } of [panel, ...panel.axes.values()]) {
    if (typeof spec.grid !== "object" || !spec.grid.over) continue;
    const message = "In a 3D panel the grid lies on the back planes, never over the data.";
    refuse(site.at("grid", "over", KEY), "wrong-coordinates", message, "Remove `over`.");
  }
}

function refuseConflicts({ spec: { view = {}, aspect }, site }: Panel, refuse: Refuse): void {
  const at = (key: string) => site.at("view", key, KEY);
  const given = (...keys: (keyof typeof view)[]) => keys.filter((key) => view[key] !== undefined);
  for (const key of view.eye ? given("azimuth", "elevation", "distance") : [])
    refuse(at(key), "conflicting-keys", `\`eye\` and \`${key}\` both say where the eye is.`, "Remove one of them.");
  for (const key of view.eye ? [] : given("center", "up")) {
    const hint = "Add `eye`, or use `azimuth`, `elevation` and `roll`.";
    refuse(at(key), "unused-key", `\`${key}\` belongs with \`eye\`.`, hint);
  }
  if (view.projection === "orthographic" && view.distance !== undefined) {
    const message = "An orthographic view looks the same from any `distance`.";
    refuse(at("distance"), "unused-key", message, "Remove it, or use `projection: perspective`.");
  }
  if (view.box && aspect !== undefined) {
    const message = "`box` and the panel's `aspect` both give the shape of the box.";
    refuse(at("box"), "conflicting-keys", message, "Remove one of them.");
  }
}
