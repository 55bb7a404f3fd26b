import type { ControllerSettings } from '../../stepping/control/controller.ts';
import { clipToEnd, stretchToEnd, type EndRule } from '../../stepping/control/end-rules.ts';
import type { Guess } from '../../stepping/control/first-step.ts';
import { euclideanNorm, maximumNorm, mixedNorm, type Norm } from '../../stepping/control/norm.ts';
import type { Estimate } from '../../stepping/step-detail.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { LEAST_RTOL } from '../tolerances.ts';

/** The defaults of a controller. Unless it is given, α = 1/k − betaShare · β. */
interface Tuning {
  beta: number;
  betaShare: number;
  facMin: number;
  facMax: number;
}

/** All that sets one code's step control apart from another's. */
export interface Rules {
  label: string;
  /** The default. If it is 0, the rules are purely absolute. */
  rtol: number;
  /** The default, given the run's rtol. */
  atol: (rtol: number) => number;
  norm: (rtol: number, atol: number) => Norm;
  tuning: (method: RungeKutta, kind: Estimate['kind']) => Tuning;
  /** The controller's special cases, for an estimate that shrinks like h^k. */
  specialCases: (k: number) => Partial<ControllerSettings>;
  /** A length, or how to guess one. */
  firstStep: (tolerance: number, k: number) => number | Guess;
  /** The default, given the length of the interval. */
  maxStep?: (length: number) => number;
  endRule: EndRule;
}

const DEFAULT_ATOL = 1e-6;

const PLAIN: Tuning = { beta: 0, betaShare: 0.75, facMin: 0.2, facMax: 10 };
const DOPRI5: Tuning = { ...PLAIN, beta: 0.04 };
const DOP853: Tuning = { beta: 0, betaShare: 0.2, facMin: 0.333, facMax: 6 };

const hairer: Rules = {
  label: 'Hairer (DOPRI5, DOP853)',
  rtol: 1e-6,
  atol: (rtol) => (rtol > 0 ? Math.max(rtol, LEAST_RTOL) : DEFAULT_ATOL),
  norm: mixedNorm,
  tuning({ fsal, order, embeddedOrder }, kind) {
    if (kind === 'combined') return DOP853;
    return kind === 'embedded' && fsal && order === 5 && embeddedOrder === 4 ? DOPRI5 : PLAIN;
  },
  specialCases: () => ({}),
  firstStep: () => ({ mean: false }),
  endRule: stretchToEnd,
};

const scipy: Rules = {
  label: 'scipy (solve_ivp)',
  rtol: 1e-3,
  atol: () => DEFAULT_ATOL,
  norm: mixedNorm,
  tuning: () => PLAIN,
  specialCases: () => ({ strict: true }),
  firstStep: () => ({ mean: true }),
  endRule: clipToEnd,
};

/** Vieira 1994 gives only the formula (7.3). The rest is our choice, with a norm that no rotation changes. */
const vieira: Rules = {
  label: 'After Vieira (Euclidean, absolute)',
  rtol: 0,
  atol: () => DEFAULT_ATOL,
  norm: euclideanNorm,
  tuning: () => ({ ...PLAIN, facMin: 0.1 }),
  specialCases: (k) => ({ retryAlpha: 1 / k, errBeforeStart: 1, leastErr: 1e-10 }),
  firstStep: () => 1e-4,
  endRule: clipToEnd,
};

/** Higham 1993 fixes the form of the controller. The weights, the limits and the first step are our choice. */
const higham: Rules = {
  ...hairer,
  label: 'After Higham (largest component)',
  norm: maximumNorm,
  tuning: () => ({ ...PLAIN, facMax: 5 }),
  specialCases: () => ({ forgiving: true }),
  firstStep: (tolerance, k) => tolerance ** (1 / k),
  endRule: clipToEnd,
};

/** Bu, Jung & Kim 2016 state no step control. This one is ours, and gives errors of the size that they report. */
const bu: Rules = {
  ...hairer,
  label: 'For Bu, Jung & Kim (our own)',
  atol: (rtol) => hairer.atol(rtol) / 1000,
  norm: maximumNorm,
  tuning: () => ({ ...PLAIN, facMin: 0.1, facMax: 5 }),
  firstStep: () => ({ mean: false, slopeOnly: true }),
  maxStep: (length) => length / 10,
  endRule: clipToEnd,
};

/** Higham 1991 leaves the norm, the safety factor and the first step unsaid. These give his Tables III–V. */
const higham1991: Rules = {
  ...vieira,
  label: 'Higham 1991 (halves on rejection)',
  tuning: () => ({ ...PLAIN, facMin: 0.5, facMax: 5 }),
  specialCases: () => ({ forgiving: true, fixedCut: true }),
  firstStep: (tolerance, k) => ({ mean: false, slopeOnly: true, safety: 1, ifFlat: tolerance ** (1 / k) }),
};

export const RULES = { hairer, scipy, vieira, higham, 'higham-1991': higham1991, bu };

export const RULE_CHOICES = (Object.keys(RULES) as (keyof typeof RULES)[]).map((value) => ({
  value,
  label: RULES[value].label,
}));
