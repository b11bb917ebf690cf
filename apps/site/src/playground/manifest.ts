/** What the build tells the playground. */
export interface Manifest {
  /** Paths as a spec writes them, with their URLs under `files/`. */
  readonly data: Record<string, string>;
  readonly examples: { readonly title: string; readonly text: string }[];
}

/** Titles, with paths in the repository. */
export const EXAMPLES = [
  ["A model and its data", "fixtures/damped.plot.yaml"],
  ["Sliders", "apps/site/pages/sliders.plot.yaml"],
  ["Bars and a pie", "fixtures/sales.plot.yaml"],
  ["Polar curves", "fixtures/rose.plot.yaml"],
  ["A slope field", "fixtures/slopefield.plot.yaml"],
  ["A surface to turn", "fixtures/sombrero.plot.yaml"],
];
