import { numberTex } from '../../core/base/format.ts';
import type {
  Estimate,
  Line,
  NewtonIteration,
  Pass,
  StepDetail,
  Verdict,
} from '../../core/stepping/step-detail.ts';
import type { Coefficient } from '../../core/methods/runge-kutta/tableau.ts';
import { stageColour } from '../../ui/theme/colours.ts';
import { tint } from '../../ui/maths/typeset.ts';
import { coefficientTex, DIGITS, digitsToShow, factorTex, valueTex, type Notation } from './notation.ts';

/** What the formulae of a pass are written for. Arithmetic is spelt out for one component of a system. */
export interface Subject {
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

/** Σ row[j] · term(j), each term in its stage's colour. */
function sumTex(row: Coefficient[], term: (stage: number) => string, times: string): string {
  const terms = row.flatMap((coefficient, j) => {
    if (coefficient.value === 0) return [];
    const tex = coefficientTex(coefficient);
    const compound = /.[+-]/.test(coefficient.text.replace(/e[+-]/i, '')) && tex === coefficient.tex;
    const negative = !compound && tex.startsWith('-');
    const size = compound ? `(${tex})` : tex.replace(/^-/, '');
    return [
      {
        sign: negative ? '-' : '+',
        tex: tint(stageColour(j), size === '1' ? term(j) : `${size}${times}${term(j)}`),
      },
    ];
  });
  // The braces keep a line from breaking inside a term.
  const sum = terms.map(({ sign, tex }, i) => `${i === 0 && sign === '+' ? '' : sign}{${tex}}`).join('');
  return terms.length > 1 || terms[0]?.sign === '-' ? `(${sum})` : sum;
}

/** name = y + h Σ row[j] k_j: in symbols, with the numbers in, and worked out. */
function combination(
  subject: Subject,
  name: string,
  row: Coefficient[],
  symbol: string,
  value: Float64Array,
  digits = DIGITS,
): Line[] {
  const { pass, notation, component, componentTex } = subject;
  const terms = row.filter((coefficient) => coefficient.value !== 0).length;
  if (terms === 0) return [{ left: name, right: `${notation.y} = ${valueTex(value)}` }];
  const symbols =
    terms > MOST_SYMBOLIC_TERMS ? `\\sum_j ${symbol}\\,k_j` : sumTex(row, notation.slope, '\\,');
  const numbers = sumTex(row, (j) => factorTex(pass.stages[j].k[component]), '\\cdot ');
  const arithmetic = `${numberTex(pass.y[component], DIGITS)} + ${factorTex(pass.h)}\\cdot ${numbers} = ${numberTex(value[component], digits)}`;
  const general = `${notation.y} + ${notation.h}\\,${symbols}`;
  return componentTex
    ? [
        { left: name, right: `${general} = ${valueTex(value)}` },
        { left: componentTex, right: arithmetic },
      ]
    : [{ left: name, right: general }, { right: arithmetic }];
}

export function stageLines(subject: Subject, i: number): Line[] {
  const { pass, notation } = subject;
  const { t, Y, k } = pass.stages[i];
  const { A, c } = pass.method.tableau;
  const offset =
    c[i].value === 0 ? '' : ` + ${sumTex([c[i]], () => notation.h, '').replace(/\\textcolor\{[^}]*\}/, '')}`;
  const argument = Y.length === 1 ? valueTex(Y) : notation.stageValue(i);
  return [
    ...combination(subject, notation.stageValue(i), A[i], `a_{${i + 1}${i < 9 ? '' : ','}j}`, Y),
    { left: notation.slope(i), right: `f(${notation.t}${offset},\\ ${notation.stageValue(i)})` },
    { right: `f(${numberTex(t, DIGITS)},\\ ${argument}) = ${tint(stageColour(i), valueTex(k))}` },
  ];
}

/** The equations being solved, and how far their solution has come. */
export function newtonLines({ notation }: Subject, { first, stages }: NewtonIteration): Line[] {
  const { y, h, t, stageValue } = notation;
  const values = stages.map(({ Y }, i) => ({
    left: stageValue(first + i),
    right: valueTex(Y, Y.length === 1 ? NEWTON_DIGITS : DIGITS),
  }));
  return [{ left: 'Y_i', right: `${y} + ${h}\\sum_j a_{ij}\\,f(${t} + c_j ${h},\\ Y_j)` }, ...values];
}

export function sumLines(subject: Subject): Line[] {
  const { method, weights, result } = subject.pass;
  const row = method.tableau[weights] ?? method.tableau.b;
  return combination(subject, subject.notation.result, row, weights === 'b' ? 'b_j' : '\\hat b_j', result);
}

/** The result beside the true solution through the same starting point. */
export function localErrorLines(
  { notation, component }: Subject,
  result: Float64Array,
  truth: Float64Array,
): Line[] {
  const error = result[component] - truth[component];
  const digits = digitsToShow(result[component], error);
  return [
    { left: notation.next, right: valueTex(result, result.length === 1 ? digits : DIGITS) },
    { left: '\\text{true}', right: valueTex(truth, result.length === 1 ? digits : DIGITS) },
    {
      left: '\\text{error}',
      right: valueTex(
        result.map((y, i) => y - truth[i]),
        3,
      ),
    },
  ];
}

export function estimateLines(
  { pass, notation, component }: Subject,
  detail: StepDetail,
  estimate: Estimate,
): Line[] {
  const { next, other, y } = notation;
  const { kind, delta, scale, parts, perUnitStep, err } = estimate;
  const scalar = delta.length === 1;
  const digits = scalar ? digitsToShow(detail.result[component], delta[component]) : DIGITS;
  const weights = pass.weights === 'b' ? '\\hat b_j' : 'b_j';
  const order = pass.weights === 'b' ? pass.method.order : pass.method.embeddedOrder;
  const difference = kind === 'doubling' ? `(${next} - ${other})/(2^{${order}} - 1)` : `${next} - ${other}`;
  const perStep = perUnitStep ? '/|h|' : '';
  const ratio = parts
    ? `E_5^2/\\sqrt{E_5^2 + E_3^2/100}${perStep}`
    : scalar
      ? `|\\Delta|/\\text{tol}${perStep} = ${numberTex(Math.abs(delta[0]), 3)}/${numberTex(scale[0], 3)}${perUnitStep ? `/${numberTex(Math.abs(detail.h), 3)}` : ''}`
      : estimate.norm === 'euclidean'
        ? `\\sqrt{\\sum_i (\\Delta_i/\\text{tol}_i)^2}${perStep}`
        : estimate.norm === 'maximum'
          ? `\\max_i |\\Delta_i|/\\text{tol}_i${perStep}`
          : `\\operatorname{rms}(\\Delta_i/\\text{tol}_i)${perStep}`;
  return [
    {
      left: other,
      right: `${kind === 'doubling' ? '' : `${y} + h\\sum_j ${weights}\\,k_j = `}${valueTex(estimate.other, digits)}`,
    },
    { left: '\\Delta', right: `${difference} = ${valueTex(delta, 3)}` },
    ...(parts
      ? [{ left: 'E_5', right: `${numberTex(parts[0], 3)},\\quad E_3 = ${numberTex(parts[1], 3)}` }]
      : []),
    { left: '\\text{err}', right: `${ratio} = ${numberTex(err, 3)}` },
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
