import { holds } from "@plotwright/scene/internal";
import type { Pair } from "./dom.ts";
import { type Drag, startDrag, startPinch } from "./drags.ts";
import type { Parts } from "./parts.ts";

/** How far a click may stray, in CSS pixels. */
const SLOP = { mouse: 3, other: 8 };
/** By `WheelEvent.deltaMode`: pixels, lines and pages. */
const WHEEL_PIXELS = [1, 33, 400];

/** Mouse, pen and touch. */
export function listenToPointers(parts: Parts): void {
  const { stage, tracer, session, moves } = parts;
  const { element } = stage;
  const down = new Map<number, Pair>();
  /** The press that is still a click. */
  let press: PointerEvent | undefined;
  let drag: Drag | undefined;

  function changeDrag(next: Drag | undefined, isCancelled: boolean): void {
    drag?.end?.(isCancelled);
    drag = next;
    press = undefined;
    element.classList.toggle("pw-dragging", next !== undefined);
    if (next) tracer.moveTo(undefined);
  }

  function traceAt(point: Pair): void {
    const isOnLegend = session.view?.live.legendEntries.some(({ box }) => holds(box, point));
    tracer.moveTo(isOnLegend ? undefined : point);
  }

  function click(point: Pair): void {
    traceAt(point);
    const panel = session.view?.live.panelAt(...point);
    if (panel) moves.current = panel.index;
    if (panel?.can.solve) moves.once(panel.index, (now) => now.solveFrom(...point));
  }

  function release(event: PointerEvent): void {
    if (!down.delete(event.pointerId)) return;
    if (press && event.type === "pointerup" && !isOnEntry(event)) click(stage.pointOf(event));
    changeDrag(undefined, event.type !== "pointerup");
  }

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    if (event.isPrimary) down.clear();
    down.set(event.pointerId, stage.pointOf(event));
    changeDrag(down.size === 2 ? startPinch(parts, [...down.values()]) : undefined, true);
    if (down.size === 1) press = event;
  });
  element.addEventListener("pointermove", (event) => {
    const point = stage.pointOf(event);
    // A press that was let go outside the figure is never heard to end.
    if (event.pointerType === "mouse" && event.buttons === 0 && down.delete(event.pointerId))
      changeDrag(undefined, true);
    if (!down.has(event.pointerId)) return traceAt(point);
    down.set(event.pointerId, point);
    const slop = event.pointerType === "mouse" ? SLOP.mouse : SLOP.other;
    if (press && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > slop) {
      // Capturing any sooner would take the click away from a legend entry.
      element.setPointerCapture(event.pointerId);
      changeDrag(startDrag(parts, stage.pointOf(press), parts.boxZoom || press.shiftKey), true);
    }
    drag?.move([...down.values()]);
  });
  element.addEventListener("pointerup", release);
  element.addEventListener("pointercancel", release);
  element.addEventListener("pointerleave", ({ pointerType }) => pointerType !== "touch" && tracer.moveTo(undefined));
  element.addEventListener("dblclick", (event) => {
    const panel = session.view?.live.panelAt(...stage.pointOf(event));
    if (panel && !panel.can.solve && !isOnEntry(event)) moves.once(panel.index, (now) => now.reset());
  });
  element.addEventListener("keydown", ({ key }) => key === "Escape" && changeDrag(undefined, true));
  element.addEventListener("wheel", (event) => zoomByWheel(parts, event), { passive: false });
  // Browsers settle `touch-action` before they tell of a touch, too early to ask whether the page scrolls.
  element.addEventListener(
    "touchmove",
    (event) => event.cancelable && (drag || press) && (down.size > 1 || stage.ownsScrolling) && event.preventDefault(),
    { passive: false },
  );
}

const isOnEntry = ({ target }: Event) => target instanceof Element && target.matches(".pw-entry");

function zoomByWheel({ stage, session, moves }: Parts, event: WheelEvent): void {
  const point = stage.pointOf(event);
  const panel = session.view?.live.panelAt(...point);
  if (!panel?.can.zoom || event.deltaY === 0) return;
  if (!(event.ctrlKey || event.metaKey || stage.ownsScrolling)) {
    stage.note("To zoom, click the figure first, or hold Ctrl.");
    return;
  }
  event.preventDefault();
  const pixels = event.deltaY * WHEEL_PIXELS[event.deltaMode];
  // A touchpad's pinch arrives as small turns of the wheel with Ctrl.
  const rate = event.ctrlKey && Math.abs(pixels) < 40 ? 0.01 : 0.002;
  moves.zoom(panel.index, Math.exp(-rate * Math.max(-500, Math.min(500, pixels))), point);
}
