import type { Example } from './example.ts';

const MODES = ['embedded', 'plain'];
const FEHLBERG = 'fehlberg-4-5';

export const ERROR_EMBEDDING_EXAMPLES: Example[] = [
  {
    id: 'embedding-arrow',
    title: 'From the tip or the foot',
    caption:
      'Run 1 leaves from the tip of each arrow e, and run 2 from its foot. Run 3 is Heun’s method: it passes through every tip of run 1, and hides it.',
    problem: { equations: "y' = y\ny(0) = 1\nt = 0..2\nexact y = y(0) exp(t)", from: 'growth' },
    runs: [
      ...MODES.map((embedding) => ({ method: 'heun-euler-2-1', scheme: 'fixed', h: 0.5, embedding })),
      { method: 'heun', scheme: 'fixed', h: 0.5 },
    ],
    panels: ['stages', 'solution'],
    cursor: { attempt: 1, frame: 4 },
  },
  {
    id: 'embedding-order',
    title: 'One order for free',
    caption:
      'Adding e in every step gives slope 5. Adding it once at the end repairs nothing: the slope stays 4.',
    problem: 'growth',
    runs: MODES.map((embedding) => ({ method: FEHLBERG, scheme: 'fixed', steps: 20, embedding })),
    settings: { convergence: { measure: 'end' } },
    panels: ['convergence', 'error-estimate'],
  },
  {
    id: 'embedding-same-cost',
    title: 'Same cost, smaller error',
    caption:
      'For the same work, embedding ends 3 times closer at rtol = 10⁻⁷ (the rings), and 28 times closer at 10⁻¹¹.',
    problem: 'van-der-pol-5',
    runs: MODES.map((embedding) => ({
      method: FEHLBERG,
      scheme: 'adaptive',
      rules: 'bu',
      rtol: 1e-7,
      embedding,
    })),
    settings: { 'work-precision': { measure: 'end' } },
    panels: ['work-precision', 'error-estimate'],
  },
  {
    id: 'embedding-hardly-helps',
    title: 'When embedding hardly helps',
    caption:
      'Embedding (runs 1 and 3) only halves the error here. Twice the steps divide it by about 30 either way: on this orbit the fourth-order row already drifts at order 5.',
    problem: 'kepler-50-orbits',
    runs: [10_000, 20_000].flatMap((steps) =>
      MODES.map((embedding) => ({ method: FEHLBERG, scheme: 'fixed', steps, embedding })),
    ),
    settings: { drift: { times: '1', scale: 'log' } },
    panels: ['drift', 'error-estimate'],
  },
];
