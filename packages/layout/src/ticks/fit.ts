// Makes room for labels whose ticks are settled: by wrapping, then turning, and only then shortening and thinning.
import type { Align, SetLabel } from "../label.ts";
import type { Label } from "../model.ts";
import { isEven } from "./candidates.ts";
import { NAME_GAP, type Pose } from "./pose.ts";

export interface FitRequest {
  readonly values: number[];
  /** For any selection of the values. */
  labels(values: number[]): Label[];
  set(label: Label, align: Align, maxWidth?: number): SetLabel;
  position(value: number): number;
  /** Best first. */
  readonly poses: readonly Pose[];
  readonly maxDepth: number;
  readonly em: number;
  /** The labels are words, which may wrap and be cut short, as numbers and dates may not. */
  readonly words: boolean;
}

export interface Fit {
  readonly pose: Pose;
  /** By the value of the tick. */
  readonly labels: Map<number, SetLabel>;
  readonly shortened: number;
  readonly dropped: number;
}

const MOST_LINES = 3;
/** In ems: a label cut to less than this says nothing. */
const LEAST_WIDTH = 3;

export function fitLabels(request: FitRequest): Fit {
  const { values, poses, position, maxDepth, em, words, set } = request;
  const places = values.map((value) => position(value));
  const slot = places.reduce(
    (least, place, index) => (index ? Math.min(least, Math.abs(place - places[index - 1])) : least),
    Infinity,
  );
  // With less room than this for each there is no need to measure thousands of labels.
  const hopeless = values.length > 100 && slot < em / 3;
  const labels = hopeless ? [] : request.labels(values);
  for (const pose of hopeless ? [] : poses) {
    const wrapAt = pose.align === "center" ? slot - NAME_GAP * em : pose.widthWithin(maxDepth, 2.4 * em);
    for (const maxWidth of words && wrapAt > 0 && wrapAt < Infinity ? [undefined, wrapAt] : [undefined]) {
      const all = labels.map((label) => set(label, pose.align, maxWidth));
      const mustFitDepth = words ? pose.align !== "center" || maxWidth !== undefined : pose !== poses[0];
      if (mustFitDepth && all.some((label) => pose.depth(label) > maxDepth)) continue;
      if (maxWidth && pose.align === "center" && all.some(({ height }) => height > (MOST_LINES + 1) * 1.15 * em))
        continue;
      if (firstClash(all, places, pose) < 0) return { pose, labels: mapOf(values, all), shortened: 0, dropped: 0 };
    }
  }
  return salvage(request, words ? poses[poses.length - 1] : poses[0], slot);
}

const mapOf = (values: number[], labels: SetLabel[]) => new Map(values.map((value, index) => [value, labels[index]]));

/** The index of the first label that meets the one before it, or -1. */
function firstClash(labels: SetLabel[], places: number[], pose: Pose): number {
  let last = -1;
  for (const [index, label] of labels.entries()) {
    if (label.block.ink.width === 0) continue;
    if (last >= 0 && !pose.apart(labels[last], places[last], label, places[index])) return index;
    last = index;
  }
  return -1;
}

function salvage(request: FitRequest, pose: Pose, slot: number): Fit {
  const { values, position, em, words } = request;
  const width = Math.max(LEAST_WIDTH * em, pose.widthWithin(request.maxDepth, 1.2 * em));
  const set = (label: Label) => request.set(label, pose.align, words && width < Infinity ? width : undefined);
  const fits = (label: Label) =>
    width === Infinity || (set(label).width <= width && set(label).height <= Math.max(slot - 0.2 * em, 1.8 * em));
  const attempt = (kept: number[]) => {
    const whole = request.labels(kept);
    const cut = words ? cutAll(whole, fits) : whole;
    const labels = cut.map(set);
    const shortened = cut.filter((label, index) => label !== whole[index]).length;
    const clash = firstClash(
      labels,
      kept.map((value) => position(value)),
      pose,
    );
    return { clash, fit: { pose, labels: mapOf(kept, labels), shortened, dropped: values.length - kept.length } };
  };
  const isRegular =
    values.length > 100 ||
    isEven(values) ||
    slot * values.length > 0.8 * Math.abs(position(values[values.length - 1]) - position(values[0]));
  if (isRegular) {
    const anchor = Math.max(0, values.indexOf(0));
    const length = Math.abs(position(values[values.length - 1]) - position(values[0]));
    for (let stride = Math.max(1, Math.floor((0.6 * em * (values.length - 1)) / Math.max(length, 1))); ; stride++) {
      if (!words && stride < values.length && !/^([1245]|25)0*$/.test(String(stride))) continue;
      const { clash, fit } = attempt(values.filter((_, index) => (index - anchor) % stride === 0));
      if (clash < 0) return fit;
    }
  }
  for (let kept = values; ; ) {
    const { clash, fit } = attempt(kept);
    if (clash < 0) return fit;
    kept = kept.toSpliced(clash, 1);
  }
}

/** Cuts off the ends of labels or, where that makes more of them alike, their middles. */
function cutAll(labels: Label[], fits: (label: Label) => boolean): Label[] {
  const variety = (cut: Label[]) => new Set(cut.map(({ text }) => text)).size;
  const ends = labels.map((label) => cutOne(label, 0, fits));
  if (variety(ends) === variety(labels)) return ends;
  const middles = labels.map((label) => cutOne(label, 0.5, fits));
  return variety(middles) > variety(ends) ? middles : ends;
}

/** `tail` is the part of what is kept that comes from the end. */
function cutOne(label: Label, tail: number, fits: (label: Label) => boolean): Label {
  // Maths can't be cut.
  if (fits(label) || (!label.literal && label.text.includes("$"))) return label;
  const letters = Array.from(label.text.replace(label.literal ? /\s+/g : /(\s|<br\s*\/?>)+/g, " "));
  const keeping = (count: number) => {
    const last = Math.floor(count * tail);
    const [start, end] = [letters.slice(0, count - last), letters.slice(letters.length - last)];
    return { ...label, text: `${start.join("").trimEnd()}…${end.join("").trimStart()}` };
  };
  let [most, tooMany] = [1, Math.min(letters.length, 200)];
  while (tooMany - most > 1) {
    const count = (most + tooMany) >> 1;
    if (fits(keeping(count))) most = count;
    else tooMany = count;
  }
  return keeping(most);
}
