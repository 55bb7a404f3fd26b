/** The name of the column that holds est₁. A run that has it beside its `errorEstimate` can be asked for r_est. */
export const FIRST_ESTIMATE = 'firstEstimate';

/** The weight that cancels the error's second term: Dekker & Verwer 1982, (2.2), simplified. */
export const eta = (p: number): number => (3 ** p - 1) / (3 ** (p + 1) - 2 ** (p + 2) + 1);

/** Richardson's estimate of the error in `fine`, whose steps are `ratio` times shorter than those of `coarse`. */
export const richardson = (coarse: number, fine: number, ratio: number, p: number): number =>
  (coarse - fine) / (ratio ** p - 1);

/** est₁ is the error of y₃ but for a factor 1 + O(h). */
export const firstEstimate = (y2: number, y3: number, p: number): number => richardson(y2, y3, 3 / 2, p);

/** est₂ is the error of y₃ but for a factor 1 + O(h²). */
export const secondEstimate = (y1: number, y2: number, y3: number, p: number): number =>
  (1 + eta(p)) * firstEstimate(y2, y3, p) - eta(p) * richardson(y1, y3, 3, p);

/** From the solutions on two or three grids, coarsest first: the estimates for the finest, best first. */
export function estimatesOf([y1, y2, y3]: Float64Array[], p: number): Float64Array[] {
  if (!y3) return [y2.map((fine, i) => richardson(y1[i], fine, 2, p))];
  return [
    y3.map((fine, i) => secondEstimate(y1[i], y2[i], fine, p)),
    y3.map((fine, i) => firstEstimate(y2[i], fine, p)),
  ];
}
