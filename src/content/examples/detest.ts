import type { Example } from './example.ts';

/** These rules control the largest component of the error, which is what DETEST measures. */
const RACER = { scheme: 'adaptive', rules: 'higham', rtol: 1e-6 };
const BLOCK_CODE = { scheme: 'block', code: '6(5)', atol: 1e-3, rtol: 1e-12 };

export const DETEST_EXAMPLES: Example[] = [
  {
    id: 'detest-race',
    title: 'A race over 25 problems',
    caption:
      'Pairs of orders 3, 5 and 8 solve the DETEST problems. For a rough answer there is little between them. The more digits you ask for, the more a high order saves.',
    problem: 'detest-d3',
    runs: ['dormand-prince-5-4', 'bogacki-shampine-3-2', 'prince-dormand-8-7'].map((method) => ({
      ...RACER,
      method,
    })),
    panels: ['detest'],
    settings: { detest: { depth: 7 } },
  },
  {
    id: 'where-blocks-win',
    title: 'Where blocks win, and where they do not',
    caption:
      'On C2 stability limits the step, and the block needs 314 evaluations against 380 for its base pair. That is the exception: over all 25 problems, at equal accuracy, the block costs 1.16 times as much.',
    problem: 'detest-c2',
    runs: [
      { ...BLOCK_CODE, method: 'verner-sharp-6-5', plainPair: true },
      { ...BLOCK_CODE, method: 'vieira-block-6-5-s12' },
    ],
    panels: ['step-size', 'detest'],
    settings: { detest: { depth: 9 } },
  },
];
