import { formatNumber } from '../../core/base/format.ts';
import { LIMITS } from '../../core/base/limits.ts';
import type { Properties } from '../../core/studies/analysis/analysis.ts';

/** A property, with a line on what it means. Mathematics stands between dollar signs. */
export interface Fact {
  name: string;
  value: string | boolean;
  meaning: string;
}

export const KIND_MEANINGS: Record<Properties['kind'], string> = {
  explicit: 'each stage uses only earlier ones',
  DIRK: 'diagonally implicit, so solved one stage at a time',
  SDIRK: 'diagonally implicit, with equal diagonal entries',
  ESDIRK: 'an explicit stage, then equal diagonal entries',
  'fully implicit': 'the stages are solved for together',
};

function estimateFacts({ dormandPrinceB: B, dormandPrinceC: C }: Properties): Fact[] {
  if (B === null || C === null) return [];
  return [
    {
      name: 'Dormand–Prince $B$',
      value: formatNumber(B),
      meaning: 'Lower order’s next error term over its first',
    },
    {
      name: 'Dormand–Prince $C$',
      value: formatNumber(C),
      meaning: 'The same for the estimate; small is good',
    },
  ];
}

export const factsOf = (p: Properties): Fact[] => [
  {
    name: 'Principal error norm',
    value: formatNumber(p.principalErrorNorm),
    meaning: `Size of the $h^{${p.order + 1}}$ terms in one step’s error`,
  },
  {
    name: 'Stage order',
    value: `${p.stageOrder === LIMITS.order ? 'at least ' : ''}${p.stageOrder}`,
    meaning: 'The order that every stage has too',
  },
  {
    name: 'Real interval',
    value: formatNumber(p.realStabilityInterval),
    meaning: 'Decay is stable for $|h\\lambda|$ up to this',
  },
  {
    name: 'Imaginary interval',
    value: formatNumber(p.imagStabilityInterval),
    meaning: 'Oscillation is stable for $h\\omega$ up to this',
  },
  { name: '[[A-stable]]', value: p.aStable, meaning: 'No decaying mode grows, whatever $h$ is' },
  { name: '[[L-stable]]', value: p.lStable, meaning: 'A-stable, and the stiffest modes die at once' },
  {
    name: '[[First same as last|FSAL]]',
    value: p.fsal,
    meaning: 'FSAL: the last slope starts the next step',
  },
  {
    name: 'Stiffly accurate',
    value: p.stifflyAccurate,
    meaning: `The last stage is the result${p.explicit ? ' (of use if implicit)' : ''}`,
  },
  {
    name: 'Algebraically stable',
    value: p.algebraicallyStable,
    meaning: 'Contracting problems stay so, for any $h$',
  },
  { name: '[[Symplectic]]', value: p.symplectic, meaning: 'Keeps areas and quadratic invariants' },
  ...estimateFacts(p),
  {
    name: 'SSP coefficient',
    value: formatNumber(p.sspCoefficient),
    meaning: 'Keeps Euler’s bounds to this multiple of its $h$',
  },
];
