/** Parts of the strings that show a key with a value, and that no case follows. */
export const UNFOLLOWED = [
  // Messages, which quote what the spec has.
  "with `heads: none`",
  "With `marker: none`",
  "`normalize` can't be used with `stack: percent`",
  "a layer must be an annotation with `space: figure`",
  // A note on a table, which is no diagnostic.
  "Several columns are called",
  // Raised only once seconds of work are spent.
  "try a `contour` layer with `levels: [0]`",
  // Raised by an option of the caller's, not by the spec.
  "Leave out the option `each`",
  // Examples of a syntax, which the user's own content has to be moved into.
  "Write `key: value`.",
  "Start with a layer:",
  "Put them in a list under `layers`",
  "Put the paths of specs under `inputs`",
  "Put it under `output`",
];
