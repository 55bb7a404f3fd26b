import { numberTex } from '../../../core/base/format.ts';
import {
  otherIndex,
  usedTerms,
  type Row,
  type Term,
  type Weight,
} from '../../../core/stepping/construction.ts';
import type {
  Estimate,
  Line,
  NewtonIteration,
  Pass,
  StepDetail,
  Verdict,
} from '../../../core/stepping/step-detail.ts';
import { DIGITS, digitsToShow } from '../../../panel-kit/step-picture/results.ts';
import { stageColour } from '../../../ui/theme/colours.ts';
import { tint } from '../../../ui/maths/typeset.ts';
import { factorTex, startTex, termColour, termsOf, valueTex, weightTex, type Notation } from '../notation.ts';

/** A pass with its symbols. Arithmetic is spelt out for one component of a system. */
export interface WorkedPass {
  pass: Pass;
  notation: Notation;
  component: number;
  /** The component's name, if there are several. */
  componentTex?: string;
}

/** A longer sum is written with Σ, since its terms follow with their numbers in. */
const MOST_SYMBOLIC_TERMS = 4;
/** Enough to watch the digits settle. */
const NEWTON_DIGITS = 13;

const NORMS = {
  euclidean: '\\sqrt{\\sum_i (\\Delta_i/\\text{tol}_i)^2}',
  maximum: '\\max_i |\\Delta_i|/\\text{tol}_i',
  mixed: '\\operatorname{rms}(\\Delta_i/\\text{tol}_i)',
};

/** A weight times `factor`, with its sign apart. */
function product(weight: Weight, times: string, factor: string): { sign: '+' | '-'; tex: string } {
  const tex = weightTex(weight);
  const { written } = weight;
  const compound = tex === written?.tex && /.[+-]/.test(written.text.replace(/e[+-]/i, ''));
  const size = compound ? `(${tex})` : tex.replace(/^-/, '');
  return {
    sign: !compound && tex.startsWith('-') ? '-' : '+',
    tex: size === '1' ? factor : `${size}${times}${factor}`,
  };
}

/** Each term with its sign, and in its colour. The braces keep a line from breaking inside one. */
const termsTex = (pass: Pass, terms: Term[], times: string, factor: (node: number) => string): string =>
  terms
    .map((term) => {
      const { sign, tex } = product(term.weight, times, factor(term.node));
      return `${sign}{${tint(termColour(pass, term), tex)}}`;
    })
    .join('');

/** name = y + h Σ w_j k_j, with any chords: in symbols, with the numbers in, and worked out. */
function combination(worked: WorkedPass, name: string, row: Row, value: Float64Array): Line[] {
  const { pass, notation, component, componentTex } = worked;
  if (usedTerms(row).length === 0) return [{ left: name, right: `${notation.y} = ${valueTex(value)}` }];
  const slopes = termsOf(row, 'slope');
  function sumTex(times: string, factor: (node: number) => string): string {
    const sum = termsTex(pass, slopes, times, factor).replace(/^\+/, '');
    return slopes.length > 1 || sum.startsWith('-') ? `(${sum})` : sum;
  }
  const spelt = slopes.length <= MOST_SYMBOLIC_TERMS && slopes.every(({ weight }) => weight.written);
  const symbols = spelt ? sumTex('\\,', notation.slope) : `\\sum_j ${row.symbol}\\,k_j`;
  const general = `${startTex(pass, notation, row)} + ${notation.h}\\,${symbols}`;

  const y = pass.y[component];
  const chords = termsTex(pass, termsOf(row, 'chord'), '\\cdot ', (j) =>
    factorTex(y - pass.stages[j].Y[component]),
  );
  const numbers = sumTex('\\cdot ', (j) => factorTex(pass.stages[j].k[component]));
  const arithmetic = `${numberTex(y, DIGITS)}${chords} + ${factorTex(pass.h)}\\cdot ${numbers} = ${numberTex(value[component], DIGITS)}`;
  return componentTex
    ? [
        { left: name, right: `${general} = ${valueTex(value)}` },
        { left: componentTex, right: arithmetic },
      ]
    : [{ left: name, right: general }, { right: arithmetic }];
}

export function stageLines(worked: WorkedPass, i: number): Line[] {
  const { pass, notation } = worked;
  const { t, Y, k } = pass.stages[i];
  const row = pass.rows[i];
  const name = notation.stageValue(i);
  const { sign, tex } = product(row.at, '', notation.h);
  const offset = row.at.value === 0 ? '' : ` ${sign} ${tex}`;
  return [
    ...(i < pass.known ? [{ left: name, right: valueTex(Y) }] : combination(worked, name, row, Y)),
    { left: notation.slope(i), right: `f(${notation.t}${offset},\\ ${name})` },
    {
      right: `f(${numberTex(t, DIGITS)},\\ ${Y.length === 1 ? valueTex(Y) : name}) = ${tint(stageColour(i), valueTex(k))}`,
    },
  ];
}

/** The equations being solved, and how far their solution has come. */
export function newtonLines({ notation }: WorkedPass, { first, stages }: NewtonIteration): Line[] {
  const { y, h, t, stageValue } = notation;
  const values = stages.map(({ Y }, i) => ({
    left: stageValue(first + i),
    right: valueTex(Y, Y.length === 1 ? NEWTON_DIGITS : DIGITS),
  }));
  return [{ left: 'Y_i', right: `${y} + ${h}\\sum_j a_{ij}\\,f(${t} + c_j ${h},\\ Y_j)` }, ...values];
}

export function sumLines(worked: WorkedPass): Line[] {
  const { results, advancing, result, lengthLine } = worked.pass;
  const sum = combination(worked, worked.notation.result, results[advancing], result);
  return lengthLine ? [lengthLine, ...sum] : sum;
}

/** The result beside the true solution through the same starting point. */
export function localErrorLines({ notation }: WorkedPass, result: Float64Array, truth: Float64Array): Line[] {
  const error = result.map((y, i) => y - truth[i]);
  const digits = result.length === 1 ? digitsToShow(result[0], error[0]) : DIGITS;
  return [
    { left: notation.next, right: valueTex(result, digits) },
    { left: '\\text{true}', right: valueTex(truth, digits) },
    { left: '\\text{error}', right: valueTex(error, 3) },
  ];
}

function errLines({ delta, scale, parts, norm, perUnitStep, err }: Estimate, h: number): Line[] {
  const perStep = perUnitStep ? '/|h|' : '';
  const line = (ratio: string) => ({ left: '\\text{err}', right: `${ratio} = ${numberTex(err, 3)}` });
  if (parts)
    return [
      { left: 'E_5', right: `${numberTex(parts[0], 3)},\\quad E_3 = ${numberTex(parts[1], 3)}` },
      line(`E_5^2/\\sqrt{E_5^2 + E_3^2/100}${perStep}`),
    ];
  if (delta.length > 1) return [line(`${NORMS[norm ?? 'mixed']}${perStep}`)];
  const numbers = [delta[0], scale[0], ...(perUnitStep ? [h] : [])].map((x) => numberTex(Math.abs(x), 3));
  return [line(`|\\Delta|/\\text{tol}${perStep} = ${numbers.join('/')}`)];
}

/** The `other` result, its distance from the attempt's own, and any estimate that is made of that. */
export function estimateLines(
  { pass, notation }: WorkedPass,
  { h, result, estimate }: StepDetail,
  other: Float64Array,
): Line[] {
  const delta = estimate?.delta ?? result.map((y, i) => y - other[i]);
  const value = valueTex(other, delta.length === 1 ? digitsToShow(result[0], delta[0]) : DIGITS);
  const difference = `${notation.next} - ${notation.other}`;
  const row = estimate?.kind === 'doubling' ? undefined : pass.results[otherIndex(pass)];
  const formula = row ? `${startTex(pass, notation, row)} + h\\sum_j ${row.symbol}\\,k_j = ` : '';
  return [
    { left: notation.other, right: `${formula}${value}` },
    {
      left: '\\Delta',
      right: `${row ? difference : `(${difference})/(2^{${pass.order}} - 1)`} = ${valueTex(delta, 3)}`,
    },
    ...(estimate ? errLines(estimate, h) : []),
  ];
}

export function verdictLines(h: number, err: number, verdict: Verdict): Line[] {
  const { safety, alpha, beta, errPrevious, proposed, nextH, limit, accepted } = verdict;
  const comparison = Number.isNaN(err) ? '' : accepted ? ' \\le 1' : ' > 1';
  const lines: Line[] = [
    { left: '\\text{err}', right: `${numberTex(err, Math.abs(err - 1) < 0.01 ? 6 : 3)}${comparison}` },
  ];
  if (nextH === undefined) return lines;
  const power = (base: number, exponent: number) => `{(${numberTex(base, 3)})^{${numberTex(exponent, 3)}}}`;
  if (err > 0 && Number.isFinite(err)) {
    const memory =
      beta === 0
        ? ['', '']
        : ['\\cdot\\text{err}_\\text{old}^{\\beta}', `\\cdot ${power(errPrevious, beta)}`];
    lines.push(
      {
        left: limit ? 'h_\\text{wish}' : 'h_\\text{next}',
        right: `h\\cdot ${safety}\\cdot\\text{err}^{-${verdict.retry ? `1/${Math.round(1 / alpha)}` : '\\alpha'}}${memory[0]}`,
      },
      {
        right: `${numberTex(h, 4)}\\cdot ${safety}\\cdot ${power(err, -alpha)}${memory[1]} = ${numberTex(h * proposed, 4)}`,
      },
    );
    if (!limit) return lines;
  }
  return [...lines, { left: 'h_\\text{next}', right: numberTex(nextH, 4) }];
}
