import type { LessonInput } from '../../../lessons/lesson.ts';
import { cosineGrowth } from '../../ingredients.ts';

const scheme = 'block';
const FOURTH = 'vieira-block-4-3-s8';

export const blockFormulae: LessonInput = {
  version: 1,
  id: 'block-formulae',
  title: 'Block formulae',
  summary: 'Take two steps at once, and let the second reuse the slopes of the first.',
  steps: [
    {
      title: 'Two steps in one',
      text: 'An ordinary method measures its slopes, takes a step, and forgets them. A block formula takes two steps as one block, and keeps them. Here six stages make an ordinary step to the midpoint. The second half then needs only three more.',
      task: 'Press the forward “Stage” button until the block is finished. Look out for two error tests: one at the midpoint, one at the end.',
      scene: {
        problem: cosineGrowth(2),
        runs: [{ scheme, method: 'vieira-block-5-4-s9', rtol: 0.02, firstStep: 2 }],
        panels: ['stages'],
        cursor: { frame: 6 },
      },
    },
    {
      title: 'Giving up halfway',
      text: 'A block that fails at its midpoint is abandoned there. On this orbit a larger formula spends 11 evaluations on a whole attempt, but only 7 on an abandoned one. It accepts {{count}} blocks, rejects {{failed - abandoned}} at the end, and abandons {{abandoned}}.',
      scene: {
        problem: 'detest-d4',
        runs: [{ scheme, method: 'vieira-block-6-5-s12', rtol: 1e-12, atol: 1e-3 }],
        panels: ['step-size'],
        cursor: {},
      },
      values: {
        count: { of: 'steps' },
        failed: { of: 'rejected' },
        abandoned: { of: 'marks', name: 'abandoned' },
        cost: { of: 'evaluations' },
      },
      question: {
        kind: 'number',
        ask: 'How many evaluations does giving up early save?',
        answer: '4*abandoned',
        mistakes: [
          {
            answer: '7*abandoned',
            hint: 'That is what the abandoned attempts cost. What would finishing them have added?',
          },
          {
            answer: '4*failed',
            hint: 'A block that fails at its end has been paid for in full. Count only the abandoned ones.',
          },
        ],
        hint: 'Each abandoned attempt skips $11 - 7$ evaluations.',
        explain:
          'It saves {{4*abandoned}}, in a run of {{cost}}: welcome, but small. Here is one attempt that stopped halfway.',
        reveal: { panels: ['stages', 'step-size'], cursor: { attempt: 13, frame: 9 } },
      },
    },
    {
      title: 'Which order counts?',
      text: 'This block has [[order]] {{order - 1}} at its midpoint. With all {{stages}} stages to draw on, it reaches order {{order}} at its end. The next block starts from the end.',
      scene: { problem: cosineGrowth(4), runs: [{ scheme, method: FOURTH, steps: 8 }], panels: ['solution'] },
      values: { order: { of: 'order' }, stages: { of: 'stages' } },
      question: {
        kind: 'choice',
        ask: 'If short blocks are halved in length, what is the final error divided by?',
        choices: [
          {
            text: 'About 16.',
            hint: 'That is the midpoint’s order. But no later block starts from a midpoint.',
          },
          { text: 'About 32.' },
          { text: 'About 64.', hint: 'That is for the error of one block. There are now twice as many.' },
        ],
        explain:
          'Only the end value is handed on, so its order counts. The line’s slope is close to {{order}}.',
        reveal: { panels: ['convergence'], settings: { convergence: { measure: 'end' } } },
      },
    },
    {
      title: 'A fair comparison',
      text: 'On a [[stiff]] problem, what counts is how far you get for each evaluation. This block is stable to $-{{reach:4}}$ on the real axis, and costs {{stages}} evaluations. Two ordinary steps of its first half reach further, to $-11.79$, but cost 10: that is 1.18 for each.',
      scene: {
        runs: [{ scheme: 'fixed', method: FOURTH }],
        panels: ['stability'],
        settings: { stability: { trail: false, limits: false } },
      },
      values: { reach: { of: 'realInterval' } },
      question: {
        kind: 'number',
        ask: 'How far does the block reach for each evaluation?',
        answer: 'reach/stages',
        within: 0.02,
        mistakes: [
          {
            answer: 'reach/10',
            hint: 'Ten is the cost of the two ordinary steps. The block costs {{stages}}.',
          },
          { answer: '-reach/stages', hint: 'Right size. Give it as a distance, without the sign.' },
        ],
        hint: 'Divide the block’s reach by its cost.',
        explain:
          'So the smaller region is the better buy. That helps only where stability limits the step: blocks are not cheaper in general.',
        reveal: { panels: ['block'] },
      },
    },
    {
      title: 'A late surprise',
      text: 'Reusing early slopes has a risk. This small formula estimates its error from slopes in the first $3/8$ of the block alone. We give it one block from $t = 0$ to $1$, and a slope that jumps from 0 to 1 at $t = 0.45$.',
      scene: {
        problem: {
          equations: "y' = if(t < 0.45, 0, 1)\ny(0) = 0\nt = 0..1\nexact y = y(0) + max(0, t - 0.45)",
        },
        runs: [{ scheme, method: 'vieira-block-3-2-s5', rtol: 1e-3 }],
        panels: ['stages'],
      },
      values: { miss: { of: 'error' }, err: { of: 'err' } },
      question: {
        kind: 'choice',
        ask: 'What will the block’s error estimate be?',
        choices: [
          {
            text: 'Very large.',
            hint: 'That takes slopes that disagree. What are the slopes before $t = 3/8$?',
          },
          {
            text: 'Close to the true error.',
            hint: 'The result feels the jump, but the estimate uses only the early slopes.',
          },
          { text: 'Exactly zero.' },
        ],
        explain:
          'All the early slopes are 0, so the estimate is exactly {{err}}. The block passes with an error of {{miss}}.',
        reveal: { cursor: { frame: 7 }, panels: ['stages', 'solution'] },
      },
    },
  ],
};
