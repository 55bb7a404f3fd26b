import type { LessonInput } from '../../../lessons/lesson.ts';
import { fixedRun } from '../../ingredients.ts';

const DECAY = { equations: "y' = λ y\ny(0) = 1, λ = -5\nt = 0..4\nexact y = y(0) exp(λ t)" };
const SPRING = { equations: "x' = v\nv' = -x\nx(0) = 1, v(0) = 0\nt = 0..12.6" };

export const stability: LessonInput = {
  version: 1,
  id: 'stability',
  title: 'Stability',
  summary: 'Past a certain step size, a solution that should die away explodes. Find that edge.',
  steps: [
    {
      title: 'Each step is a multiplication',
      text: "Hot tea cools, and a plucked string falls quiet. The simplest model of such decay is $y' = \\lambda y$ with a negative rate, here $\\lambda = {{rate}}$. On this equation, every Euler step multiplies $y$ by one and the same factor.",
      scene: { problem: DECAY, runs: [fixedRun('euler', 0.15)], panels: ['solution'] },
      values: {
        h: { of: 'h' },
        rate: { of: 'parameter', name: 'λ' },
        start: { of: 'start' },
        landed: { of: 'result' },
      },
      question: {
        kind: 'number',
        ask: 'What is that factor, with $h = {{h}}$?',
        answer: 'landed/start',
        mistakes: [
          {
            answer: 'h*rate',
            hint: 'That gives the change in $y$. The step adds it to the $y$ that was there.',
          },
          { answer: '1 - h*rate', hint: 'Mind the sign: $\\lambda$ is negative, so $y$ shrinks.' },
          {
            answer: 'exp(h*rate)',
            hint: 'That is the true solution’s factor. Euler goes in a straight line.',
          },
        ],
        hint: 'Write out $y_1 = y_0 + h\\,\\lambda y_0$, and take out $y_0$.',
        explain:
          'The factor is $1 + h\\lambda$. Only the product $z = h\\lambda$ matters, and $R(z) = 1 + z$ is called Euler’s [[stability function]].',
        reveal: { panels: ['stages'], cursor: { frame: 1 } },
      },
    },
    {
      title: 'A longer step',
      text: 'For most of this run the solution is as good as zero, and nothing happens. It seems a waste to take small steps there. Keep the factor $1 + h\\lambda$ in mind, with $\\lambda = {{rate}}$.',
      question: {
        kind: 'choice',
        ask: 'What will the run do with $h = 0.45$?',
        choices: [
          {
            text: 'Die away, only less accurately.',
            hint: 'Work out the factor. Is it still between 0 and 1?',
          },
          {
            text: 'Zigzag, and die away.',
            hint: 'The factor is negative, so it does zigzag. But is its size below 1?',
          },
          { text: 'Zigzag, ever wider.' },
        ],
        explain:
          'The factor is {{1 + 0.45*rate}}. Each step overshoots zero and lands further off than it began, and soon it leaves the picture. The run is unstable.',
        reveal: { runs: [fixedRun('euler', 0.45)] },
      },
    },
    {
      title: 'Find the edge',
      text: 'Somewhere between the calm run and the wild one lies a step at which the zigzag neither grows nor shrinks. That is the stability limit.',
      scene: { runs: [fixedRun('euler', 0.25)] },
      values: { reach: { of: 'realInterval' } },
      question: {
        kind: 'scene',
        ask: 'Drag $h$ to the stability limit.',
        goal: 'abs(h*rate + reach) < 0.02*reach',
        mistakes: [
          { when: '-h*rate > reach', hint: 'Too far: the factor is {{1 + h*rate}}, so the zigzag grows.' },
        ],
        hint: 'The factor is {{1 + h*rate}}, so the run still dies away. Go on until it is $-1$.',
        explain:
          'The factor is $-1$ at $z = -2$. So Euler’s method needs $h < 2/|\\lambda|$, however dull the solution is.',
        solution: { runs: [fixedRun('euler', 0.4)] },
      },
    },
    {
      title: 'A map of safe steps',
      text: 'Things that swing as they decay have a complex $\\lambda$, so picture $z = h\\lambda$ as a point in a plane. Further left means faster decay; further up or down, faster swinging. The shaded [[stability region]] is where the factor’s size $|R(z)|$ is at most 1. Euler’s is a disc.',
      task: 'Drag the ringed point out of the disc and back, and watch the steps grow or die away.',
      scene: {
        panels: ['stability', 'test-equation'],
        settings: { 'test-equation': { z: [-0.3, 0.55] }, stability: { trail: false, limits: false } },
      },
    },
    {
      title: 'RK4 has an edge too',
      text: 'Every method has its own region. RK4’s factor is $R(z) = 1 + z + z^2/2 + z^3/6 + z^4/24$, and its region is larger than Euler’s. The dot marks $z = h\\lambda$ for this run, with $\\lambda = {{rate}}$.',
      scene: { runs: [fixedRun('rk4', 0.2)], panels: ['stability', 'solution'] },
      question: {
        kind: 'scene',
        ask: 'Drag $h$ to the longest step that keeps the dot inside the region.',
        goal: '0.95*reach < -h*rate <= reach',
        mistakes: [
          {
            when: '-h*rate > reach',
            hint: 'Now $z = {{h*rate}}$ is outside, and the run grows. Come back a little.',
          },
        ],
        hint: '$z = {{h*rate}}$ is safely inside. There is room for a longer step.',
        explain:
          'The edge is at $z = {{-reach:4}}$: four times Euler’s work, for a step only {{reach/2:2}} times as long. And see how slowly the run decays. Stable does not mean accurate.',
        solution: { runs: [fixedRun('rk4', 0.55)] },
      },
    },
    {
      title: 'A spring that never rests',
      text: 'A spring without friction swings for ever: its position $x$ and velocity $v$ go round a circle. Nothing decays, so its two values of $z$ lie on the vertical axis, just above and below 0. Recall where Euler’s disc touches that axis.',
      scene: {
        problem: SPRING,
        runs: [fixedRun('rk4', 0.2)],
        panels: ['solution'],
        settings: { solution: { view: 'phase' } },
      },
      question: {
        kind: 'choice',
        ask: 'This run is RK4. What will Euler’s method do?',
        choices: [
          {
            text: 'Spiral inwards.',
            hint: 'For that, $z$ would have to be inside the disc. But the disc lies to the left of the axis.',
          },
          {
            text: 'Stay on the circle, if $h$ is small enough.',
            hint: 'The disc touches the axis only at 0 itself. Any step at all is outside.',
          },
          { text: 'Spiral outwards, whatever $h$ is.' },
        ],
        explain:
          'Each step leaves along a tangent, and a tangent lies outside its circle. A smaller $h$ only slows the spiral. RK4’s region takes in a stretch of the axis, so it is safe.',
        reveal: { runs: [fixedRun('rk4', 0.2), fixedRun('euler', 0.2)], panels: ['solution', 'stability'] },
      },
    },
  ],
};
