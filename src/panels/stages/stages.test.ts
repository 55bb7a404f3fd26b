import { expect, test } from 'vitest';
import { againstTime } from '../../panel-kit/projection.ts';
import { expectClose } from '../../testing/runs.ts';
import { momentsOf, pictureText, questionsText, wordsText } from '../../testing/stage-text.tsx';
import { routeOf } from './picture/route.tsx';

const RICCATI = "y' = t - y^2\ny(0) = 1\nt = 0..4";
const RECIPROCAL = "y' = -y^2\ny(0) = 1\nt = 0..4\nexact y = 1/(1 + t)";
const SPRING = "x' = v\nv' = -4 x\nx(0) = 1\nv(0) = 2\nt = 0..2";
const PSEUDO = { scheme: 'pseudo-rk', atol: 1e-4, firstStep: 0.25 };

/** The run, the attempt, and the frames that are drawn. Every frame is told. */
const CASES = {
  fixed: [{ method: 'rk4', h: 0.5 }, 1, [2, 4, 5]],
  system: [{ method: 'heun', h: 0.5 }, 2, [1, 3], SPRING],
  implicit: [{ method: 'gauss-4', h: 0.5 }, 2, [1, -4]],
  adaptive: [{ method: 'bogacki-shampine-3-2', rtol: 1e-2, firstStep: 0.25 }, 2, [3, 5]],
  rejected: [{ method: 'heun-euler-2-1', rtol: 1e-3, firstStep: 1 }, 1, [-1]],
  doubling: [{ method: 'euler', rtol: 0.1, firstStep: 0.25 }, 1, [4, 6]],
  embedding: [{ method: 'heun-euler-2-1', scheme: 'fixed', h: 0.5, embedding: 'embedded' }, 2, [-1]],
  'three-grids': [{ scheme: 'three-grids', method: 'heun-euler-2-1', rtol: 1e-2 }, 2, [-1]],
  correction: [{ scheme: 'correction', method: 'heun', h: 0.25 }, 2, [-1]],
  quench: [{ scheme: 'quench', rtol: 1e-3 }, 2, [-1]],
  'taylor-lagrange': [{ scheme: 'taylor-lagrange' }, 2, [-1], RECIPROCAL],
  block: [{ scheme: 'block', rtol: 1e-3 }, 2, [-1]],
  'gauss-legendre': [
    { scheme: 'rk-gauss-legendre', method: 'heun', spacing: 'equal', steps: 2, m: 2 },
    3,
    [1, 2],
  ],
  'pseudo-rk-starter': [{ scheme: 'pseudo-rk', method: 'heun', h: 0.5 }, 1, [-1]],
  'pseudo-rk-exact-start': [{ scheme: 'pseudo-rk', h: 0.5, start: 'exact' }, 1, [0], RECIPROCAL],
  'pseudo-rk': [PSEUDO, 2, [0, 2, 5, 6, 7]],
  'pseudo-rk-retry': [PSEUDO, 3, [2]],
  'pseudo-rk-system': [{ scheme: 'pseudo-rk', h: 0.25 }, 3, [4, 6], SPRING],
};

test.each(Object.keys(CASES))('the stage view of %s', async (name) => {
  const [run, row, drawn, equations = RICCATI] = CASES[name];
  const moments = momentsOf(equations, run, row);
  const frames = moments.map((moment, i) => [
    `## ${i}. ${wordsText(moment, i === 0)}`,
    ...questionsText(moment),
    ...(drawn.some((frame) => moments.at(frame) === moment) ? [pictureText(moment)] : []),
  ]);
  await expect(`${frames.map((lines) => lines.join('\n')).join('\n\n')}\n`).toMatchFileSnapshot(
    `snapshots/${name}.txt`,
  );
});

test.each(['fixed', 'implicit', 'doubling', 'block', 'pseudo-rk', 'pseudo-rk-retry'])(
  'each row of %s leads to the very point that the run reached',
  (name) => {
    const [{ run, detail }] = momentsOf(RICCATI, ...CASES[name]);
    const view = againstTime(run.problem, 0);
    const pass = detail.passes.at(-1);
    const { rows, results, advancing, known, stages } = pass;
    const reached = [...stages, { t: detail.t + detail.h, Y: detail.result }];
    expectClose(
      [...rows, results[advancing]].slice(known).map((row) => routeOf(view, pass, row).to),
      reached.slice(known).map(({ t, Y }) => view.point(t, Y)),
      1e-10,
    );
  },
);
