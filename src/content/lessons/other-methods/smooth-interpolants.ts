import type { LessonInput } from '../../../lessons/lesson.ts';
import { paperRun, ONE_STEP } from '../../examples/interpolants.ts';

const closeUp = (view: string, ...kinds: string[]) => ({
  interpolants: { view, kinds, component: 2, zoom: ONE_STEP },
});

const JUMPS = { view: 'jumps', kinds: ['p5'] };

export const smoothInterpolants: LessonInput = {
  version: 1,
  id: 'smooth-interpolants',
  title: 'Smooth interpolants',
  summary: 'Dense output hides a kink at every node. A small bump removes it.',
  steps: [
    {
      title: 'A hidden kink',
      text: 'Here is a close look at $u$, one part of a planet’s velocity. The [[dense output]] $p_5$ is a new polynomial in each step, with an error like $h^5$. Neighbouring pieces share their value and their slope at each [[node]], so the joins are invisible.',
      scene: {
        problem: 'detest-d3',
        runs: [paperRun(1e-4)],
        panels: ['interpolants'],
        cursor: { attempt: 30 },
        settings: closeUp('value', 'p5'),
      },
      values: { jump: { of: 'largestJump', name: 'p5' }, allowed: { of: 'tolerance' } },
      task: 'In the menu at the top of the panel, change “Value” to “First derivative”, then to “Second derivative”. Watch the edges of the shaded step.',
    },
    {
      title: 'Why so large?',
      text: 'Nothing makes the second derivatives agree. They jump by up to {{jump:2}} in this run, although the [[tolerance]] is {{allowed}}. That matters if you need a smooth curvature, say to steer a camera along the path.',
      scene: { settings: closeUp('second', 'p5') },
      question: {
        kind: 'choice',
        ask: 'The error of $p_5$ is a ripple of height about $h^5$ and width $h$. How large is the ripple’s second derivative?',
        choices: [
          { text: 'About $h^5$.', hint: 'A slope is a height over a width, and this ripple is narrow.' },
          { text: 'About $h^4$.', hint: 'That is its first derivative. Differentiate once more.' },
          { text: 'About $h^3$.' },
        ],
        explain:
          'Each derivative costs a factor of $h$. Here is the jump at every node: the largest come where the steps are short and the planet is fast.',
        reveal: { settings: { interpolants: JUMPS } },
      },
    },
    {
      title: 'Tighten the tolerance?',
      text: 'Step control keeps $h^5$ in proportion to the tolerance, while the jumps go like $h^3$. On this rounder orbit, with a tolerance of {{allowed}}, the largest jump is {{jump:2}}.',
      scene: { problem: 'detest-d1', runs: [paperRun(1e-6)], cursor: {}, settings: { interpolants: JUMPS } },
      question: {
        kind: 'number',
        ask: 'Make the tolerance 100 times tighter. By roughly what factor do the jumps shrink?',
        answer: '100^(3/5)',
        within: 0.15,
        mistakes: [
          { answer: '100', hint: 'That is how $h^5$ shrinks. The jumps follow $h^3$.' },
          { answer: '100^(1/5)', hint: 'That is how $h$ shrinks. Now cube it.' },
        ],
        hint: 'First find how much $h$ shrinks: by the fifth root of 100.',
        explain:
          'Theory says $100^{3/5} \\approx 16$, and the two runs come close to that. It is a dear way to smooth a curve, and the jumps never go.',
        reveal: { runs: [1e-6, 1e-8].map(paperRun), settings: { interpolants: { ...JUMPS, allRuns: true } } },
      },
    },
    {
      title: 'Add a bump',
      text: 'Higham’s cure adds this small polynomial to each piece. It is flat and zero at both ends, so values and slopes stay as they were. Its second derivative at the start cancels the jump, and at the end is zero. The sum is called $q_{5,7}$, as it has degree 7.',
      scene: {
        problem: 'detest-d3',
        runs: [paperRun(1e-4)],
        cursor: { attempt: 30 },
        settings: closeUp('bump', 'q57'),
      },
      question: {
        kind: 'choice',
        ask: 'What do we need in order to build the bump?',
        choices: [
          {
            text: 'A new evaluation of $f$.',
            hint: 'The jump lies between two polynomials that we already have.',
          },
          { text: 'Only this piece and the one before.' },
          {
            text: 'Every piece of the whole run.',
            hint: 'A bump leaves the end of its step alone, so it never disturbs the next join.',
          },
        ],
        explain:
          'So it is free, and can be built as the run goes along. The second derivative of $q_{5,7}$ passes through each node without a break.',
        reveal: { settings: closeUp('second', 'p5', 'q57') },
      },
    },
    {
      title: 'The price of smoothness',
      text: 'The bump makes each piece take over the second derivative of the piece before, error and all. That error grows like the cube of the earlier step’s length. Let the earlier step be $\\sigma$ times as long as this one.',
      scene: { settings: closeUp('second', 'p5', 'q57') },
      question: {
        kind: 'choice',
        ask: 'When will $q_{5,7}$ be much less accurate than $p_5$?',
        choices: [
          { text: 'When a short step follows a long one.' },
          {
            text: 'When a long step follows a short one.',
            hint: 'A short step has a very accurate second derivative. Taking that over does no harm.',
          },
          {
            text: 'Never: smoother is more accurate.',
            hint: 'A curve can be perfectly smooth and still be in the wrong place.',
          },
        ],
        explain:
          'The plot shows $r$, the leading error of $q_{5,7}$ over that of $p_5$. It is below 1 for equal steps, but climbs like $\\sigma^3$. After a sharp cut in the step, it is wiser to keep the kink.',
        reveal: { settings: { interpolants: { view: 'ratio', kinds: ['q57'] } } },
      },
    },
  ],
};
