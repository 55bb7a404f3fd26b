import type { Example } from './example.ts';

export const STEPPING_EXAMPLES: Example[] = [
  {
    id: 'why-adapt',
    title: 'Why adapt',
    caption:
      'Both runs cost about 1,440 evaluations. The adaptive one spends them near the Moon, and its orbit closes.',
    problem: 'arenstorf',
    runs: [
      { method: 'dormand-prince-5-4', scheme: 'adaptive', rtol: 1e-7 },
      { method: 'rk4', scheme: 'fixed', steps: 360 },
    ],
    panels: ['solution', 'step-size'],
  },
  {
    id: 'blind-estimate',
    title: 'A blind estimate',
    caption:
      'When f depends on t alone, the two rows of Fehlberg 7(8) agree exactly, so it sees no error and takes four steps.',
    problem: 'quadrature',
    runs: ['fehlberg-7-8', 'prince-dormand-8-7'].map((method) => ({
      method,
      scheme: 'adaptive',
      rtol: 1e-6,
      firstStep: 0.1,
    })),
    panels: ['solution', 'step-size'],
  },
  {
    id: 'missed-pulse',
    title: 'Stepping over a pulse',
    caption:
      'No stage of the first run falls inside the pulse, so it never learns of it. A largest step cures that.',
    problem: 'pulse',
    runs: [
      { method: 'dormand-prince-5-4', scheme: 'adaptive', rtol: 1e-3 },
      { method: 'dormand-prince-5-4', scheme: 'adaptive', rtol: 1e-5, maxStep: 0.04 },
    ],
    panels: ['solution', 'step-size'],
  },
  {
    id: 'windermere-fan',
    title: 'Lady Windermere’s fan',
    caption:
      'Each Euler step lands on a neighbouring exact solution. These spread apart, so the first step’s error of −0.149 has grown to −1.1 by the end.',
    problem: { equations: "y' = y\ny(0) = 1\nt = 0..2.5\nexact y = exp(t)" },
    runs: [{ method: 'euler', scheme: 'fixed', h: 0.5 }],
    panels: ['error-fan'],
  },
];
