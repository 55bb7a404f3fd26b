import { numberTex } from '../../base/format.ts';
import type { Line, Pass, Remark, Spot } from '../../stepping/step-detail.ts';
import { estimatesOf, eta } from './estimates.ts';
import { TRUSTED, within } from './regions.ts';

const DIGITS = { least: 5, most: 16, ofDifference: 3 };
const BAND = `between ${TRUSTED[0]} and ${TRUSTED[1]}`;

/** TeX for the solution on the grid that cuts each step into `parts`. */
export const onGrid = (parts: number): string => `y^{[${parts}]}`;

/** One accepted step: the corners of each grid's way across it, coarsest first. */
type Ways = Spot[][];

const endOf = (way: Spot[]): Spot => way[way.length - 1];
const namedEnds = (ways: Ways) => ways.map((way, i) => ({ ...endOf(way), tex: onGrid(i + 1) })).toReversed();
const pathsOf = (ways: Ways) => ways.map((through, i) => ({ through, dashed: i < ways.length - 1 }));

/** Each grid's result, with enough digits to tell the last two apart. */
function resultLines(ways: Ways, component: number): Line[] {
  const values = ways.map((way) => endOf(way).y[component]);
  const [coarser, finest] = values.slice(-2);
  const shared = Math.ceil(Math.log10(Math.abs(finest / (coarser - finest)))) || 0;
  const digits = Math.min(DIGITS.most, Math.max(DIGITS.least, shared + DIGITS.ofDifference));
  return values.map((value, i) => ({ left: onGrid(i + 1), right: numberTex(value, digits) }));
}

function cut(ways: Ways): Remark {
  const parts = ways.length;
  const corners = ways[parts - 1].slice(0, -1).map((spot, i) => ({
    ...spot,
    tex: i === 0 ? `${onGrid(parts)}_\\text{old}` : `${i === 1 ? '' : i}h/${parts}`,
  }));
  return {
    title: parts === 2 ? 'Cut in two' : 'Cut in three',
    sentence:
      parts === 2
        ? `The whole step gave $${onGrid(1)}$. A second solution crosses the same stretch in two half steps, from where it stood itself: the grids never exchange values.`
        : 'A third solution crosses it in three equal steps. This finest solution is the one that the run reports.',
    lines: (component) => resultLines(ways, component),
    points: [...namedEnds(ways), ...corners],
    paths: pathsOf(ways),
  };
}

function onlyEstimate(ways: Ways, [estimate]: Float64Array[], p: number): Remark {
  return {
    title: 'Global estimate',
    sentence: `At order ${p}, halving every step divides the global error by about ${2 ** p}, so the gap between the grids tells the error of the finer. With two grids nothing checks this.`,
    lines: (i) => [
      { left: '\\text{est}', right: `(${onGrid(1)} - ${onGrid(2)})/(2^{${p}} - 1)` },
      { right: numberTex(estimate[i]) },
    ],
    points: namedEnds(ways),
    paths: pathsOf(ways),
  };
}

function twoEstimates(ways: Ways, [est2, est1]: Float64Array[], p: number): Remark {
  const [finest, ...others] = namedEnds(ways);
  const corrected = finest.y.map((y, i) => y - est2[i]);
  return {
    title: 'Two estimates',
    sentence: `Both estimate the global error of $${onGrid(3)}$. The first compares the two finer grids. The second brings in the coarse one, to cancel the next term of the error too.`,
    lines: (i) => [
      {
        left: '\\text{est}_1',
        right: `\\dfrac{${onGrid(2)} - ${onGrid(3)}}{1.5^{${p}} - 1} = ${numberTex(est1[i])}`,
      },
      {
        left: '\\text{est}_2',
        right: `(1 + \\eta)\\,\\text{est}_1 - \\eta\\,\\dfrac{${onGrid(1)} - ${onGrid(3)}}{3^{${p}} - 1}`,
      },
      { right: `${numberTex(est2[i])},\\quad \\eta = ${numberTex(eta(p), 3)}` },
    ],
    points: [finest, ...others, { t: finest.t, y: corrected, tex: `${onGrid(3)} - \\text{est}_2` }],
    paths: pathsOf(ways),
  };
}

function trust(ways: Ways, [est2, est1]: Float64Array[]): Remark {
  const rEst = est2.map((estimate, i) => estimate / est1[i]);
  const doubted = rEst.filter((ratio) => !within(ratio, TRUSTED)).length;
  const where = rEst.length === 1 ? '' : ` in ${doubted || 'all'} of the ${rEst.length} components`;
  return {
    title: doubted === 0 ? 'Trusted' : doubted < rEst.length ? 'Partly trusted' : 'Not trusted',
    sentence:
      doubted === 0
        ? `The two estimates agree: their ratio is ${BAND}${where}. That is reason to believe them, and it took no true solution.`
        : `The ratio of the two estimates is not ${BAND}${where}. The steps may be too long, or the error may be close to zero.`,
    lines: (i) => [
      { left: 'r_\\text{est}', right: `\\text{est}_2/\\text{est}_1 = ${numberTex(rEst[i], 3)}` },
      {
        left: '\\text{est}_2',
        right: `${numberTex(est2[i], 3)}\\ \\text{(${within(rEst[i], TRUSTED) ? 'trusted' : 'in doubt'})}`,
      },
      { left: onGrid(3), right: numberTex(endOf(ways[2]).y[i], DIGITS.least) },
    ],
    points: namedEnds(ways),
    paths: pathsOf(ways),
  };
}

/** What follows the coarse step, given the passes of each grid and their order p. */
export function remarksOf(grids: Pass[][], p: number): Remark[] {
  const [{ t, h }] = grids[0];
  const ways = grids.map((passes) => [
    ...passes.map((pass) => ({ t: pass.t, y: pass.y })),
    { t: t + h, y: passes[passes.length - 1].result },
  ]);
  const estimates = estimatesOf(
    ways.map((way) => endOf(way).y),
    p,
  );
  return ways.length === 2
    ? [cut(ways), onlyEstimate(ways, estimates, p)]
    : [cut(ways.slice(0, 2)), cut(ways), twoEstimates(ways, estimates, p), trust(ways, estimates)];
}
