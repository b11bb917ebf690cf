const WORDS =
  "mean annual surface temperature anomaly relative to baseline Wavelength concentration of dissolved O₂ (mg/L) Δλ 温度 response time".split(
    " ",
  );
const POSITIONS = ["best", "best", "best", "outside-right", "outside-top", "outside-bottom", "outside-left", "direct"];
const SHAPES = ["sin(3u)", "u^2", "exp(-4u)", "u", "sin(40u)", "1/(u - 0.4)"];

/** A spec that a user might write, `millimetres` wide. Larger figures get more panels and axes, as they do in print. */
export function randomFigure(random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const upTo = (most) => 1 + Math.floor(random() * most);
  const sometimes = (chance, make) => (random() < chance ? make() : undefined);
  const phrase = (most) => Array.from({ length: upTo(most) }, () => pick(WORDS)).join(" ");

  function axisOf(mayBeText) {
    const kind = pick(["plain", "plain", "extreme", "narrow", "log", ...(mayBeText ? ["time", "category"] : [])]);
    const scale = kind === "extreme" ? 10 ** pick([-300, -12, -5, 6, 9, 20, 300]) : 10 ** (upTo(5) - 2);
    const [decades, span] = [pick([0.3, 3, 12, 200]), pick([6e4, 864e5, 3e10, 3e12])];
    const names = Array.from({ length: upTo(5) + 1 }, (_, index) => `${pick(WORDS)} ${index}`);
    const valueAt = {
      plain: (share) => (share - 0.3) * scale,
      extreme: (share) => (share - 0.3) * scale,
      narrow: (share) => 5e9 + 2 * share,
      log: (share) => 10 ** ((share - 0.5) * decades),
      time: (share) => new Date(1.7e12 + share * span).toISOString(),
      category: (share) => names[Math.floor(share * names.length * 0.999)],
    }[kind];
    const spec = {
      scale: kind === "log" ? "log" : undefined,
      label: sometimes(0.8, () => phrase(6)),
      reverse: sometimes(0.1, () => true),
    };
    return { spec, valueAt };
  }

  function panelOf(width) {
    const label = () => sometimes(0.7, () => phrase(4));
    const common = { title: sometimes(0.2, () => phrase(4)), legend: sometimes(0.5, () => pick(POSITIONS)) };
    if (random() < 0.08)
      return { ...common, layers: [{ type: "function", r: `${upTo(900)} cos(${upTo(5)} theta)`, label: label() }] };
    if (random() < 0.2) {
      const position = sometimes(0.4, () => "origin");
      const layers = Array.from({ length: upTo(3) }, () => ({
        type: "function",
        y: pick(SHAPES).replace("u", "(x/7)"),
        label: label(),
      }));
      return {
        ...common,
        x: { range: ["-pi", "2*pi"], scale: pick(["pi", "linear"]), position },
        y: { position },
        layers,
      };
    }
    const x = axisOf(true);
    const ys = ["y", "y2", "y3", "y4"]
      .slice(0, random() < 0.6 ? 1 : upTo(Math.min(4, Math.floor(width / 42))))
      .map((name) => [name, axisOf(false)]);
    const layers = Array.from({ length: Math.max(ys.length, upTo(4)) }, (_, index) => {
      const [axis, y] = ys[index % ys.length];
      const count = upTo(30) + 1;
      const shares = Array.from({ length: count }, (_, step) => step / (count - 1));
      const noise = random();
      return {
        type: pick(["line", "points"]),
        axis,
        label: label(),
        x: shares.map(x.valueAt),
        y: shares.map((share) => y.valueAt(share * (1 - noise) + noise * random())),
      };
    });
    const axes = Object.fromEntries(ys.map(([name, { spec }]) => [name, spec]));
    return {
      ...common,
      ...axes,
      x: x.spec,
      layers,
      swap: sometimes(ys.length === 1 ? 0.1 : 0, () => true),
      frame: sometimes(0.2, () => "box"),
    };
  }

  const millimetres = 40 + random() * 210;
  const height = millimetres * (0.6 + 0.4 * random());
  const [columns, rows] = [upTo(Math.max(1, Math.floor(millimetres / 65))), upTo(Math.max(1, Math.floor(height / 55)))];
  const head = {
    width: `${millimetres} mm`,
    height: `${height} mm`,
    title: sometimes(0.5, () => phrase(9)),
    caption: sometimes(0.15, () => phrase(14)),
  };
  const panels = Array.from({ length: columns * rows }, () => panelOf(millimetres / columns));
  const body = panels.length === 1 ? panels[0] : { layout: { columns, letters: random() < 0.5 }, panels };
  return { millimetres, spec: { ...body, ...head } };
}
