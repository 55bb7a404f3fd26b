import { scale, type Complex } from '../../core/linalg/complex.ts';
import { memoize, memoizeWeakly } from '../../core/base/memo.ts';
import { magnified, type Amplification } from '../../core/stability/amplification.ts';
import { stepInStages, stepLimit, type RunStability } from '../../core/studies/stability/run-stability.ts';
import { fit, type Interval } from '../../plot/axes/axis.ts';
import { useCursorRun } from '../../state/runs/cursor.ts';
import type { RunView } from '../../state/runs/runs.ts';
import type { Options } from './options.tsx';
import { useSpectra } from '../../panel-kit/complex-plane/spectrum.ts';
import { useStabilities } from '../../panel-kit/complex-plane/use-stabilities.ts';

/** A run as it is drawn: in the plane of z divided by `divisor`. */
export interface RunRegion {
  run: RunView;
  stability: RunStability;
  divisor: number;
  region: Amplification;
  embedded?: Amplification;
  /** hλ at the cursor. */
  spectrum: Complex[];
  /** Why there is none, where there should be. */
  fault?: string;
  /** The largest stable step at the cursor. */
  limit: () => number;
}

/** Remembered, since a region is drawn again whenever it is a new object. */
const shrunk = memoizeWeakly((whole: Amplification) =>
  memoize((divisor) => magnified(whole, 1 / Number(divisor))),
);

/** The runs in the picture, and the one among them that the cursor is on. */
export function useRunRegions(options: Options) {
  const cursorRun = useCursorRun();
  const { known: runs, busy, error } = useStabilities();
  const costed = runs.filter(({ stability }) => stability.evaluations);
  const scaled = options.scaled && costed.length > 0;

  const drawnRuns = scaled ? costed : runs;
  const found = useSpectra(drawnRuns.map(({ run }) => run));
  const all = drawnRuns.map(({ run, stability }, i): RunRegion => {
    const divisor = scaled ? (stability.evaluations ?? 1) : 1;
    const drawn = (whole: Amplification) => shrunk(whole)(String(divisor));
    const { points: spectrum = [], fault, row } = found[i] ?? {};
    return {
      run,
      stability,
      divisor,
      region: drawn(stability.advancing),
      embedded: options.embedded && stability.embedded ? drawn(stability.embedded()) : undefined,
      spectrum: spectrum.map((z) => scale(z, 1 / divisor)),
      fault,
      limit: () =>
        row === undefined
          ? NaN
          : stepLimit(stability.advancing, spectrum, stepInStages(run.plan, run.trace, row)),
    };
  });
  const chosen = all.find(({ run }) => run === cursorRun) ?? all.at(0);
  // Two stars on top of each other cannot be read.
  const subjects = options.picture === 'star' && chosen ? [chosen] : all;
  return {
    subjects,
    chosen,
    scaled,
    cannotScale: options.scaled && costed.length < runs.length,
    busy,
    error,
  };
}

/** A frame for zeros and poles reaches this multiple of their distance from the axes. */
const BEYOND_ROOTS = 1.25;
/** A region that holds the whole negative axis is shown this far to the left, as a share of the frame's top. */
const LEFT_OF_UNBOUNDED = 1.2;

/** A window on all the regions. It does not depend on the cursor, so it stays still while a run plays. */
export function windowOn(subjects: RunRegion[], options: Options): { re: Interval; im: Interval } {
  const shapes = subjects.flatMap(({ region, embedded }) => (embedded ? [region, embedded] : region));
  const roots = (options.roots || options.picture === 'star' ? subjects : [])
    .flatMap(({ region: { R } }) => (R ? [...R.zeros, ...R.poles] : []))
    .map((z) => scale(z, BEYOND_ROOTS));
  const im = fit([...shapes.flatMap(({ bounds }) => bounds.im), ...roots.map((z) => z.im)]);
  const re = [
    ...subjects.flatMap(({ divisor }) => [-1 / divisor, 1 / divisor]),
    ...shapes.flatMap(({ bounds }) => bounds.re),
    ...shapes.map(({ realInterval }) => (realInterval === Infinity ? -LEFT_OF_UNBOUNDED * im[1] : 0)),
    ...roots.map((z) => z.re),
  ];
  return { re: fit(re, 0.1), im };
}
