import type { LessonInput } from '../../../lessons/lesson.ts';

const scheme = 'rk-gauss-legendre';
const method = 'fehlberg-4-5';

const withPoints = (m: number) => ({ scheme, method, m, steps: 16 });

export const gaussLegendre: LessonInput = {
  version: 1,
  id: 'gauss-legendre',
  title: 'Gauss–Legendre steps',
  summary: 'A few well-placed steps and one integral gain an order.',
  steps: [
    {
      title: 'A step is an integral',
      text: 'Over a stretch of length $H$, $y$ changes by the integral of its slope. Gauss–Legendre quadrature finds that integral as a weighted sum of the slopes at $m$ special points. Here $m = {{m}}$. Ordinary steps visit those points, and then the quadrature jumps from the start to the end.',
      task: 'Press the forward “Stage” button to collect the slopes and make the jump.',
      scene: {
        problem: { equations: "y' = y\ny(0) = 1\nx = 0..2\nexact y = y(0) exp(x)" },
        runs: [{ scheme, steps: 4 }],
        panels: ['stages'],
        cursor: { attempt: 4 },
      },
      values: { m: { of: 'option', name: 'm' }, stages: { of: 'stages' }, cost: { of: 'evaluations' } },
    },
    {
      title: 'Leaving errors behind',
      text: 'The error grows with each of the three dashed steps. But the jump does not start from the last of them. It starts where they began, and uses them only for their slopes, multiplied by the short length $H$.',
      scene: { cursor: { attempt: 4, frame: 2 }, settings: { 'error-estimate': { view: 'size' } } },
      question: {
        kind: 'choice',
        ask: 'How will the error after the jump compare with that after the third step?',
        choices: [
          {
            text: 'Larger: it adds to theirs.',
            hint: 'It would, if the jump began at the third step. Their errors enter only through slopes, scaled down by $H$.',
          },
          { text: 'Smaller, but not zero.' },
          {
            text: 'Exactly zero.',
            hint: 'The slopes were measured at slightly wrong points, and the quadrature has an error of its own.',
          },
        ],
        explain:
          'Here the error falls back at every square. It does not on every problem, but the extra factor $H$ is always there, and can be worth one [[order]].',
        reveal: { panels: ['error-estimate'] },
      },
    },
    {
      title: 'What the jump costs',
      text: 'Each ordinary step here has {{stages}} [[stages|stage]], and the first of them is the slope at the point where that step starts. The quadrature needs the slopes at the three points where the steps end.',
      question: {
        kind: 'number',
        ask: 'How many evaluations of $f$ do three steps and their jump need in all?',
        answer: 'm*stages + 1',
        mistakes: [
          { answer: 'm*stages', hint: 'No step starts from the third point, so its slope is still missing.' },
          {
            answer: 'm*stages + m',
            hint: 'Two of those three slopes are already known: steps start from there.',
          },
          {
            answer: '(m + 1)*stages',
            hint: 'The jump has no stages of its own. It only needs the three slopes.',
          },
        ],
        hint: 'Count the stages, then any slope that is still missing.',
        explain:
          'The jump costs a single evaluation. The whole run has four such stretches, and costs {{cost}}.',
        reveal: { panels: ['stages', 'solution'] },
      },
    },
    {
      title: 'The weaker part decides',
      text: 'Steps of order $r$ can be lifted to order $r + 1$. But a quadrature with $m$ points has only order $2m$, and the larger error wins. Our steps have order $r = {{order}}$. Let us economise, and take $m = {{m}}$.',
      scene: {
        problem: {
          equations: "u' = v, v' = -u\nu(0) = 0, v(0) = 1\nx = 0..10\nexact u = sin(x)\nexact v = cos(x)",
        },
        runs: [withPoints(2)],
        panels: ['solution'],
        cursor: {},
      },
      values: { order: { of: 'order' } },
      question: {
        kind: 'number',
        ask: 'What order does the whole method have?',
        answer: '2*m',
        mistakes: [
          { answer: 'order + 1', hint: 'The steps would allow that. Can the quadrature keep up?' },
          {
            answer: 'order',
            hint: 'That is the order of the steps alone. The result comes from the quadrature.',
          },
        ],
        hint: 'Take the smaller of $r + 1$ and $2m$.',
        explain: 'The slope is {{2*m}}: worse than with no quadrature at all.',
        reveal: { panels: ['convergence'] },
      },
    },
    {
      title: 'Just enough points',
      text: 'The slope of this line is the order, the smaller of $r + 1$ and $2m$. Each further point costs another whole step.',
      scene: { panels: ['convergence'] },
      question: {
        kind: 'scene',
        ask: 'Slide $m$ to the fewest points that give order {{order + 1}}.',
        goal: '2*m == order + 1',
        mistakes: [
          {
            when: '2*m > order + 1',
            hint: 'Now the steps are the weaker part, and more points add no order. Fewer will do.',
          },
        ],
        hint: 'With $m = {{m}}$ the quadrature holds the order down to {{2*m}}.',
        explain: 'Both parts now have order {{2*m}}, from a formula of order {{order}}.',
        solution: { runs: [withPoints(3)] },
      },
    },
    {
      title: 'Under error control',
      text: 'The gain was for equal stretches. Under error control each jump is checked against a more accurate method, and thrown away if it fails. This run keeps only {{kept}} jumps and discards {{discarded}}.',
      scene: {
        problem: 'rational-hump',
        runs: [{ scheme, mode: 'paper', rtol: 1e-10, atol: 1e-12 }],
        panels: ['step-size'],
      },
      values: {
        discarded: { of: 'marks', name: 'discarded quadrature' },
        kept: { of: 'marks', name: 'quadrature' },
        miss: { of: 'largestError' },
      },
      question: {
        kind: 'choice',
        ask: 'Its largest error is just {{miss:2}}. Does that show that the jumps work?',
        choices: [
          {
            text: 'Yes: it is evidence of order 6.',
            hint: 'One run shows no order. And how many of the jumps are in it?',
          },
          { text: 'No: the run is mostly ordinary steps.' },
          {
            text: 'No: the discarded jumps have spoilt it.',
            hint: 'A discarded jump costs work, but leaves no error behind.',
          },
        ],
        explain:
          'Besides, each step starts from the value of the checking method, which has order 8. Always ask which part of a scheme earned its accuracy.',
        reveal: { panels: ['step-size', 'error-estimate'] },
      },
    },
  ],
};
