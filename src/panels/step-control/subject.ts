import { isRungeKutta } from '../../core/methods/method.ts';
import { complex, modulus, type Complex } from '../../core/linalg/complex.ts';
import { memoize, memoizeWeakly } from '../../core/base/memo.ts';
import { responseOf, type Estimator, type Response } from '../../core/stability/step-control-response.ts';
import { controlRadius, edgeAt, type EdgePoint, type Gains } from '../../core/stability/step-control.ts';
import { embeddedKind, estimateOrder } from '../../core/stepping/control/estimates.ts';
import type { RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import { evenly } from '../../plot/marks/sample.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { spectra } from '../../panel-kit/complex-plane/spectrum.ts';

export type Sample = EdgePoint & { rho: number };

/** A run to which the theory applies. */
export interface ControlledRun {
  run: RunView;
  response: Response;
  gains: Gains;
  /** The estimate shrinks like h^k. */
  k: number;
  /** The boundary, from the imaginary axis to the real one. */
  samples: Sample[];
}

/** An eigenvalue's hλ, mirrored into the upper half-plane. */
export interface Position {
  z: Complex;
  degrees: number;
  /** Whether it is so far out that stability limits the step. */
  nearEdge: boolean;
}

const ANGLES = evenly(90.5, 180, 179);
/** A step that swings about the edge dips to about this share of it. */
const NEAR_EDGE = 0.7;

const boundaryOf = memoizeWeakly((method: RungeKutta) =>
  memoize((estimator) => {
    const response = responseOf(method, JSON.parse(estimator) as Estimator);
    const edges = response ? ANGLES.flatMap((degrees) => edgeAt(response, degrees) ?? []) : [];
    return response && edges.length > 0 ? { response, edges } : undefined;
  }),
);

export const subjectOf = memoizeWeakly((run: RunView): ControlledRun | undefined => {
  const { method, plan, options } = run;
  const { weights, effective } = plan;
  const { alpha, beta, estimate } = effective;
  if (!isRungeKutta(method) || typeof alpha !== 'number' || typeof beta !== 'number') return undefined;
  const kind = estimate === 'doubling' ? estimate : embeddedKind(method, weights);
  const perUnitStep = options.perUnitStep === true;
  const boundary = boundaryOf(method)(JSON.stringify({ weights, kind, perUnitStep } satisfies Estimator));
  const gains = { alpha, beta };
  return (
    boundary && {
      run,
      gains,
      response: boundary.response,
      k: estimateOrder(method, weights, kind, perUnitStep),
      samples: boundary.edges.map((edge) => ({ ...edge, rho: controlRadius(edge, gains) })),
    }
  );
});

export function sampleAt({ response, gains }: ControlledRun, degrees: number): Sample | undefined {
  const edge = edgeAt(response, degrees);
  return edge && { ...edge, rho: controlRadius(edge, gains) };
}

/** Of the decaying modes among the points hλ, the one that is furthest towards the boundary, or beyond it. */
export function positionAmong({ samples }: ControlledRun, points: Complex[]): Position | undefined {
  const modes = points
    .filter(({ re }) => re < 0)
    .map(({ re, im }) => {
      const z = complex(re, Math.abs(im));
      const degrees = (180 * Math.atan2(z.im, z.re)) / Math.PI;
      const edge = samples.find((sample) => sample.degrees >= degrees) ?? samples[samples.length - 1];
      return { z, degrees, share: modulus(z) / modulus(edge.z) };
    });
  const furthest = modes.sort((a, b) => b.share - a.share).at(0);
  return furthest && { ...furthest, nearEdge: furthest.share > NEAR_EDGE };
}

/** Each mark costs an eigenvalue problem, so only small systems get them, and long runs an even sample. */
const MARKS = { equations: 6, most: 400 };

/** The angles at which attempts near the boundary were rejected. */
export const rejectionAngles = memoizeWeakly((subject: ControlledRun): number[] => {
  const { problem, trace, summary } = subject.run;
  if (problem.y0.length > MARKS.equations) return [];
  const stride = Math.ceil(summary.rejected / MARKS.most);
  const angles = [];
  for (let row = 1, seen = 0; row < trace.rows; row++) {
    if (trace.accepted(row) || seen++ % stride !== 0) continue;
    const position = positionAmong(subject, spectra.at(subject.run, row)?.points ?? []);
    if (position?.nearEdge) angles.push(position.degrees);
  }
  return angles;
});
