import type { Site } from "@plotwright/diagnostics";
import type { KeyName, Layer, PerAxis } from "@plotwright/layers/internal";
import type { LayerSpec } from "@plotwright/schema/internal";
import type { KeyGroup } from "../keys/group.ts";
import type { AxisGroup } from "./group.ts";

/** A layer with the scales that it is drawn on. */
export interface Plotted {
  readonly spec: LayerSpec;
  readonly site: Site;
  readonly layer: Layer;
  readonly groups: PerAxis<AxisGroup> & Readonly<Record<KeyName, KeyGroup>> & { readonly z?: AxisGroup };
}
