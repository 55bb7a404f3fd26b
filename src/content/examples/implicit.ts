import type { Example } from './example.ts';

export const IMPLICIT_EXAMPLES: Example[] = [
  {
    id: 'newton',
    title: 'Newton’s method inside a step',
    caption:
      'The stages of an implicit method depend on one another. Step forward to watch Newton’s method find them.',
    problem: { equations: "y' = cos(t) - y^3\ny(0) = 2\nt = 0..6" },
    runs: [{ method: 'radau-iia-5', scheme: 'fixed', h: 1 }],
    panels: ['stages', 'solution', 'stability'],
  },
  {
    id: 'stiff-implicit',
    title: 'Stiffness, explicit against implicit',
    caption:
      'Stability holds the explicit pair to tiny steps long after the solution has become smooth. Radau IIA strides on.',
    problem: 'stiff-relaxation',
    runs: ['dormand-prince-5-4', 'radau-iia-5'].map((method) => ({ method, scheme: 'adaptive', rtol: 1e-4 })),
    panels: ['solution', 'step-size', 'stability'],
    cursor: { attempt: 100 },
  },
];
