import { isGap, type Figures, type Outcome } from './measure.ts';

/** A global error counts as at least this share of the tolerance (Enright & Pryce 1987). */
const LEAST_ERROR = 0.01;
/** Accuracies are tabulated this many decades beyond the ends of the fitted line. */
const OVERHANG = 0.1;
export const LEAST_FITTED = 3;
/** Below this slope the error hardly answers to the tolerance, and no tolerance is equivalent to an accuracy. */
const LEAST_SLOPE = 0.25;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]) => sum(values) / values.length;
export const geometricMean = (values: number[]): number => Math.exp(mean(values.map(Math.log)));

const figuresIn = (outcomes: Outcome[]) => outcomes.filter((outcome): outcome is Figures => !isGap(outcome));

/** Several outcomes together. `deceived` and `badlyDeceived` are fractions of all their steps. */
export type Totals = Pick<Figures, 'calls' | 'steps' | 'localError' | 'deceived' | 'badlyDeceived'>;

/** Gaps are left out. With nothing else there are no totals. */
export function totalsOf(outcomes: Outcome[]): Totals | undefined {
  const all = figuresIn(outcomes);
  if (all.length === 0) return undefined;
  const total = (name: keyof Figures) => sum(all.map((figures) => figures[name]));
  return {
    calls: total('calls'),
    steps: total('steps'),
    localError: Math.max(...all.map(({ localError }) => localError)),
    deceived: total('deceived') / total('steps'),
    badlyDeceived: total('badlyDeceived') / total('steps'),
  };
}

/** What it takes to reach an expected accuracy of 10^`logAccuracy`. */
export interface Equivalent {
  logAccuracy: number;
  logTolerance: number;
  calls: number;
  steps: number;
}

/** The least-squares line log₁₀ error = intercept + slope · log₁₀ tol of one problem. */
export interface AccuracyFit {
  intercept: number;
  slope: number;
  /** For each power of ten that the line passes, from loose to tight. */
  equivalents: Equivalent[];
}

/** Costs are linear in log tol between the two neighbouring runs, or the two nearest. */
function costAt(runs: Figures[], logTolerance: number) {
  const tighter = runs.findIndex(({ tolerance }) => Math.log10(tolerance) < logTolerance);
  const i = tighter < 0 ? runs.length - 1 : Math.max(1, tighter);
  const [a, b] = [runs[i - 1], runs[i]];
  const share = (logTolerance - Math.log10(a.tolerance)) / Math.log10(b.tolerance / a.tolerance);
  return { calls: a.calls + share * (b.calls - a.calls), steps: a.steps + share * (b.steps - a.steps) };
}

/** From the outcomes of one problem, loosest tolerance first. */
export function fitAccuracy(outcomes: Outcome[]): AccuracyFit | undefined {
  const runs = figuresIn(outcomes);
  if (runs.length < LEAST_FITTED) return undefined;
  const x = runs.map(({ tolerance }) => Math.log10(tolerance));
  const y = runs.map((run) => Math.log10(Math.max(run.globalError, LEAST_ERROR * run.tolerance)));
  const dx = x.map((value) => value - mean(x));
  const slope = sum(dx.map((d, i) => d * y[i])) / sum(dx.map((d) => d * d));
  const intercept = mean(y) - slope * mean(x);

  const equivalents: Equivalent[] = [];
  const [loosest, tightest] = [x[0], x[x.length - 1]].map((end) => intercept + slope * end);
  if (slope >= LEAST_SLOPE)
    for (let a = Math.floor(loosest + OVERHANG); a >= tightest - OVERHANG; a--) {
      const logTolerance = (a - intercept) / slope;
      equivalents.push({ logAccuracy: a, logTolerance, ...costAt(runs, logTolerance) });
    }
  return { intercept, slope, equivalents };
}

export const expectedAccuracy = ({ intercept, slope }: AccuracyFit, tolerance: number): number =>
  10 ** intercept * tolerance ** slope;

/** The calls of one method over those of `base` on one problem: the geometric mean over the accuracies that both reach. */
export function costRatio(fit?: AccuracyFit, base?: AccuracyFit): number | undefined {
  const ratios = (fit?.equivalents ?? []).flatMap(({ logAccuracy, calls }) => {
    const match = base?.equivalents.find((other) => other.logAccuracy === logAccuracy);
    return match ? calls / match.calls : [];
  });
  return ratios.length > 0 ? geometricMean(ratios) : undefined;
}

/** The geometric mean of `costRatio` over the problems that have one, and their number. */
export function overallCostRatio(fits: (AccuracyFit | undefined)[], bases: (AccuracyFit | undefined)[]) {
  const ratios = fits.flatMap((fit, i) => costRatio(fit, bases[i]) ?? []);
  return ratios.length > 0 ? { ratio: geometricMean(ratios), problems: ratios.length } : undefined;
}
