import type { Estimate, StepDetail } from '../../../core/stepping/step-detail.ts';
import type { Notation } from '../notation.ts';
import {
  entryOf,
  entryTex,
  pose,
  type AskedComponent,
  type Exercise,
  type Known,
  type Question,
} from './question.ts';

type Arithmetic = Pick<Exercise, 'formulae' | 'knowns' | 'work' | 'slips' | 'hint'>;
type Names = Pick<Notation, 'next' | 'other'>;

const ERR = '\\text{err}';

/** How the ratio r of the chosen component joins those of the others. */
function normOf({ component }: AskedComponent, { delta, scale, norm }: Estimate) {
  const others = [...delta.keys()]
    .filter((i) => i !== component)
    .map((i) => Math.abs(delta[i] / scale[i]) || 0);
  const n = delta.length;
  if (norm === 'maximum')
    return {
      rest: { tex: 'r_\\text{others}', value: Math.max(0, ...others) },
      tex: '\\max(r,\\ r_\\text{others})',
      join: (r: number, rest: number) => Math.max(r, rest),
    };
  const count = norm === 'euclidean' ? 1 : n;
  const squares = 'r^2 + r_\\text{others}^2';
  return {
    rest: { tex: 'r_\\text{others}', value: Math.hypot(...others) },
    tex: count === 1 ? `\\sqrt{${squares}}` : `\\sqrt{(${squares})/${count}}`,
    join: (r: number, rest: number) => Math.hypot(r, rest) / Math.sqrt(count),
  };
}

function fromDifference(
  asked: AskedComponent,
  names: Names,
  detail: StepDetail,
  estimate: Estimate,
): Arithmetic {
  const own = entryOf(asked, names.next, detail.result);
  const other = entryOf(asked, names.other, estimate.other);
  const tol = entryOf(asked, '\\text{tol}', estimate.scale);
  const gap = own.value - other.value;
  // 2^p − 1 for step doubling, or 2^p where the result has been extrapolated.
  const divisor =
    estimate.kind === 'doubling' ? Math.round(Math.abs(gap / estimate.delta[asked.component])) || 1 : 1;
  const difference = `|${own.tex} - ${other.tex}|`;
  const ratio = divisor === 1 ? `${difference}/${tol.tex}` : `${difference}/(${divisor}\\,${tol.tex})`;
  const scalar = estimate.delta.length === 1;
  const { rest, tex, join } = normOf(asked, estimate);
  const r = Math.abs(gap) / divisor / tol.value;
  const err = (mistaken: number) => join(mistaken, rest.value);
  return {
    formulae: scalar
      ? [{ left: ERR, right: ratio }]
      : [
          { left: 'r', right: ratio },
          { left: ERR, right: tex },
        ],
    knowns: [own, other, tol, ...(scalar ? [] : [rest])],
    work: (read) => join(Math.abs(read(own) - read(other)) / divisor / read(tol), read(rest)),
    slips: [
      { value: -err(r), hint: 'Only the size of the difference counts, so drop its sign.' },
      { value: r * tol.value, hint: 'That is the estimate itself. Now divide it by the [[tolerance]].' },
      { value: err(1 / r), hint: 'That is upside down: the [[tolerance]] goes underneath.' },
      {
        value: err(r * divisor),
        hint: `The half steps’ error is only a part of the difference: divide by ${divisor}.`,
      },
      { value: r, hint: 'That is $r$, for this component alone. Now join it with the others.' },
      { value: Math.hypot(r, rest.value), hint: 'Take the mean of the squares before the root.' },
      { value: err(r) ** 2, hint: 'That is the square of the answer.' },
    ],
    hint: `Subtract the two results with all their digits, and divide by $${entryTex(asked, '\\text{tol}')}$.`,
  };
}

/** The estimate of DOP853, from two norms. */
function fromParts([five, three]: [number, number]): Arithmetic {
  const [E5, E3] = [
    { tex: 'E_5', value: five },
    { tex: 'E_3', value: three },
  ];
  return {
    formulae: [{ left: ERR, right: 'E_5^2/\\sqrt{E_5^2 + E_3^2/100}' }],
    knowns: [E5, E3],
    work: (read) => read(E5) ** 2 / Math.hypot(read(E5), read(E3) / 10),
    slips: [
      { value: five / Math.hypot(five, three / 10), hint: 'The $E_5$ on top is squared.' },
      { value: five ** 2 / Math.hypot(five, three), hint: 'Divide $E_3^2$ by 100.' },
    ],
    hint: 'Both numbers are over the [[tolerance]] already. Put them into the formula as they are.',
  };
}

function perUnitStep({ formulae, knowns, work, slips, hint }: Arithmetic, h: Known): Arithmetic {
  return {
    formulae: formulae.map(({ left, right }) => ({ left, right: left === ERR ? `${right}/|h|` : right })),
    knowns: [...knowns, h],
    work: (read) => work(read) / Math.abs(read(h)),
    slips: [
      {
        value: work(({ value }) => value),
        hint: 'This run controls the error per unit step: divide by $|h|$ too.',
      },
      ...slips.map((slip) => ({ ...slip, value: slip.value / Math.abs(h.value) })),
    ],
    hint,
  };
}

export function estimateQuestion(asked: AskedComponent, names: Names, detail: StepDetail): Question[] {
  const { estimate } = detail;
  if (!estimate) return [];
  const perStep = estimate.parts ? fromParts(estimate.parts) : fromDifference(asked, names, detail, estimate);
  const joined = estimate.delta.length > 1 && !estimate.parts;
  return pose({
    ...(estimate.perUnitStep ? perUnitStep(perStep, { tex: 'h', value: detail.h }) : perStep),
    name: ERR,
    prompt: `How many times the [[tolerance]] is the estimated error?${joined ? ' The other components are summed up in $r_\\text{others}$.' : ''}`,
    answer: estimate.err,
    withheld: { part: 'judgement' },
  });
}
