import { holds } from "@plotwright/scene/internal";
import type { LaidFigure, LaidPanel, PanelDrawing } from "../layout/drawing.ts";
import type { Figure } from "../load/figure.ts";
import type { Slider } from "../spec/sliders.ts";
import { annotationDraggables } from "./annotations.ts";
import { legendDraggable, pathOf, viewEdits } from "./edits.ts";
import { livePanel } from "./gestures.ts";
import type { LiveFigure, LiveSlider, LiveState } from "./model.ts";
import type { Session } from "./session.ts";
import { panelTracer } from "./trace.ts";
import { withUnit, writeNumber } from "./wording.ts";

export function liveFigure(
  session: Session,
  { spec, page, definitions, sliders }: Figure,
  layout: LaidFigure,
  notes: readonly PanelDrawing[],
): LiveFigure {
  const { state } = session;
  const { scope, radians } = definitions;
  const layouts = [...layout.panels, ...layout.panels.flatMap(({ insets }) => insets)];
  const legends = session.legends.placed(layout, layouts);
  const hold = (): LiveState => ({
    ...state,
    held: {
      shape: session.shape,
      margins: session.panels.map((panel) => layouts.find(({ drawn }) => drawn.panel === panel)?.margins ?? null),
      legends:
        session.held?.legends ?? legends.map((one) => (one.box ? session.legends.positionAt(one, one.box) : null)),
    },
  });
  const panels = layouts.map((one) => livePanel(one, session, hold));
  const panelAt = (x: number, y: number) => panels.findLast(({ frame }) => holds(frame, [x, y]));
  const tracers = new Map<LaidPanel, ReturnType<typeof panelTracer>>();
  const draggablesOf = (drawn: PanelDrawing, { projectionOf }: LaidPanel) =>
    annotationDraggables(drawn, { path: pathOf(drawn.panel, spec, session.panels), page, scope, projectionOf });
  const off = state.hidden ?? [];

  return {
    state,
    sliders: sliders.map(liveSlider),
    panels,
    legendEntries: legends.flatMap(({ entries }) =>
      entries.map((entry) => {
        const hidden = off.includes(entry.id);
        const toggle = () => ({ ...hold(), hidden: hidden ? off.filter((id) => id !== entry.id) : [...off, entry.id] });
        return { ...entry, hidden, toggle };
      }),
    ),
    draggables: [
      ...layouts.flatMap((one) => draggablesOf(one.drawn, one)),
      ...notes.flatMap((drawn) => draggablesOf(drawn, layouts[0])),
      ...legends.flatMap((legend) => legendDraggable(legend, session, spec)),
    ],
    panelAt,
    trace(x, y) {
      const layout = layouts.findLast(({ frame }) => holds(frame, [x, y]));
      if (!layout) return undefined;
      const tracer = tracers.get(layout) ?? panelTracer(layout, session, radians);
      tracers.set(layout, tracer);
      return tracer([x, y]);
    },
    hold,
    viewEdits: () => viewEdits(layouts, session, spec),
  };
}

function liveSlider({ name, label, value, min, max, step, unit }: Slider): LiveSlider {
  const symbol = unit?.symbol;
  const fine = 10 ** Math.floor(Math.log10((max - min) / 100));
  return {
    name,
    label: label ?? name,
    value,
    // A value from `extends` or `set` may lie outside the range, and the slider must still show it.
    min: Math.min(min, value),
    max: Math.max(max, value),
    step: step ?? Number(fine.toPrecision(1)),
    unit: symbol,
    expression: (to) => (symbol ? `${to} ${symbol}` : String(to)),
    format: (shown) => withUnit(writeNumber(shown, 10), symbol),
  };
}
