import type { LessonInput } from '../../../lessons/lesson.ts';

const HIGHAM = { scheme: 'adaptive', rules: 'higham' };
const atJumps = (discontinuities: string) => ({
  ...HIGHAM,
  method: 'dormand-prince-5-4',
  rtol: 1e-5,
  discontinuities,
});
const delayed = (method: string, interpolant: string) => ({ ...HIGHAM, method, rtol: 1e-4, interpolant });
const CUBIC = delayed('fehlberg-2-3', 'L4');
const echo = (end: number) => ({ equations: `y' = -y(t - 1)\ny(t) = 1 for t <= 0\nt = 0..${end}` });

export const jumpsAndDelays: LessonInput = {
  version: 1,
  id: 'jumps-and-delays',
  title: 'Jumps and delays',
  summary:
    'Step control assumes a smooth equation. See what a switch or a memory does to it, and how to cope.',
  steps: [
    {
      title: 'A switch in the equation',
      text: "A tank fills steadily and drains through a valve: $y' = 55 - ay$. At every whole number $t$, the rate $a$ switches between 1.5 and 0.5. So $f$ jumps, and the solution has corners. Nobody has told the solver.",
      scene: { problem: 'detest-f2', runs: [atJumps('ignore')], panels: ['solution'] },
      values: {
        cost: { of: 'evaluations' },
        refused: { of: 'rejected' },
        worst: { of: 'largestError' },
        tol: { of: 'tolerance' },
      },
      question: {
        kind: 'choice',
        ask: 'What does step control do at each corner?',
        choices: [
          {
            text: 'It crosses with an ordinary step.',
            hint: 'Stages on the two sides of a jump disagree badly, and the error estimate notices.',
          },
          {
            text: 'It finds the corner and ends a step exactly there.',
            hint: 'It only sees that an estimate is too large. It cannot see where in the step the trouble lies.',
          },
          { text: 'It fails again and again, then creeps across.' },
        ],
        explain:
          'There are {{refused}} rejected steps. Order rests on Taylor series, and none reaches across a corner.',
        reveal: { panels: ['step-size'] },
      },
    },
    {
      title: 'Land on the jumps',
      text: 'Here is the error divided by the tolerance, for three tolerances. The curves should coincide. Instead they are noise, thousands high, and this run costs {{cost}} evaluations. But we know when the jumps come, so we could end a step exactly on each.',
      scene: { panels: ['proportionality'] },
      question: {
        kind: 'choice',
        ask: 'What will landing on the jumps do?',
        choices: [
          {
            text: 'Give a smaller error, for more work.',
            hint: 'It forces one short step at each jump. Think of all the attempts that it saves.',
          },
          { text: 'Give a smaller error, for less work.' },
          {
            text: 'Save work, but leave the noise.',
            hint: 'The noise comes from where each jump happens to fall inside a step. Now none falls inside.',
          },
        ],
        explain:
          'Every step now sees a smooth equation, and the curves settle. Compare the two vertical scales.',
        reveal: { runs: [atJumps('ignore'), atJumps('land')] },
      },
    },
    {
      title: 'Which side of the jump?',
      text: 'Landing brings the cost down to {{cost}} evaluations, but it hides a trap. A step ends exactly at $t = 1$, where $a$ switches, and its last [[stage]] measures the slope right there.',
      scene: { runs: [atJumps('land')], panels: ['step-size'] },
      question: {
        kind: 'choice',
        ask: 'Which $a$ should that stage use?',
        choices: [
          { text: 'The old one.' },
          {
            text: 'The new one.',
            hint: 'Then the step mixes slopes of two different equations, though all of it lies before the switch.',
          },
          {
            text: 'Their average.',
            hint: 'That only halves the jump that the step sees. It should see none.',
          },
        ],
        explain:
          'The second run uses the new one, an easy bug to write. Step control hides it with tiny steps, at great cost.',
        reveal: { runs: [atJumps('land'), atJumps('land-wrong-branch')] },
      },
    },
    {
      title: 'An equation with a memory',
      text: "In $y'(t) = -y(t - 1)$ the slope depends on the value one unit of time ago. So we must supply a past: $y = 1$ for $t \\le 0$. Until $t = 1$ the slope is therefore $-1$, and $y = 1 - t$.",
      scene: { problem: echo(1), runs: [CUBIC], panels: ['solution'] },
      question: {
        kind: 'number',
        ask: 'Carry on by hand. What is $y(2)$?',
        answer: '-1/2',
        mistakes: [
          {
            answer: '-1',
            hint: 'The slope does not stay at $-1$. From $t = 1$ it remembers the falling line.',
          },
          { answer: '1/2', hint: 'Mind the sign: the remembered values are positive, so $y$ keeps falling.' },
          { answer: '0', hint: 'That is $y(1)$. The slope there is $-y(0)$, so $y$ does not stop.' },
        ],
        hint: "Between 1 and 2, $y(t - 1) = 2 - t$. Integrate $y' = t - 2$, starting from $y(1) = 0$.",
        explain: 'Yes. Acting on old news, $y$ overshoots zero and swings.',
        reveal: { problem: echo(8) },
      },
    },
    {
      title: 'A corner has echoes',
      text: "At $t = 0$ the flat past meets a falling line, so $y'$ jumps. The delay passes that on: $y''$ jumps at $t = 1$, and $y'''$ at $t = 2$. The solver lands on each such [[breakpoint]], until they are too smooth for its order to notice.",
      task: 'Drag rtol. The other nodes move, but those on the marked breakpoints stay put.',
      scene: { problem: echo(5) },
    },
    {
      title: 'Reading the past',
      text: 'The value $y(t - 1)$ usually falls between nodes, so it is read from [[dense output]]. Here a method of order 3 follows a population with a delay, and reads its past from a cubic. The three curves of error over tolerance are smooth. They stay close until the triangle, where the pair’s estimate passes through zero.',
      scene: {
        problem: 'delayed-logistic',
        panels: ['proportionality'],
        settings: { proportionality: { where: 'interpolant' } },
      },
      question: {
        kind: 'choice',
        ask: 'Keep the method, but read the past from a quadratic. What happens?',
        choices: [
          {
            text: 'Nothing: the method is the same.',
            hint: 'The quadratic’s error shrinks like $h^3$, no faster than the global error. It cannot be neglected.',
          },
          {
            text: 'Step control takes far more steps to make up for it.',
            hint: 'Both rows of the pair read the same past, so their difference hardly notices.',
          },
          { text: 'The steps hardly change, but the error turns ragged.' },
        ],
        explain:
          'The interpolant’s error rises and falls within each step, and is now as large as the method’s. For the curves to be sure to settle, it must shrink faster.',
        reveal: { runs: [CUBIC, delayed('fehlberg-2-3', 'L3')] },
      },
    },
    {
      title: 'A better method?',
      text: 'Go back to the cubic, whose error shrinks like $h^4$. That was enough for a method of order 3. Now keep the cubic, and move up to a method of order 4.',
      question: {
        kind: 'choice',
        ask: 'Will the curves still settle?',
        choices: [
          {
            text: 'Yes, and more closely.',
            hint: 'A better method takes longer steps, and the same cubic must span them.',
          },
          { text: 'No, they will scatter.' },
          {
            text: 'Yes, just as before.',
            hint: 'The global error now shrinks like $h^4$ too. Is the cubic’s still the smaller?',
          },
        ],
        explain:
          'With this pair the cubic is now the weak link. With a delay, the interpolant is part of the method, and must improve along with it.',
        reveal: { runs: [CUBIC, delayed('enright-3-4', 'L4')] },
      },
    },
  ],
};
