import { definitionOf } from "@plotwright/layers/internal";
import type { AxisInput, Content, GridInput, KeysInput, LayoutContext, PanelInput } from "@plotwright/layout/internal";
import type { LayerSpec } from "@plotwright/schema/internal";
import type { AxisGroup } from "../axes/group.ts";
import type { FigureContext } from "../context.ts";
import type { PanelDrawing } from "../layout/drawing.ts";
import { Panel } from "../panels/panel.ts";
import type { Node, Tree } from "../panels/tree.ts";
import { Legends } from "./legends.ts";
import type { Held, LiveState, Pair, PanelState } from "./model.ts";
import { admits, movableAxes, moveGroup, withFreeTicks } from "./ranges.ts";

type FieldSpec = Extract<LayerSpec, { type: "slopefield" | "vectorfield" }>;

/** The field that takes a reader's solutions. */
export function fieldOf({ kind, spec }: Panel): FieldSpec | undefined {
  const isField = (layer?: LayerSpec): layer is FieldSpec => !!layer && definitionOf(layer).tracedAt === "solutions";
  return kind === "cartesian" ? spec.layers?.find(isField) : undefined;
}

/** Lays a `LiveState` over one compilation, and notes what the next gestures will need. */
export class Session {
  readonly state: LiveState;
  readonly context: LayoutContext;
  readonly legends: Legends;
  /** By their index in the state. */
  readonly panels: readonly Panel[];
  /** The range that the spec gives each axis that was moved from it. */
  readonly moved = new Map<AxisGroup, Pair>();
  readonly #size: string;

  constructor(state: LiveState, { panels }: Tree, { layout: context, page: size }: FigureContext) {
    const insets = panels.flatMap((panel) => panel.insets.map((inset) => inset.panel));
    this.panels = [...panels.filter((panel) => !insets.includes(panel)), ...insets];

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

  addSolutions(): void {
    for (const panel of this.panels) {
      const [field, { solutions = [] }] = [fieldOf(panel), this.stateOf(panel)];
      if (!field || solutions.length === 0) continue;
      // A new family would take a colour of the palette from the layers after it.
      const own = field.solutions ?? [];
      const hasFamily = own.some(({ label, color }) => !label && !color);
      const color = hasFamily || panel.spec.layers?.at(-1) === field ? undefined : this.context.theme.axis.line.color;
      const added = solutions.map(([x, y]) => ({ from: [x, y] as [number, number], color }));
      panel.layerSpecs = panel.layerSpecs.map((one) =>
        one === field ? { ...field, solutions: [...own, ...added] } : one,
      );
    }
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

  /** The layout's input for a node, with a reader's cameras, held margins and switchable legends. */
  steer(content: Content<PanelDrawing>, node: Node): Content<PanelDrawing> {
    if (node instanceof Panel) return this.#steerPanel(content as PanelInput<PanelDrawing>, node);
    const cells = (content as GridInput<PanelDrawing>).cells.map((cell, index) => ({
      ...cell,
      content: this.steer(cell.content, node.cells[index].node),
    }));
    return { ...content, cells, keys: this.#steerKeys(content.keys, node) };
  }

  #steerKeys(keys: KeysInput | undefined, owner: Node): KeysInput | undefined {
    const held = this.held?.legends[this.legends.all.length];
    return keys?.legend ? { ...keys, legend: this.legends.add(keys.legend, owner, held) } : keys;
  }

  #steerPanel(input: PanelInput<PanelDrawing>, panel: Panel): PanelInput<PanelDrawing> {
    const insets = input.insets?.map((one, at) => ({
      ...one,
      panel: this.#steerPanel(one.panel, panel.insets[at].panel),
    }));
    const keys = this.#steerKeys(input.keys, panel);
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
    return { ...input, stage, insets, keys, heldMargins: this.held?.margins[this.panels.indexOf(panel)] ?? undefined };
  }
}
