/** The nth of a series of places in the unit square. However few are taken, they spread evenly, and miss round values. */
export const scattered = (n: number) => [(n * 0.7548776662466927) % 1, (n * 0.5698402909980532) % 1] as const;
