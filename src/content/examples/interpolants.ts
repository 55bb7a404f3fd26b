import type { Example } from './example.ts';

export const paperRun = (atol: number) => ({
  method: 'dormand-prince-5-4',
  scheme: 'adaptive',
  rules: 'higham-1991',
  atol,
});
/** The step in which the second derivative of u peaks, with a little of its neighbours. */
export const ONE_STEP = { of: '', x: [6.42, 6.64] };
const ORBIT = {
  problem: 'detest-d3',
  runs: [paperRun(1e-4)],
  panels: ['interpolants'],
  cursor: { attempt: 30 },
};

export const INTERPOLANTS_EXAMPLES: Example[] = [
  {
    id: 'hidden-kink',
    title: 'The hidden kink in dense output',
    caption:
      'In value and first derivative p₅ and q₅,₇ look alike. The second derivative of p₅ breaks at every mesh point, by up to 0.42 in this run, whose tolerance is 10⁻⁴. That of q₅,₇ is continuous, at no extra cost.',
    ...ORBIT,
    settings: { interpolants: { view: 'second', component: 2, kinds: ['p5', 'q57'], zoom: ONE_STEP } },
  },
  {
    id: 'smoothing-bump',
    title: 'The bump that removes a kink',
    caption:
      'Each bump sets out with just the curvature that p₆ lacks, and dies away by the end of the step. That of q₆,₇ also vanishes at the midpoint, and that of q₆,₈ is flat there too.',
    ...ORBIT,
    settings: { interpolants: { view: 'bump', component: 2, kinds: ['q66', 'q67', 'q68'], zoom: ONE_STEP } },
  },
  {
    id: 'price-of-smoothness',
    title: 'The price of smoothness',
    caption:
      'While steps grow, smoothness costs little, and up to σ = 1.25 q₅,₇ even beats p₅. When a step is much shorter than the one before, the error grows like σ³ (from p₅) or σ⁴ (from p₆).',
    ...ORBIT,
    settings: { interpolants: { view: 'ratio' } },
  },
  {
    id: 'jumps-shrink-slowly',
    title: 'Jumps shrink more slowly than the tolerance',
    caption:
      'The second run has a tolerance 100 times tighter. Yet the largest jump in the second derivative falls only 14-fold for p₅, and 64-fold for p₆.',
    problem: 'detest-d1',
    runs: [paperRun(1e-6), paperRun(1e-8)],
    panels: ['interpolants'],
    settings: { interpolants: { view: 'jumps', allRuns: true, kinds: ['p5', 'p6'] } },
  },
];
