import { numberTex } from '../../../core/base/format.ts';
import type { Verdict } from '../../../core/stepping/step-detail.ts';
import { digitsToShow } from '../../../panel-kit/step-picture/results.ts';
import { pose, type Question } from './question.ts';

function nextStepQuestion(step: number, error: number, verdict: Verdict): Question[] {
  const { safety, alpha, beta, errPrevious, proposed, limit, accepted } = verdict;
  const root = Math.round(1 / alpha);
  const [h, err, old] = [
    { tex: 'h', value: step },
    { tex: '\\text{err}', value: error },
    { tex: '\\text{err}_\\text{old}', value: errPrevious },
  ];
  const exponent = { tex: '\\alpha', value: alpha, exact: 1 / root === alpha ? `1/${root}` : undefined };
  const memory = { tex: '\\beta', value: beta };
  const name = limit ? 'h_\\text{wish}' : 'h_\\text{next}';
  const answer = step * proposed;
  const withPower = (power: number) => answer * error ** (alpha + power);
  return pose({
    name,
    prompt: `How long does the formula make the next ${accepted ? 'step' : 'try'}${limit ? ', before any limit' : ''}?`,
    formulae: [
      {
        left: name,
        right: `h\\cdot ${safety}\\cdot\\text{err}^{-\\alpha}${beta === 0 ? '' : `\\cdot ${old.tex}^{\\beta}`}`,
      },
    ],
    answer,
    knowns: [h, err, exponent, ...(beta === 0 ? [] : [old, memory])],
    work: (read) => read(h) * safety * read(err) ** -read(exponent) * read(old) ** read(memory),
    slips: [
      { value: withPower(alpha), hint: 'The exponent is negative: a larger error must give a shorter step.' },
      {
        value: withPower(-1),
        hint: 'You left out the exponent $\\alpha$. The error changes much faster than $h$ does.',
      },
      { value: answer / safety, hint: `You left out the safety factor ${safety}.` },
      { value: proposed, hint: 'That is the factor by which the step changes. Multiply it by $h$.' },
      {
        value: answer / errPrevious ** beta,
        hint: `You left out the last step’s error, $${old.tex}^\\beta$.`,
      },
      ...[-1 / (root - 1), -1 / (root + 1), -1 / alpha].map((power) => ({
        value: withPower(power),
        hint: `That has the exponent $${numberTex(power, 3)}$. It should be $-\\alpha = ${numberTex(-alpha, 3)}$.`,
      })),
    ],
    hint: 'Raise err to the power $-\\alpha$ first, then multiply by the other factors.',
  });
}

/** Accept or reject, then the next step. */
export function verdictQuestions(h: number, err: number, verdict: Verdict): Question[] {
  const { accepted, nextH } = verdict;
  if (!Number.isFinite(err)) return [];
  const decision: Question = {
    kind: 'verdict',
    prompt: 'Here err is the estimated error over the [[tolerance]]. Is this attempt kept?',
    formulae: [],
    given: [`\\text{err} = ${numberTex(err, digitsToShow(err, err - 1))}`],
    accepted,
    hint: `An err ${accepted ? 'below 1 means that the estimate is within' : 'above 1 means that the estimate is over'} the tolerance.`,
    withheld: { part: 'judgement' },
  };
  // Some schemes have other grounds for their verdict, and at exactly 1 the controllers differ.
  const followsFromErr = accepted ? err < 1 : err > 1;
  return [
    ...(followsFromErr ? [decision] : []),
    ...(nextH !== undefined && err > 0 ? nextStepQuestion(h, err, verdict) : []),
  ];
}
