import type { Example } from './example.ts';

const HIGHAM = { method: 'dormand-prince-5-4', scheme: 'adaptive', rules: 'higham', rtol: 1e-5 };
const LOGISTIC = { equations: "y' = y (1 - y/20)/4\ny(0) = 1\nt = 0..20\nexact y = 20/(1 + 19 exp(-t/4))" };
const OUTPUT_POINTS = { where: 'output', from: 5, to: 10 };

export const PROPORTIONALITY_EXAMPLES: Example[] = [
  {
    id: 'land-on-jumps',
    title: 'Land on the jumps, or ignore them',
    caption:
      'Here f jumps at every whole number. Land on each jump, and the error follows the tolerance. Ignore them, and it is noise, thousands of times the tolerance, for more work.',
    problem: 'detest-f2',
    runs: ['land', 'ignore'].map((discontinuities) => ({ ...HIGHAM, discontinuities })),
    panels: ['proportionality', 'step-size'],
  },
  {
    id: 'wrong-branch',
    title: 'Landing is not enough',
    caption:
      'Both runs land on every jump. The second has a natural bug: its stages at the end of a step already use the next formula for f. The error test hides that at great cost, and proportionality is lost.',
    problem: 'detest-f2',
    runs: ['land', 'land-wrong-branch'].map((discontinuities) => ({ ...HIGHAM, discontinuities })),
    panels: ['proportionality', 'step-size'],
  },
  {
    id: 'output-points',
    title: 'A run to each output point',
    caption:
      'Each point ends a run of its own, yet the error is smooth and settles. So does that of the slope. At the triangles the error estimate changes sign, the theory no longer holds, and the curves part.',
    problem: LOGISTIC,
    runs: [HIGHAM],
    panels: ['proportionality', 'solution'],
    settings: { proportionality: OUTPUT_POINTS },
  },
  {
    id: 'ideal-slope',
    title: 'Even an ideal slope scatters',
    caption:
      'The slope of an ideal interpolant depends on the length of the last step, so its error is a sawtooth, with a tooth for each mesh point. Choose Slope: plain f at the result does settle.',
    problem: LOGISTIC,
    runs: [HIGHAM],
    panels: ['proportionality', 'step-size'],
    settings: { proportionality: { ...OUTPUT_POINTS, quantity: 'ideal-slope' } },
  },
];
