import type { Series } from "@plotwright/layers/internal";
import type { AxisInput, LayoutContext, LegendInput, PanelInput } from "@plotwright/layout/internal";
import type { LayerSpec } from "@plotwright/schema/internal";
import type { AxisGroup } from "../axes/group.ts";
import type { PanelDrawing } from "../panels/drawing.ts";
import type { Panel } from "../panels/panel.ts";
import type { Node } from "../panels/tree.ts";
import type { Steering } from "../steering.ts";
import { Legends } from "./legends.ts";
import type { Held, LiveState, Pair, PanelState } from "./model.ts";
import { admits, movableAxes, moveGroup, withFreeTicks } from "./ranges.ts";

type FieldSpec = Extract<LayerSpec, { type: "slopefield" | "vectorfield" }>;

/** The field that takes a reader's solutions. */
export function fieldOf({ kind, spec }: Panel): FieldSpec | undefined {
  const isField = (layer?: LayerSpec): layer is FieldSpec =>
    layer?.type === "slopefield" || layer?.type === "vectorfield";
  return kind === "cartesian" ? spec.layers?.find(isField) : undefined;
}

/** Lays a `LiveState` over one compilation, and notes what the next gestures will need. */
export class Session implements Steering {
  readonly state: LiveState;
  readonly context: LayoutContext;
  readonly legends: Legends;
  /** By their index in the state. */
  panels: readonly Panel[] = [];
  /** The range that the spec gives each axis that was moved from it. */
  readonly moved = new Map<AxisGroup, Pair>();
  figureNotes: readonly PanelDrawing[] = [];
  readonly #size: string;

  constructor(state: LiveState, context: LayoutContext, size: { width: number; height: number }) {
    this.state = state;
    this.context = context;
    this.legends = new Legends(state.hidden ?? [], context);
    this.#size = `${size.width} ${size.height}`;
  }

  get shape(): string {
    return `${this.#size} ${this.panels.map(({ kind }) => kind).join()}`;
  }

  get isTouched(): boolean {
    const { panels = {}, hidden = [], held } = this.state;
    return Object.keys(panels).length + hidden.length > 0 || held !== undefined;
  }

  get held(): Held | undefined {
    return this.state.held?.shape === this.shape ? this.state.held : undefined;
  }

  stateOf(panel: Panel): PanelState {
    return this.state.panels?.[this.panels.indexOf(panel)] ?? {};
  }

  begin(panels: readonly Panel[]): void {
    const insets = panels.flatMap((panel) => panel.insets.map((inset) => inset.panel));
    this.panels = [...panels.filter((panel) => !insets.includes(panel)), ...insets];
  }

  layer(panel: Panel, spec: LayerSpec): LayerSpec {
    const [field, { solutions = [] }] = [fieldOf(panel), this.stateOf(panel)];
    if (spec !== field || solutions.length === 0) return spec;
    // A new family would take a colour of the palette from the layers after it.
    const own = field.solutions ?? [];
    const hasFamily = own.some(({ label, color }) => !label && !color);
    const color = hasFamily || panel.spec.layers?.at(-1) === field ? undefined : this.context.theme.axis.line.color;
    const added = solutions.map(([x, y]) => ({ from: [x, y] as [number, number], color }));
    return { ...field, solutions: [...own, ...added] };
  }

  moveAxes(): void {
    for (const panel of this.panels) {
      for (const { name, group } of movableAxes(panel)) {
        const range = this.stateOf(panel).ranges?.[name];
        if (!range || this.moved.has(group) || !admits(group, range)) continue;
        this.moved.set(group, group.range);
        moveGroup(group, range);
      }
    }
  }

  legend(legend: LegendInput, owner: Node): LegendInput {
    return this.legends.add(legend, owner, this.held?.legends[this.legends.all.length]);
  }

  panel(input: PanelInput<PanelDrawing>, panel: Panel): PanelInput<PanelDrawing> {
    const free = (axis: AxisInput) => {
      const group = panel.axes.get(axis.derive ? axis.name[0] : axis.name)?.group;
      const home = group && this.moved.get(group);
      return home?.some((end, index) => end !== group?.range[index]) ? withFreeTicks(axis) : axis;
    };
    const { camera } = this.stateOf(panel);
    let { stage } = input;
    if (stage.kind === "cartesian") stage = { ...stage, axes: stage.axes.map(free) };
    else if (stage.kind === "polar") stage = { ...stage, r: free(stage.r) };
    else {
      const turned = camera && { ...camera, eye: undefined, center: undefined, up: undefined };
      stage = { ...stage, x: free(stage.x), y: free(stage.y), z: free(stage.z), view: { ...stage.view, ...turned } };
    }
    return { ...input, stage, heldMargins: this.held?.margins[this.panels.indexOf(panel)] ?? undefined };
  }

  notes(drawn: readonly PanelDrawing[]): void {
    this.figureNotes = drawn;
  }

  hides(series: Series): boolean {
    return this.legends.hidden.has(series);
  }
}
