import { numberTex } from '../../base/format.ts';
import type { Problem } from '../../expression/problem.ts';
import { retake } from '../../stepping/trace/replay.ts';
import type { Remark, StepDetail } from '../../stepping/step-detail.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import { TaylorStepper } from './stepper.ts';
import type { Settings } from './settings.ts';
import { CUT, PHASE, readState, type State } from './state.ts';

const DIGITS = 8;

/** `after` is the state that the run itself went on with. */
function remarksOn({ outcome, last }: TaylorStepper, after: State, settings: Settings): Remark[] {
  const { kind, next, err, euler } = outcome;
  const time = last.problem.time.tex;
  const spot = (y: number, tex: string) => ({ t: last.to.t, y: Float64Array.of(y), tex });
  const taylor = spot(next.taylorValue, 'y^T');
  const taylorLines = () => [
    { left: '\\mu', right: numberTex(next.mu, DIGITS) },
    { left: 'y^T', right: `y_0 + f(\\mu)\\,(${time} - ${time}_0) = ${numberTex(next.taylorValue, DIGITS)}` },
  ];
  const bare = { lines: () => [], points: [] };

  if (kind === 'start') {
    const sentence =
      'The equation for $\\mu$ is singular where it sets out. So one short, very accurate stretch replaces Euler’s step, and Newton’s method finds the first $\\mu$ from it.';
    return [{ title: 'Start', sentence, lines: taylorLines, points: [taylor] }];
  }
  if (kind === 'plain') {
    const sentence = 'The slope does not change here, so Euler’s step leaves no remainder to follow.';
    return [{ title: 'Plain Euler', sentence, ...bare }];
  }
  if (kind === 'cut') {
    const [title, cause] = {
      [CUT.none]: ['Rejected', 'The slope begins to change in this step'],
      [CUT.primary]: ['Primary control', 'The estimated local error of $\\mu$ is too large'],
      [CUT.secondary]: [
        'Secondary control',
        'The estimated local error of $\\mu$ would move the Taylor value too far',
      ],
    }[next.cut];
    return [
      {
        title,
        sentence: `${cause}, so the step is taken again, shorter.`,
        lines: () => [{ left: '|h_{\\text{new}}|', right: numberTex(next.size) }],
        points: [],
        readings: [{ name: 'local estimate', ratio: err }],
      },
    ];
  }
  if (!euler) {
    const cause =
      kind === 'singular'
        ? 'The equation for $\\mu$ is singular here'
        : 'The estimated error of the Taylor value has passed its limit';
    return after.phase === PHASE.start && after.originT === last.from.t && next.originT !== after.originT
      ? [
          {
            title: 'Reboot',
            sentence: `${cause}. The step is dropped, and the last Taylor value becomes a new $y_0$.`,
            ...bare,
          },
        ]
      : [{ title: 'Stopped', sentence: `${cause}, and the run ends.`, ...bare }];
  }

  const own = spot(euler.y, 'y^E');
  const within = euler.error <= euler.limit;
  const judgement = within
    ? 'That is within the limit, so Euler’s value stays.'
    : kind === 'quench'
      ? 'That is over the limit, so the Taylor value takes its place.'
      : 'That is over the limit, but quenching is off.';
  return [
    {
      title: 'Taylor value',
      sentence: `Meanwhile a high-order step moves $\\mu$ on${after.stabilised ? ', kept short for stability' : ''}. By the mean value theorem, the slope $f(\\mu)$ leads from $y_0$ straight to the solution.`,
      lines: taylorLines,
      points: [taylor, own],
    },
    {
      title: kind === 'quench' ? 'Quench' : 'Global test',
      sentence: `The gap between the two estimates the global error of Euler’s value $y^E$. ${judgement}`,
      lines: () => [
        { left: '|y^T - y^E|/\\max(1, |y^T|)', right: numberTex(euler.error, 3) },
        { left: '\\text{limit}', right: numberTex(euler.limit, 3) },
      ],
      points: [taylor, own],
      paths: kind === 'quench' ? [{ through: [own, taylor], arrow: true }] : [],
      readings: [
        { name: 'estimate for $y^E$', ratio: euler.error / settings.tolerance },
        { name: 'estimate for $y^T$', ratio: next.taylorError / settings.tolerance },
      ],
    },
  ];
}

export function replay(problem: Problem, settings: Settings, trace: Trace, row: number): StepDetail {
  const stepper = new TaylorStepper(problem, settings);
  retake(stepper, trace, row);
  const pass = stepper.last.describe();
  const { t, h, y, stages, result } = pass;
  // A quench has overwritten the result of Euler's own step.
  const own = Float64Array.of(y[0] + h * stages[0].k[0]);
  const remarks = remarksOn(stepper, readState(problem, trace, row), settings);
  return { t, h, y, passes: [{ ...pass, result: own, names: { result: 'y^E' } }], result, remarks };
}
