import type { Series } from "@plotwright/layers/internal";
import type { LegendInput, PanelInput } from "@plotwright/layout/internal";
import type { LayerSpec } from "@plotwright/schema/internal";
import type { PanelDrawing } from "./panels/drawing.ts";
import type { Panel } from "./panels/panel.ts";
import type { Node } from "./panels/tree.ts";

/** The points at which a live figure departs from its spec, in the order that they are reached. */
export interface Steering {
  begin(panels: readonly Panel[]): void;
  layer(panel: Panel, spec: LayerSpec): LayerSpec;
  /** Called once the spec's ranges are settled, so that colour scales and unmoved axes are as in the static figure. */
  moveAxes(): void;
  legend(legend: LegendInput, owner: Node): LegendInput;
  panel(input: PanelInput<PanelDrawing>, panel: Panel): PanelInput<PanelDrawing>;
  hides(series: Series): boolean;
  /** The annotations that stand beside `panels`. */
  notes(drawn: readonly PanelDrawing[]): void;
}
