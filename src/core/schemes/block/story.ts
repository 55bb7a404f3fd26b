import { numberTex } from '../../base/format.ts';
import { evaluatePiece } from '../../stepping/dense/piece.ts';
import type { Estimate, Line, Remark, Spot, StepDetail } from '../../stepping/step-detail.ts';
import type { BlockStep } from './block-step.ts';

const MID = 'y_\\text{mid}';
const MID_HAT = '\\hat y_\\text{mid}';
const DIGITS = 7;
const CURVE_PIECES = 48;

const midpointOf = ({ from, h, yMid }: BlockStep) => ({ t: from.t + h / 2, y: yMid.slice(), tex: MID });
const afterFirstHalf = ({ firstHalf }: BlockStep) => ({ pass: 0, stage: firstHalf - 1 });

function midpoint(step: BlockStep, { t, y }: StepDetail): Remark {
  const middle = midpointOf(step);
  const untested = step.method.block?.bMidHat ? '' : ' This formula has no estimate there.';
  return {
    title: 'Midpoint',
    sentence: `The first ${step.firstHalf} stages make an ordinary step to the middle of the block.${untested}`,
    lines: (i) => [
      { left: MID, right: 'y + h\\sum_j b^\\text{mid}_j\\,k_j' },
      { right: numberTex(middle.y[i], DIGITS) },
    ],
    points: [middle],
    paths: [{ through: [{ t, y }, middle], arrow: true }],
    after: afterFirstHalf(step),
  };
}

function midpointTest(step: BlockStep, { other, delta, err }: Estimate): Remark {
  const middle = midpointOf(step);
  const rest = step.method.stages - step.firstHalf;
  const stages = rest === 1 ? 'last stage' : `other ${rest} stages`;
  const ratio = delta.length === 1 ? '|\\Delta|/\\text{tol}' : '\\max_i |\\Delta_i|/\\text{tol}_i';
  return {
    title: step.abandoned ? 'Abandoned at the midpoint' : 'Midpoint test',
    sentence: step.abandoned
      ? `A second row of weights shows that the midpoint already misses the tolerance. The block is given up here, which saves its ${stages}.`
      : `A second row of weights shows that the midpoint meets the tolerance. So the block goes on to its ${stages}, reusing the slopes so far.`,
    lines: (i) => [
      { left: '\\Delta', right: `${MID} - ${MID_HAT} = ${numberTex(delta[i], 3)}` },
      { left: '\\text{err}', right: `${ratio} = ${numberTex(err, 3)}` },
    ],
    points: [middle, { t: middle.t, y: other, tex: MID_HAT }],
    readings: [{ name: 'midpoint estimate', ratio: err }],
    after: afterFirstHalf(step),
  };
}

function interpolant(step: BlockStep, { t, h, y, result }: StepDetail): Remark {
  const piece = step.piece();
  const at = (theta: number): Spot => {
    const spot = { t: t + theta * h, y: y.slice() };
    evaluatePiece(piece, spot.t, spot.y);
    return spot;
  };
  const degree = piece.coefficients.length / y.length - 1;
  const value = (name: string, theta: number, i: number): Line => ({
    left: `u(t + ${name})`,
    right: numberTex(at(theta).y[i], DIGITS),
  });
  return {
    title: 'Free interpolant',
    sentence: step.method.dense
      ? `A polynomial $u$ of degree ${degree} has the values and slopes of the start, the midpoint and the end. It costs nothing: the slope at the end also starts the next block.`
      : 'This formula has no interpolant of its own. The cubic $u$ with the values and slopes of the two ends fills the block, and need not meet the midpoint.',
    lines: (i) => [value('h/4', 1 / 4, i), value('h/2', 1 / 2, i), value('3h/4', 3 / 4, i)],
    points: [
      { t: t + h, y: result, tex: 'y_\\text{end}' },
      midpointOf(step),
      { t, y, tex: 'y_\\text{start}' },
    ],
    paths: [{ through: Array.from({ length: CURVE_PIECES + 1 }, (_, i) => at(i / CURVE_PIECES)) }],
  };
}

/** Adds the midpoint and the interpolant to `detail`, which `step` has just taken. An abandoned block is half as long. */
export function tellBlock(step: BlockStep, detail: StepDetail, accepted: boolean): StepDetail {
  const estimate = step.midEstimate();
  const remarks = [
    midpoint(step, detail),
    ...(estimate ? [midpointTest(step, estimate)] : []),
    ...(accepted ? [interpolant(step, detail)] : []),
  ];
  if (!step.abandoned) return { ...detail, remarks };
  const { h, passes, verdict } = detail;
  const names = { h: 'h', length: 'h/2', result: MID, next: MID, other: MID_HAT };
  return {
    ...detail,
    h: h / 2,
    passes: passes.map((pass) => ({ ...pass, names })),
    verdict: verdict && { ...verdict, h },
    remarks,
  };
}
